// Just enough of the WebDriver protocol to drive WebKitGTK, which runs on a display of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "./fixtures.js";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function withWebKit(use) {
  const port = await freePort();
  const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1", LANGUAGE: "en" };
  const driver = spawn("xvfb-run", ["-a", "-s", "-screen 0 1400x1000x24", "WebKitWebDriver", `--port=${port}`], { detached: true, stdio: "ignore", env });
  async function send(path, body, method = body ? "POST" : "GET") {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}, ${value.message}`);
    return value;
  }
  try {
    await expect(() => send("/status")).toPass({ timeout: 60_000 });
    const { sessionId } = await send("/session", { capabilities: { alwaysMatch: { timeouts: { implicit: 30_000 } } } });
    const command = (path, ...rest) => send(`/session/${sessionId}${path}`, ...rest);
    const find = (selector) => command("/element", { using: "css selector", value: selector });
    const on = async (selector, action, body) => command(`/element/${(await find(selector))[ELEMENT]}/${action}`, body);
    await use({
      find,
      go: (url) => command("/url", { url: "about:blank" }).then(() => command("/url", { url })),
      click: (selector) => on(selector, "click", {}),
      type: (selector, text) => on(selector, "value", { text }),
      read: (selector, property = "textContent") => on(selector, `property/${property}`),
      enter: async (selector) => command("/frame", { id: await find(selector) }),
      run: (script) => command("/execute/sync", { script: `return (${script})()`, args: [] }),
    });
    await command("", undefined, "DELETE");
  } finally {
    process.kill(-driver.pid);
  }
}

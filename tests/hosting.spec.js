import { spawnSync } from "node:child_process";
import { copyFileSync, readFileSync, readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, parts, test } from "./fixtures.js";

const ABRACADABRA = ["0", "110", "111", "100", "101"];

/** A course site on another origin, which notes what its frames tell it. */
async function course(app, page, frames) {
  const body = `<!doctype html><link rel="icon" href="data:,"><input autofocus><script>heard=[];onmessage=(e)=>heard.push(e.data)</script>${frames}<p style="height:200vh">`;
  await page.goto((await app.host({ rewrite: () => body })).url);
}

test("the single file opens alone from a disk", async ({ app, page }, info) => {
  copyFileSync("dist/huffscope.html", info.outputPath("alone.html"));
  await app.open("", pathToFileURL(info.outputPath("alone.html")).href);
  await expect(app.codewords).toHaveText(ABRACADABRA);
  await app.click("First step");
  await expect(page).toHaveURL(/step=0$/);
});

test.describe(() => {
  test.use({ provoked: /sandboxed|permissions policy|Clipboard API/i });

  test("the single file works in a sandboxed frame, and never claims a copy", async ({ app, page, site }) => {
    await course(app, page, `<iframe sandbox="allow-scripts" width="1200" height="700" src="${site}huffscope.html"></iframe>`);
    const frame = page.frameLocator("iframe");
    const inside = parts(frame);
    await expect(inside.codewords).toHaveText(ABRACADABRA);
    await inside.click("Export");
    for (const [button, hint] of [["Copy", "The clipboard is blocked here"], ["Download", "downloads are blocked here"]]) {
      await inside.click(button);
      await expect(frame.getByText(hint)).toBeVisible();
      expect(await inside.box("Export text").evaluate((box) => box.selectionEnd - box.selectionStart)).toBe(11);
    }
    await inside.click("Share");
    await expect(inside.box("Link")).toBeFocused();
    await inside.click("Present");
    await expect(inside.button("Exit")).toBeVisible();
  });

  test("a long export is cut short in its box until it has to be copied by hand", async ({ app, page, site }) => {
    await course(app, page, `<iframe sandbox="allow-scripts" width="1200" height="700" src="${site}huffscope.html#export=bits"></iframe>`);
    const frame = page.frameLocator("iframe");
    const inside = parts(frame);
    await inside.file("long.txt", "ab".repeat(60_000));
    await expect(frame.getByText("This is the start.")).toBeVisible();
    await inside.click("Copy");
    await expect(frame.getByText("The clipboard is blocked here")).toBeVisible();
    const selected = await inside.box("Export text").evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd));
    expect(selected === "01".repeat(60_000)).toBe(true);
  });
});

test("embedded frames keep to themselves and report their height", async ({ app, page, site }) => {
  const frame = (link) => `<iframe width="320" height="600" src="${site}#embed=1&${link}"></iframe>`;
  await course(app, page, frame("step=2") + frame("autoplay=1&algo=fano") + frame("show=input,table,procedure"));
  const [plain, playing, full] = [0, 1, 2].map((index) => parts(page.frameLocator(`iframe >> nth=${index}`)));
  const entries = await page.evaluate(() => history.length);
  await expect(playing.button("Pause")).toBeVisible();
  await expect(full.rows).toHaveCount(5);
  await expect(page.locator("input")).toBeFocused();
  await expect(plain.rows).toHaveCount(0);
  await expect(plain.role("link", "Open in Huffscope")).toHaveAttribute("href", `${site}#text=ABRACADABRA&step=2`);
  await plain.click("Next step");
  await full.box("Text").fill("ab");
  await expect(plain.caption).toContainText("Merge C (1) and D (1)");
  expect(await plain.tree.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  await plain.tree.hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  expect(await page.evaluate(() => window.heard)).toContainEqual({ subject: "lti.frameResize", height: expect.any(Number) });
});

test("an embed shrinks again with its content, down to the height that it was given", async ({ app, page, site }) => {
  await course(app, page, `<iframe width="360" height="500" frameborder="0" src="${site}#embed=1&show=input,table&text=ab"></iframe>`);
  await page.evaluate(() => addEventListener("message", ({ data }) => (document.querySelector("iframe").height = data.height)));
  const [embed, height] = [parts(page.frameLocator("iframe")), () => page.evaluate(() => Number(document.querySelector("iframe").height))];
  await embed.box("Text").fill("abcdefghijkl");
  await expect(embed.rows).toHaveCount(12);
  await expect.poll(height).toBeGreaterThan(750);
  const tall = await height();
  await embed.box("Text").fill("ab");
  await expect.poll(height).toBeLessThan(tall - 150);
  expect(await height()).toBeGreaterThanOrEqual(500);
});

test("the release uses only the WebAssembly features that the manual states", () => {
  const stated = [...readFileSync("docs/hosting.md", "utf8").matchAll(/^\| `([a-z-]+)` \|/gm)].map(([, feature]) => `--enable-${feature}`);
  const files = readdirSync("dist").filter((name) => name.endsWith(".wasm"));
  const isValid = (flags, names = files) => names.map((name) => spawnSync("scripts/node_modules/.bin/wasm-opt", ["--mvp-features", ...flags, "--quiet", `dist/${name}`], { stdio: "ignore" }).status === 0);
  expect(stated).not.toContain("--enable-reference-types");
  expect(isValid(stated)).not.toContain(false);
  expect(isValid([], files.filter((name) => name.endsWith(".workbook.wasm")))).toContain(false);
});

const fetched = (page, ending) => page.evaluate((ending) => performance.getEntriesByType("resource").some(({ name }) => name.endsWith(ending)), ending);

for (const [source, hasHashes] of [["dist/content-security-policy.txt", true], ["docs/hosting.md", false]]) {
  test.describe(() => {
    if (!hasHashes) test.use({ provoked: /inline (script|style)/ });

    test(`it runs with the wrong type for wasm, under the policy in ${source}`, async ({ app, page }) => {
      const policy = readFileSync(source, "utf8").match(/Content-Security-Policy: (.*)/)[1];
      expect(policy).not.toMatch(/'unsafe-/);
      const server = await app.host({ types: { ".wasm": "text/plain" }, headers: { "content-security-policy": policy } });
      await app.open("export=png&theme=dark", server.url);
      await expect(app.codewords).toHaveText(ABRACADABRA);
      await expect(page.locator("main")).toHaveCSS("display", "grid");
      await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
      expect(await fetched(page, ".css")).toBe(!hasHashes);
      await Promise.all([page.waitForEvent("download"), app.click("Download")]);
      await app.choose("Format", "handout");
      await app.click("Share");
      await expect(app.role("img", "QR code")).toBeVisible();

      await page.route("**/*.wasm", () => {});
      await page.goto("about:blank");
      await page.goto(server.url, { waitUntil: "domcontentloaded" });
      await expect(page.locator("#app [data-node], #still [data-node]:visible")).toHaveCount(9);
      await page.unrouteAll({ behavior: "ignoreErrors" });
      await app.open("", server.url);
      await page.evaluate(() => navigator.serviceWorker.ready);
    });
  });
}

test.describe(() => {
  test.use({ provoked: /Failed to load resource|unreachable|fetching the script/ });

  test("after one visit it opens offline, and a new release replaces the kept one", async ({ app, page }) => {
    let release = "first";
    const rewrite = (name, body) => {
      if (name === "offline.js") return String(body).replace('version:"', `version:"${release}`);
      return name === "index.html" ? String(body).replace("<title>Huffscope", `<title>${release}`) : body;
    };
    const server = await app.host({ base: "/site/", rewrite });
    const kept = () => page.evaluate(async () => (await navigator.serviceWorker.ready) && caches.keys());
    await app.open("", server.url);
    await expect.poll(kept).toEqual([expect.stringContaining("first")]);
    release = "second";
    await app.open("", server.url);
    await expect(page).toHaveTitle("second");
    await expect.poll(kept, { timeout: 60_000 }).toEqual([expect.stringContaining("second")]);
    server.close();
    await app.open("algo=fano", server.url);
    await expect(page).toHaveTitle("second");
    await expect(app.rows).toHaveCount(5);
  });

  test("if the program cannot load, the page says why", async ({ app, page, site }) => {
    await page.goto((await app.host({ rewrite: (name, body) => (name.includes(".wasm") ? "<html>" : body) })).url);
    await expect(app.alert).toContainText("may be damaged");
    await page.addInitScript(() => delete window.WebAssembly);
    await page.goto(site);
    await expect(app.alert).toContainText("no WebAssembly");
  });

  test("a panic shows the link that caused it", async ({ app, page, site }) => {
    await app.open();
    await page.evaluate(() => (document.createElementNS = () => [].no.such));
    await app.box("Text").fill("a longer text");
    await expect(app.alert).toContainText("Huffscope has stopped");
    await expect(app.box("Link")).toHaveValue(`${site}#text=a+longer+text`);
  });
});

test.describe(() => {
  test.use({ provoked: /Failed to load resource/ });

  test("a tab that outlives its release gets a language, and then a view, from the new one with its input kept", async ({ app, page }) => {
    await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
    await page.route("**/*.rest.wasm", (route) => route.fulfill({ status: 404 }));
    await app.open("weights=a:5,b:2,c:1");
    await page.unrouteAll();
    const old = await page.locator("[data-release]").getAttribute("data-release");
    await page.route("**/*", async (route) => {
      const url = route.request().url();
      if (url.includes(old)) return route.fulfill({ status: 404 });
      const response = await route.fetch({ url: url.replace("huffscope-new", old) });
      return route.fulfill({ response, ...(url.endsWith("/") && { body: (await response.text()).replaceAll(old, "huffscope-new") }) });
    });
    await app.box("Weights").fill("x:1, y:2");
    await app.choose("Language", "es");
    await app.click("Decodificar");
    await expect(app.box("Bits")).toBeVisible();
    await expect(page.locator("[data-release]")).toHaveAttribute("data-release", "huffscope-new");
    await expect(app.box("Pesos")).toHaveValue("x:1, y:2");
    await expect(app.alert).toHaveCount(0);
  });

  test("a link fetches only its own parts of the program", async ({ app, page }) => {
    await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
    const parts = () => page.evaluate(() => performance.getEntriesByType("resource").flatMap(({ name }) => /\.([a-z]+)\.wasm$/.exec(name)?.[1] ?? []));
    for (const [link, expected] of [["text=abc", []], ["algo=fgk", ["trees"]], ["algo=lzw", ["coders"]], ["layout=columns", ["trees"]], ["lang=en", []], ["lang=es", ["fluent"]], ["view=encode", ["rest"]], ["weights=a:1&edit=weights", ["panels", "rest"]]]) {
      await app.open(link);
      await expect(link === "lang=es" ? page.getByRole("tree") : app.tree).toBeVisible();
      expect((await parts()).sort(), link).toEqual(expected);
    }
  });

  test("a language whose reader cannot be fetched leaves the page in English, and says so", async ({ app, page }) => {
    await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
    await page.route("**/*.fluent.wasm", (route) => route.abort());
    await app.open("text=abc&lang=es");
    await expect(page.locator(".notes")).toContainText("could not be fetched");
    await page.unrouteAll();
    await app.choose("Language", "ru");
    await expect(page.locator("html")).toHaveAttribute("lang", "ru");
  });

  test("a panel that is opened before its code has loaded says so, and then gets the focus", async ({ app, page }) => {
    await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
    await page.route("**/*.panels.wasm", (route) => route.abort());
    await app.open();
    await app.click("Examples");
    await expect(app.role("dialog", "Examples")).toContainText("check the connection");
    await page.goto("about:blank");
    await page.unrouteAll();

    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route("**/*.panels.wasm", (route) => released.then(() => route.continue()));
    await app.open();
    await app.click("Export");
    await expect(app.role("group", "Details")).toContainText("Loading");
    release();
    await expect(app.role("combobox", "Format")).toBeFocused();
  });

  test("the list of formats keeps the focus when an export arrives late", async ({ app, page }) => {
    await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route("**/*.rest.wasm", (route) => released.then(() => route.continue()));
    await app.open();
    await app.click("Export");
    await expect(app.role("combobox", "Format")).toBeFocused();
    release();
    await expect(page.locator("#exported")).toBeVisible();
    await expect(app.role("combobox", "Format")).toBeFocused();
  });

  test("the first tree needs only the first part of the program, and a failure of the rest can be retried", async ({ app, page }) => {
    await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
    await page.route("**/*.rest.wasm", (route) => route.abort());
    await app.open("weights=a:5,b:2,c:1");
    await expect(app.codewords).toHaveText(["1", "01", "00"]);
    await app.click("Compare");
    await expect(app.alert).toContainText("could not be fetched");
    await page.unrouteAll();
    await app.click("Decode");
    await expect(app.box("Bits")).toBeVisible();
    await expect(app.alert).toHaveCount(0);
  });
});

test.describe(() => {
  test.use({ provoked: /Failed to load resource|fetching the script/ });

  const hosts = {
    "varies by User-Agent": { headers: { vary: "User-Agent" } },
    "varies by Accept": { headers: { vary: "Accept" } },
    "redirects to index.html": { redirects: { "": "index.html" } },
    "redirects from index.html": { redirects: { "index.html": "" } },
  };
  for (const [habit, options] of Object.entries(hosts)) {
    test(`it opens offline from a host that ${habit}`, async ({ app, page }) => {
      const server = await app.host({ base: "/site/", ...options });
      await app.open("text=a", server.url);
      await page.evaluate(() => navigator.serviceWorker.ready);
      server.close();
      for (const url of [server.url, `${server.url}index.html`]) {
        await app.open("view=encode", url);
        await expect(app.codewords).toHaveText(ABRACADABRA);
      }
    });
  }
});

test.describe(() => {
  test.use({ provoked: /sandboxed|permissions policy/i });

  for (const allowed of ["allow-same-origin", "allow-downloads", "allow-modals", "allow-downloads allow-modals"]) {
    test(`under ${allowed}, Download and Print are tried and leave a way out`, async ({ app, page, site }) => {
      const [downloads, refusals] = [[], []];
      page.on("download", (download) => downloads.push(download.suggestedFilename()));
      page.on("console", (message) => /print\(\)/.test(message.text()) && refusals.push(message));
      await page.addInitScript(() => (window.print = ((print) => () => ((window.hasTried = true), print()))(window.print.bind(window))));
      await course(app, page, `<iframe sandbox="allow-scripts ${allowed}" width="1200" height="700" src="${site}huffscope.html#export=csv"></iframe>`);
      const frame = page.frameLocator("iframe");
      const inside = parts(frame);
      await inside.click("Download");
      await expect(frame.getByText("If no file arrived")).toBeVisible();
      await expect.poll(() => downloads.length).toBe(Number(allowed.includes("downloads")));
      await inside.choose("Format", "handout");
      await inside.click("Print or save as PDF");
      await expect(inside.box("Open in Huffscope")).toHaveValue(/huffscope\.html#.*export=handout/);
      expect(await inside.box("Open in Huffscope").evaluate(() => window.hasTried)).toBe(true);
      await expect.poll(() => refusals.length).toBe(Number(!allowed.includes("modals")));
    });
  }
});

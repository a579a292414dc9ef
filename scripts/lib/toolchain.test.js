// Runs the set-up's functions against a stand-in for the release host, and on a PATH that lacks things.
import assert from "node:assert/strict";
import { execFile, execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { after, test } from "node:test";
import { onPath } from "./browsers.js";

const scratch = mkdtempSync(join(tmpdir(), "huffscope-"));
after(() => rmSync(scratch, { recursive: true }));
const folder = () => mkdtempSync(join(scratch, "case-"));

/** @type {(command: string, env: Record<string, string>) => Promise<{ hasFailed: boolean, said: string }>} */
const run = (command, env) =>
  new Promise((resolve) => {
    const script = `set -euo pipefail; source scripts/lib/toolchain.sh; ${command}`;
    execFile(onPath("bash") ?? "bash", ["-c", script], { env: { ...process.env, ...env } }, (error, _, said) => resolve({ hasFailed: Boolean(error), said }));
  });

/** @type {(path: string, says: string) => void} */
const program = (path, says) => writeFileSync(path, `#!/bin/sh\necho "${says}"\n`, { mode: 0o755 });

/** @param {Record<string, string>} programs What each prints. Beside them there are only the shell's basics. */
function system(programs) {
  const bin = folder();
  for (const name of ["sed", "sort", "head", "uname"]) symlinkSync(onPath(name) ?? name, join(bin, name));
  for (const [name, says] of Object.entries(programs)) program(join(bin, name), says);
  return { PATH: bin, CHROMIUM: "", FIREFOX: "" };
}

/**
 * @param {"bindgen" | "trunk"} tool
 * @param {(archive: Buffer) => string | null} checksum What the host publishes, if anything.
 */
async function fetchFrom(tool, checksum) {
  const [cache, stock] = [folder(), folder()];
  // One archive has its programs in a folder, and the other has no folder.
  const path = tool === "trunk" ? "trunk" : "wasm-bindgen-9.9.9/wasm-bindgen";
  const name = basename(path);
  mkdirSync(dirname(join(stock, path)), { recursive: true });
  program(join(stock, path), `${name} 9.9.9`);
  const archive = execFileSync("tar", ["-czf", "-", "-C", stock, path]);
  const server = createServer(({ url = "" }, response) => {
    const body = url.endsWith(".tar.gz") ? archive : checksum(archive);
    response.writeHead(body ? 200 : 404).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const host = { [`HUFFSCOPE_${tool.toUpperCase()}_RELEASES`]: `http://127.0.0.1:${port}`, no_proxy: "127.0.0.1" };
  const result = await run(`fetch_${tool} 9.9.9`, { HUFFSCOPE_CACHE: cache, ...host });
  server.close();
  return { ...result, isInstalled: existsSync(join(cache, `${name}-9.9.9/bin/${name}`)) };
}

for (const tool of /** @type {const} */ (["bindgen", "trunk"])) {
  test(`a prebuilt ${tool} is used only if its checksum matches`, async () => {
    const right = await fetchFrom(tool, (archive) => `${createHash("sha256").update(archive).digest("hex")} *archive\n`);
    assert.deepEqual(right, { hasFailed: false, said: "", isInstalled: true });
    const wrong = await fetchFrom(tool, () => "0".repeat(64));
    assert.match(wrong.said, /does not match its checksum/);
    for (const { hasFailed, isInstalled } of [wrong, await fetchFrom(tool, () => null)]) assert.deepEqual([hasFailed, isInstalled], [true, false]);
  });
}

test("a Trunk on the PATH is used as it is", async () => {
  assert.deepEqual(await run("need_trunk", system({ trunk: "trunk 0.21.5" })), { hasFailed: false, said: "" });
});

test("Trunk is compiled only after its release and conda-forge have failed", async () => {
  const { said } = await run('fetch_trunk() { false; }; conda() { false; }; rm() { :; }; need_trunk', { ...system({ cargo: "" }), HUFFSCOPE_CACHE: folder() });
  assert.match(said, /Fetching Trunk[^]*from conda-forge[^]*No prebuilt Trunk[^]*Building trunk/);
});

test("a flag for rustc keeps its spaces, quotes and backslashes", async () => {
  const flag = String.raw`--remap-path-prefix=/home/Ann "O'Neil"\x=crates`;
  const { said } = await run('add_wasm_flag "$FLAG"; printf %s "${FOR_WASM[3]#*=}" >&2', { FLAG: flag });
  assert.deepEqual(JSON.parse(said), [flag]);
});

test("without apt, each missing program is named with the way to get it", async () => {
  const { hasFailed, said } = await run("need_test_tools", system({ dot: "" }));
  assert.ok(hasFailed);
  assert.match(said, /shellcheck: brew install shellcheck\n[^]*mkdocs: pip install mkdocs\n/);
  assert.doesNotMatch(said, /graphviz/);
});

test("a Node that is too old is named before anything is installed", async () => {
  const offered = await run("need_node", system({ "apt-get": "", "apt-cache": "  Candidate: 18.19.0+dfsg-6" }));
  assert.match(offered.said, /^error: Node.js 20.19 or newer is needed, and the one that apt offers is 18.19.0\./);
  const present = await run("need_node", system({ node: "20.9.0" }));
  assert.match(present.said, /^error: .* the one here is 20.9.0\./);
});

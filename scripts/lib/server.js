// A static server for dist/, on this machine only. Run as a script, it takes a port and a sub-path.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".css": "text/css", ".txt": "text/plain; charset=utf-8", ".wasm": "application/wasm" };

/**
 * @typedef {object} Options
 * @property {number} [port] 0 takes any free one.
 * @property {string} [root] The folder to serve.
 * @property {string} [base] The sub-path, with a slash at both ends.
 * @property {Record<string, string>} [headers] Sent with every file.
 * @property {Record<string, string>} [types] By ending, in place of the right ones.
 * @property {Record<string, string>} [redirects] From a name, which is empty for the folder itself, to another.
 * @property {boolean} [gzips] Whether a file's `.gz` is sent in its place.
 * @property {(name: string, body: Buffer) => Buffer | string} [rewrite]
 */

/**
 * @param {Options} options
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve({ port = 0, root = "dist", base = "/", headers = {}, types = {}, redirects = {}, gzips = false, rewrite = (_, body) => body } = {}) {
  const server = createServer(async (request, response) => {
    const path = (request.url ?? "").split("?")[0];
    const target = redirects[path.slice(base.length)];
    if (target !== undefined) return void response.writeHead(302, { location: base + target }).end();
    const name = path.slice(base.length) || "index.html";
    const body = path.startsWith(base) && /^(\w[\w.-]*\/)*\w[\w.-]*$/.test(name) && (await readFile(`${root}/${name}`).catch(() => null));
    if (!body) return void response.writeHead(404).end("Not found");
    const type = { ...TYPES, ...types }[extname(name)] ?? "application/octet-stream";
    const packed = gzips && (await readFile(`${root}/${name}.gz`).catch(() => null));
    response.writeHead(200, { "content-type": type, "cache-control": "no-cache", ...(packed && { "content-encoding": "gzip" }), ...headers });
    response.end(packed || rewrite(name, body));
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://127.0.0.1:${address.port}${base}`, close: () => server.close().closeAllConnections() });
    });
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [port = "8080", base = "/"] = process.argv.slice(2);
  const { url } = await serve({ port: Number(port), base }).catch(() => serve({ base }));
  console.log(`Huffscope is at ${url} (Ctrl+C stops it)`);
}

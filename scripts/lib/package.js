// Turns the compiled program into the release: few files named by version, the service worker, and the single file.
import { buildSync, transformSync } from "esbuild";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

/** The folder in which scripts/build has left the program. */
const parts = process.argv[2];

/**
 * Fails rather than ship a page in which a replacement was missed.
 * @param {string} text
 * @param {string} marker
 * @param {string} replacement
 */
function replace(text, marker, replacement) {
  if (!text.includes(marker)) throw new Error(`Expected to find ${marker}`);
  return text.replace(marker, () => replacement);
}

/** The bindings and the loader, as one classic script. */
function script() {
  // boot.js does the loading, so that it works from the single file and with any type for .wasm too.
  writeFileSync(`${parts}/__wasm_split.js`, "export const __wasm_split_load_rest = (callback, data) => window.huffscopeSupplyRest(callback, data);");
  const contents = `import init from "./huffscope.js"; window.wasm_bindgen = init;\n${readFileSync("web/static/boot.js")}`;
  const options = { bundle: true, minify: true, target: "es2022", define: { "import.meta.url": "location.href" } };
  return buildSync({ ...options, stdin: { contents, resolveDir: parts }, write: false }).outputFiles[0].text;
}

const SHEET = /\s*<link rel="stylesheet" href="([^"]+)" \/>/g;
const source = readFileSync("index.html", "utf8");
const sheets = [...source.matchAll(SHEET)].map(([, file]) => readFileSync(file));
const page = source.replace(SHEET, "");
const contents = {
  css: transformSync(sheets.join("\n"), { loader: "css", minify: true, target: "es2022" }).code,
  js: script(),
  wasm: readFileSync(`${parts}/program.wasm`),
  "rest.wasm": readFileSync(`${parts}/rest.wasm`),
};

const hash = Object.values(contents).reduce((hash, content) => hash.update(content), createHash("sha256").update(page));
const version = hash.digest("hex").slice(0, 12);
/** @type {(ending: string) => string} */
const named = (ending) => `huffscope-${version}.${ending}`;
rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
for (const [ending, content] of Object.entries(contents)) writeFileSync(`dist/${named(ending)}`, content);

/** @type {(head: string, body: string) => string} */
const fill = (head, body) => replace(replace(page, "</head>", `${head}\n</head>`), "</body>", `${body}\n</body>`);
const loader = `<script src="${named("js")}" data-program="${named("wasm")}" data-rest="${named("rest.wasm")}"></script>`;
writeFileSync("dist/index.html", fill(`<link rel="stylesheet" href="${named("css")}" />`, loader));

/** @type {(id: string, wasm: Buffer) => string} */
const inline = (id, wasm) => `<script id="${id}" type="text/plain">${gzipSync(wasm, { level: 9 }).toString("base64")}</script>\n`;
const programs = inline("program", contents.wasm) + inline("rest", contents["rest.wasm"]);
writeFileSync("dist/huffscope.html", fill(`<style>${contents.css}</style>`, `${programs}<script>${contents.js}</script>`));

const release = JSON.stringify({ version, files: Object.keys(contents).map(named) });
const worker = replace(readFileSync("web/static/offline.js", "utf8"), '{ version: "", files: [] }', release);
writeFileSync("dist/offline.js", transformSync(worker, { minify: true }).code);

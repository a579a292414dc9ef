// Turns Trunk's output into the release: few files named by version, the service worker, and the single file.
import { transformSync } from "esbuild";
import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

/**
 * Reads one of Trunk's files, which the release has no more use for.
 * @param {string} name
 */
function take(name) {
  const content = readFileSync(`dist/${name}`);
  rmSync(`dist/${name}`);
  return content;
}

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

/**
 * Moves the files that `tags` match out of the page, and leaves `marker` where the first was. Also returns them, minified.
 * @param {string} page
 * @param {RegExp} tags
 * @param {string} marker
 * @param {"css" | "js"} loader
 */
function gather(page, tags, marker, loader) {
  /** @type {Buffer[]} */
  const contents = [];
  const rest = page.replace(tags, (_, name) => (contents.push(take(name)) === 1 ? marker : ""));
  return [rest, transformSync(contents.join("\n"), { loader, minify: true, target: "es2022" }).code];
}

const built = String(take("index.html")).replace(/<link data-trunk[^>]*>/, "");
const [unstyled, styles] = gather(built, /<link rel="stylesheet" href="\.\/([\w.]+)"[^>]*>/g, "<!-- styles -->", "css");
const [bare, script] = gather(unstyled, /<script src="([\w.]+)"><\/script>/g, "<!-- script -->", "js");
const page = bare.replace(/\n\s*\n/g, "\n");
const wasm = take("huffscope_bg.wasm");

const version = createHash("sha256").update(wasm).update(page + styles + script).digest("hex").slice(0, 12);
const files = ["css", "js", "wasm"].map((ending) => `huffscope-${version}.${ending}`);
[styles, script, wasm].forEach((content, index) => writeFileSync(`dist/${files[index]}`, content));

/** @type {(style: string, program: string) => string} */
const fill = (style, program) => replace(replace(page, "<!-- styles -->", style), "<!-- script -->", program);
writeFileSync("dist/index.html", fill(`<link rel="stylesheet" href="${files[0]}" />`, `<script src="${files[1]}" data-program="${files[2]}"></script>`));
const inline = `<script id="program" type="text/plain">${gzipSync(wasm, { level: 9 }).toString("base64")}</script>\n<script>${script}</script>`;
writeFileSync("dist/huffscope.html", fill(`<style>${styles}</style>`, inline));

const worker = readFileSync("web/static/offline.js", "utf8");
writeFileSync("dist/offline.js", transformSync(replace(worker, '{ version: "", files: [] }', JSON.stringify({ version, files })), { minify: true }).code);

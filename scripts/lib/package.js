// Turns Trunk's output into the release: one style sheet, versioned files, the service worker, and the single file.
import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";

/** @param {string} name */
const read = (name) => readFileSync(`dist/${name}`, "utf8");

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

/** @type {string[]} */
const sheets = [];
const page = read("index.html")
  .replace(/<link rel="stylesheet" href="\.?\/*([\w.]+)"[^>]*>/g, (_, name) => {
    sheets.push(read(name));
    rmSync(`dist/${name}`);
    return sheets.length === 1 ? "<!-- styles -->" : "";
  })
  .replace(/<link data-trunk[^>]*>| data-integrity="none"/g, "")
  .replace(/\n\s*\n/g, "\n");
const styles = sheets.join("\n").replace(/\/\*.*?\*\//gs, "").replace(/\n\s*/g, "\n");
const scripts = ["huffscope.js", "boot.js"];
const wasm = readFileSync("dist/huffscope_bg.wasm");
writeFileSync("dist/huffscope.css", styles);

const version = createHash("sha256").update(wasm).update([page, styles, ...scripts.map(read)].join()).digest("hex").slice(0, 12);
let site = replace(page, "<!-- styles -->", `<link rel="stylesheet" href="huffscope.css?v=${version}" />`);
let single = replace(page, "<!-- styles -->", `<style>${styles}</style>`);
single = replace(single, '<div id="app">', `<script id="program" type="text/plain">${wasm.toString("base64")}</script><div id="app">`);
for (const name of scripts) {
  const tag = `<script src="${name}"></script>`;
  site = replace(site, tag, `<script src="${name}?v=${version}"></script>`);
  single = replace(single, tag, `<script>${read(name).replaceAll("</script", "<\\/script")}</script>`);
}
writeFileSync("dist/index.html", site);
writeFileSync("dist/huffscope.html", single);

const files = ["huffscope.css", "huffscope_bg.wasm", ...scripts].map((name) => `${name}?v=${version}`);
const worker = readFileSync("web/static/offline.js", "utf8");
writeFileSync("dist/offline.js", replace(worker, '{ version: "", files: [] }', JSON.stringify({ version, files })));

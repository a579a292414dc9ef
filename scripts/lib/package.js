// Turns the compiled program into the site: few files named by version, the service worker, and the single file.
// Usage: node package.js PARTS STAGING PROFILE
import { buildSync, transformSync } from "esbuild";
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { promisify } from "node:util";
import { brotliCompress, gzipSync } from "node:zlib";
import { prerender } from "./prerender.js";

/** The folder of the compiled program, the one that Trunk turns into dist/, and Trunk's profile. */
const [parts, staging, profile] = process.argv.slice(2);
/** A debug build skips the slow steps, which only make the page start sooner. */
const isRelease = profile === "release";
/** The oldest that the README names, and that boot.js lets through. */
const BROWSERS = ["chrome104", "firefox92", "safari15.4"];
const LOCALES = "crates/core/locales";

/**
 * Fails rather than ship a page in which a replacement was missed.
 * @param {string} text
 * @param {string | RegExp} marker
 * @param {string} replacement
 */
function replace(text, marker, replacement) {
  if (text.replace(marker, "") === text) throw new Error(`Expected to find ${marker}`);
  return text.replace(marker, () => replacement);
}

/**
 * The files that the splitter has written: one for each part, and one for each set of parts that share some code.
 * @returns {{ file: string, usedBy: string[] }[]}
 */
function splitFiles() {
  const loader = readFileSync(`${parts}/__wasm_split.js`, "utf8");
  const shared = [...loader.matchAll(/\/\* ([\w, ]+) \*\/[^]*?(chunk_\d+\.wasm)/g)].map(([, names, file]) => ({ file, usedBy: names.split(", ") }));
  return [...shared, ...[...loader.matchAll(/split_(\w+)\.wasm/g)].map(([file, name]) => ({ file, usedBy: [name] }))];
}

/**
 * What wasm-bindgen has written, as a classic script.
 * @param {string[]} names Of the parts that load on demand.
 */
function bindings(names) {
  // boot.js does the loading, so that it works from the single file and with any type for .wasm too.
  const loaders = names.map((name) => `export const __wasm_split_load_${name} = (callback, data) => window.huffscopeSupply("${name}", callback, data);`);
  writeFileSync(`${parts}/__wasm_split.js`, loaders.join("\n"));
  const contents = `
    import init, { draw, registry } from "./huffscope.js";
    import initWorkbook, { sheets } from "./workbook/huffscope.js";
    window.huffscopeProgram = { init, draw, registry, workbook: { init: initWorkbook, sheets } };`;
  // wasm-bindgen imports the same module once for each part.
  const options = { bundle: true, minify: true, target: BROWSERS, logOverride: { "duplicate-object-key": /** @type {const} */ ("silent") }, define: { "import.meta.url": "location.href" } };
  return buildSync({ ...options, stdin: { contents, resolveDir: parts }, write: false }).outputFiles[0].text;
}

const SHEET = /\s*<link rel="stylesheet" href="([^"]+)" \/>/g;
const FOR_TRUNK = /\s*<!-- Trunk[^>]*>\s*<link data-trunk[^>]*>/;
// Under `trunk serve`, Trunk has added the script that reloads the page.
const source = readFileSync(`${staging}/index.html`, "utf8");
const sheets = [...source.matchAll(SHEET)].map(([, file]) => readFileSync(file));
const page = replace(source, FOR_TRUNK, "").replace(SHEET, "");

// A debug build is not split, so no link has to wait for a part.
const split = (isRelease ? splitFiles() : []).map(({ file, usedBy }) => ({ ending: `${usedBy.join("-")}.wasm`, usedBy, content: readFileSync(`${parts}/${file}`) }));
const programs = { wasm: readFileSync(`${parts}/program.wasm`), ...Object.fromEntries(split.map(({ ending, content }) => [ending, content])) };
const js = bindings([...new Set(split.flatMap(({ usedBy }) => usedBy))]);
const { markup, onDemandKeys } = isRelease ? await prerender(js, programs.wasm) : { markup: "", onDemandKeys: [] };
const onDemand = { keys: onDemandKeys, files: split.map(({ ending, usedBy }) => ({ ending, usedBy })) };
const boot = replace(readFileSync("web/static/boot.js", "utf8"), "{ keys: [], files: [] }", JSON.stringify(onDemand));

// An old browser has to be able to read the script that tells it so.
/** @type {(script: string) => string} */
const forOldBrowsers = (script) => transformSync(script, { minify: true, target: "es2015", format: "iife" }).code;
const opening = forOldBrowsers(readFileSync("web/static/opening.js", "utf8"));

// Each of these goes by the ending of its file's name. English is in the program.
const scripts = {
  css: transformSync(sheets.join("\n"), { loader: "css", minify: true, target: BROWSERS }).code,
  "boot.js": opening + forOldBrowsers(boot),
  js,
};
const translations = readdirSync(LOCALES).filter((name) => name.endsWith(".ftl") && name !== "en.ftl");
const catalogues = Object.fromEntries(translations.map((name) => [name.replace(/ftl$/, "txt"), readFileSync(`${LOCALES}/${name}`)]));
/** These are fetched, and kept for use offline, only by a page that needs them. */
const optional = { ...catalogues, "workbook.wasm": readFileSync(`${parts}/workbook/program.wasm`) };
const contents = { ...scripts, ...programs, ...optional };

const hash = Object.values(contents).reduce((hash, content) => hash.update(content), createHash("sha256").update(page));
const version = hash.digest("hex").slice(0, 12);
const release = `huffscope-${version}`;
/** @type {(ending: string) => string} */
const named = (ending) => `${release}.${ending}`;

function hostedPage() {
  const head = [
    // After the script that fetches it, this would fetch it again.
    `<link rel="preload" href="${named("wasm")}" as="fetch" crossorigin />`,
    `<script src="${named("boot.js")}" data-release="${release}" defer></script>`,
    `<script src="${named("js")}" defer></script>`,
    `<script>${opening}</script>`,
    `<style id="styles">${scripts.css}</style>`,
  ];
  const app = '<div id="app">';
  return replace(replace(page, "</head>", `${head.join("\n")}\n</head>`), app, markup + app);
}

/** The manual's policy, with the hashes of what this release has inline. */
function policy() {
  /** @type {(text: string) => string} */
  const hashOf = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  const sources = [`script-src 'self' 'wasm-unsafe-eval' ${hashOf(opening)}`, `style-src 'self' ${hashOf(scripts.css)}`];
  return `Content-Security-Policy: default-src 'none'; ${sources.join("; ")}; img-src 'self' data:; connect-src 'self'; worker-src 'self'\n`;
}

function singleFile() {
  const inline = Object.entries({ ...programs, ...optional }).map(
    ([ending, content]) => `<script id="${ending}" type="text/plain">${gzipSync(content, { level: isRelease ? 9 : 1 }).toString("base64")}</script>\n`,
  );
  const body = `${inline.join("")}<script>${scripts.js}</script>\n<script>${scripts["boot.js"]}</script>\n`;
  return replace(replace(page, "</head>", `<style>${scripts.css}</style>\n</head>`), "</body>", `${body}</body>`);
}

function serviceWorker() {
  const kept = JSON.stringify({ version, files: Object.keys({ ...scripts, ...programs }).map(named), optional: Object.keys(optional).map(named) });
  return transformSync(replace(readFileSync("web/static/offline.js", "utf8"), '{ version: "", files: [], optional: [] }', kept), { minify: true, target: BROWSERS }).code;
}

/**
 * With the compressed copies that some hosts send in its place.
 * @param {string} name
 * @param {string | Buffer} content
 */
async function publish(name, content) {
  await writeFile(`${staging}/${name}`, content);
  if (!isRelease) return;
  await writeFile(`${staging}/${name}.gz`, gzipSync(content, { level: 9 }));
  await writeFile(`${staging}/${name}.br`, await promisify(brotliCompress)(content));
}

const index = hostedPage();
writeFileSync(`${staging}/huffscope.html`, singleFile());
writeFileSync(`${staging}/content-security-policy.txt`, policy());
const files = Object.entries(contents).map(([ending, content]) => publish(named(ending), content));
await Promise.all([...files, publish("index.html", index), publish("offline.js", serviceWorker())]);

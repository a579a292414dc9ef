// Fails if files or modules of a crate import each other in a circle, or if a catalogue has a message missing, unused or amiss.
import { readFileSync, readdirSync } from "node:fs";
import { faultsIn } from "./catalogues.js";
import { betweenModules, circleIn, codeOf, imports } from "./rust-imports.js";

const LOCALES = "crates/core/locales";
/** These are read as a catalogue is built in or loaded. */
const SETTINGS = ["language_name", "decimal_mark", "group_mark"];

/** @param {string} folder */
function sourcesIn(folder) {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".rs"));
  return new Map(files.map((file) => [file, readFileSync(`${folder}/${file}`, "utf8")]));
}

const faults = [];
const said = new Set(SETTINGS);
for (const folder of [...readdirSync("crates").map((name) => `crates/${name}/src`), "web/src"]) {
  const sources = sourcesIn(folder);
  const graph = imports(sources);
  const circle = circleIn(graph) ?? circleIn(betweenModules(graph));
  if (circle) faults.push(`${folder} has a circle of imports: ${circle.join(" → ")}`);
  for (const text of sources.values()) {
    for (const [, id] of codeOf(text).matchAll(/tr!\(\s*(\w+)/g)) said.add(id);
  }
}
const catalogues = readdirSync(LOCALES).map((name) => [name.replace(".ftl", ""), readFileSync(`${LOCALES}/${name}`, "utf8")]);
faults.push(...faultsIn(Object.fromEntries(catalogues), said));
faults.forEach((fault) => console.error(fault));
process.exitCode = faults.length > 0 ? 1 : 0;

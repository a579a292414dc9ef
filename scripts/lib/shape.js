// Fails if files or modules of a crate import each other in a circle, or if the catalogue has a message that nothing says.
import { readFileSync, readdirSync } from "node:fs";
import { betweenModules, circleIn, codeOf, imports } from "./rust-imports.js";

const CATALOGUE = "crates/core/locales/en.ftl";

/** @param {string} folder */
function sourcesIn(folder) {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".rs"));
  return new Map(files.map((file) => [file, readFileSync(`${folder}/${file}`, "utf8")]));
}

const faults = [];
const catalogue = readFileSync(CATALOGUE, "utf8");
const said = new Set([...catalogue.matchAll(/\{ (\w+) \}/g)].map(([, id]) => id));
for (const folder of [...readdirSync("crates").map((name) => `crates/${name}/src`), "web/src"]) {
  const sources = sourcesIn(folder);
  const graph = imports(sources);
  const circle = circleIn(graph) ?? circleIn(betweenModules(graph));
  if (circle) faults.push(`${folder} has a circle of imports: ${circle.join(" → ")}`);
  for (const text of sources.values()) {
    for (const [, id] of codeOf(text).matchAll(/say!\(\s*(\w+)/g)) said.add(id);
  }
}
// A message with only attributes names the values of an option, and the core's tests check those.
for (const [, id] of catalogue.matchAll(/^(\w+) =(?!\n\s+\.)/gm)) {
  if (!said.has(id)) faults.push(`${CATALOGUE} has ${id}, which nothing says`);
}
faults.forEach((fault) => console.error(fault));
process.exitCode = faults.length > 0 ? 1 : 0;

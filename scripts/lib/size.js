// Prints what a first visit loads, gzipped, and fails above the budget.
import { readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";

const BUDGET = 350_000;
const files = readdirSync("dist").filter((name) => name !== "huffscope.html");
const sizes = files.map((name) => gzipSync(readFileSync(`dist/${name}`), { level: 9 }).length);
const total = sizes.reduce((sum, size) => sum + size);
console.log(`First load, gzipped: ${total} bytes of ${BUDGET} (${files.map((name, at) => `${name} ${sizes[at]}`).join(", ")})`);
if (total > BUDGET) {
  console.error("That is over the budget.");
  process.exit(1);
}

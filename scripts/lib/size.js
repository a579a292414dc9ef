// Prints what a first visit loads, gzipped, and fails if that has grown out of hand.
import { readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";

const TRIPWIRE = 600_000;
const files = readdirSync("dist").filter((name) => name !== "huffscope.html");
const sizes = files.map((name) => gzipSync(readFileSync(`dist/${name}`), { level: 9 }).length);
const total = sizes.reduce((sum, size) => sum + size);
console.log(`First load, gzipped: ${total} bytes (${files.map((name, at) => `${name} ${sizes[at]}`).join(", ")})`);
if (total > TRIPWIRE) {
  console.error(`That is over ${TRIPWIRE}. Find out what has grown before raising it.`);
  process.exit(1);
}

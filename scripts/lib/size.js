// Prints what the page loads to show its first tree, gzipped, and fails if that has grown out of hand.
import { readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";

const TRIPWIRE = 440_000;
const files = readdirSync("dist").filter((name) => !/^(huffscope\.html|content-security-policy\.txt)$|\.(gz|br)$/.test(name));
// The style sheet is in index.html too, and is fetched only where a policy refuses that.
/** @type {(name: string) => boolean} */
const isOnDemand = (name) => /\.[a-z-]+\.(wasm|txt)$|\.css$/.test(name);

/**
 * @param {string} label
 * @param {string[]} names
 */
function report(label, names) {
  const sizes = names.map((name) => gzipSync(readFileSync(`dist/${name}`), { level: 9 }).length);
  const total = sizes.reduce((sum, size) => sum + size);
  console.log(`${label}, gzipped: ${total} bytes (${names.map((name, at) => `${name} ${sizes[at]}`).join(", ")})`);
  return total;
}

const first = report("First load", files.filter((name) => !isOnDemand(name)));
report("On demand", files.filter(isOnDemand));
if (first > TRIPWIRE) {
  console.error(`The first load is over ${TRIPWIRE}. Find out what has grown before raising it.`);
  process.exit(1);
}

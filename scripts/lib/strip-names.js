// Removes the name section of a WebAssembly file in place. The splitter writes parts of it that wasm-opt warns about.
import { readFileSync, writeFileSync } from "node:fs";

const HEADER_LENGTH = 8;
const CUSTOM_SECTION = 0;

const file = process.argv[2];
const wasm = readFileSync(file);
const kept = [wasm.subarray(0, HEADER_LENGTH)];
for (let start = HEADER_LENGTH; start < wasm.length; ) {
  // A section is its id, its size in LEB128, and its content.
  let [content, size] = [start + 1, 0];
  for (let shift = 0, hasMore = true; hasMore; shift += 7, content++) {
    size += (wasm[content] & 0x7f) * 2 ** shift;
    hasMore = wasm[content] >= 0x80;
  }
  const isNames = wasm[start] === CUSTOM_SECTION && wasm.toString("latin1", content, content + 5) === "\x04name";
  if (!isNames) kept.push(wasm.subarray(start, content + size));
  start = content + size;
}
writeFileSync(file, Buffer.concat(kept));

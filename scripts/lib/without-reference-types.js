// Copies a WebAssembly file with reference types marked as off, so that wasm-bindgen and wasm-opt do not use them.
// Safari 15 is reported to fail on them. The compiler's flag is not enough, since the standard library lists them.
// Usage: node without-reference-types.js FROM TO
import { readFileSync, writeFileSync } from "node:fs";

const [from, to] = process.argv.slice(2);
const wasm = readFileSync(from);
// The section target_features has a sign, a length and a name for each feature.
const sign = wasm.lastIndexOf("+\x0freference-types");
if (sign >= 0) wasm.write("-", sign);
writeFileSync(to, wasm);

import js from "@eslint/js";
import globals from "globals";

// Its paths start at the top level, where scripts/test runs it.
export default [
  { ignores: ["dist", "target", "tests/fuzz"] },
  js.configs.recommended,
  { files: ["web/static/*.js"], languageOptions: { sourceType: "script", globals: { ...globals.browser } } },
  // These run in Node, and hand functions to the browser.
  { ignores: ["web/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];

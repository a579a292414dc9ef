import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "fuzz", "test-results"] },
  js.configs.recommended,
  { files: ["web/static/*.js"], languageOptions: { sourceType: "script", globals: { ...globals.browser } } },
  // These run in Node, and hand functions to the browser.
  { ignores: ["web/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];

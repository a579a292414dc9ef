import assert from "node:assert/strict";
import { test } from "node:test";
import { betweenModules, circleIn, imports } from "./rust-imports.js";

/** @type {(files: Record<string, string>) => Map<string, Set<string>>} */
const graph = (files) => imports(new Map(Object.entries(files)));

test("a circle is found however its paths are written", () => {
  const files = {
    "lib.rs": "mod a; mod b;",
    "a/mod.rs": "mod inner; pub use inner::Thing;",
    "a/inner.rs": "fn f() { super::super::b::g() }",
    "b.rs": "use crate::{a::{Thing, Other},\n};",
  };
  assert.deepEqual(circleIn(graph(files)), ["a/mod.rs", "a/inner.rs", "b.rs", "a/mod.rs"]);
});

test("comments, literals and tests import nothing", () => {
  const quiet = `// crate::a::F\nconst Q: char = '"'; const S: &str = r#"crate::a::"F"#;\n#[cfg(test)]\nmod tests { use crate::a::F; }`;
  assert.equal(circleIn(graph({ "a.rs": "use crate::b::G;", "b.rs": quiet })), undefined);
});

test("two modules can be in a circle when no files are", () => {
  const files = graph({ "a/x.rs": "use crate::b::G;", "a/y.rs": "", "a/mod.rs": "", "b.rs": "use crate::a::y::F;" });
  assert.equal(circleIn(files), undefined);
  assert.deepEqual(circleIn(betweenModules(files)), ["a", "b", "a"]);
});

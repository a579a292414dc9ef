import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsIn } from "./catalogues.js";

const en = "n_bits = { $bits } bits\nsent = Sent { n_bits }\nview =\n    .build = Build\n";
/** @type {(es: string) => string[]} */
const faults = (es) => faultsIn({ en, es }, new Set(["sent"]));

test("a translation may word an argument in another message than the English does", () => {
  assert.deepEqual(faults(en.replace("{ n_bits }", "{ $bits }")), []);
});

test("a message that is missing, unused or has other arguments is a fault", () => {
  assert.deepEqual(faults(en.replace("sent =", "send =")), ["es.ftl lacks sent", "es.ftl has send, which nothing says"]);
  assert.deepEqual(faults(en.replace("{ n_bits }", "{ $count }")), ['es.ftl has sent with "$count", where the English has "$bits"']);
  assert.deepEqual(faults(en.replace(".build", ".built")), ['es.ftl has view with ".built", where the English has ".build"']);
  assert.deepEqual(faultsIn({ en }, new Set()), ["en.ftl has sent, which nothing says"]);
});

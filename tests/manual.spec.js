import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "./fixtures.js";

const pages = ["README.md", ...readdirSync("docs").filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`)];
const found = (page, pattern) => [...readFileSync(page, "utf8").matchAll(pattern)].map((match) => match[1]);

test("every example link in the manual opens without an alert", async ({ app }) => {
  const links = pages.flatMap((page) => found(page, /(?:`|huffscope\/|\.html)#([a-z-]+=[^`"\s]*)/g));
  expect(links.length).toBeGreaterThan(15);
  for (const link of links) {
    await app.open(link.replaceAll("&amp;", "&"));
    await app.settled();
    await expect(app.alert, link).toHaveCount(0);
  }
});

test("every file that the manual refers to exists", () => {
  const targets = pages.flatMap((page) => found(page, /\]\(([\w./-]+)[#)]/g).map((target) => join(dirname(page), target)));
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

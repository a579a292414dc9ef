import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { AWKWARD, PRINTABLE, awkward as link, expect, exported, test } from "./fixtures.js";

test("the panel follows the step, copies and downloads", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open();
  await app.click("Export");
  await expect(app.box("Export text")).toHaveValue("2 *A**CD*BR");
  await app.click("Copy");
  await expect(page.getByText("Copied.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("2 *A**CD*BR");
  await app.slider.fill("7");
  await expect(app.box("Export text")).toHaveValue("2 *CD\n2 *BR\n2 A");
  await app.choose("Format", "png");
  const width = Number((await app.box("Export text").inputValue()).match(/ width="([\d.]+)"/)[1]);
  const [download] = await Promise.all([page.waitForEvent("download"), app.click("Download")]);
  expect(PNG.sync.read(readFileSync(await download.path())).width).toBeGreaterThanOrEqual(2 * width);
});

test("Practice exports the tree on its stage", async ({ app }) => {
  expect(await exported(app, "view=practice&task=encode&export=preorder")).toBe("2 *A**CD*BR");
});

test("a PNG is no larger than a canvas on iOS", async ({ app, page }) => {
  await exported(app, String(new URLSearchParams({ algo: "vitter", text: PRINTABLE, export: "png" })));
  const [download] = await Promise.all([page.waitForEvent("download"), app.click("Download")]);
  const { width, height } = PNG.sync.read(readFileSync(await download.path()));
  expect(width * height).toBeLessThanOrEqual(16_777_216);
  expect(width * height).toBeGreaterThan(4_000_000);
});

test("a PNG goes to the clipboard within the click, and is offered as a picture if that is refused", async ({ app, page }) => {
  await page.addInitScript(() => {
    if (!navigator.clipboard) return;
    navigator.clipboard.write = () => {
      window.writtenDuring = window.event?.type;
      return Promise.reject(new DOMException("", "NotAllowedError"));
    };
  });
  await exported(app, "export=png");
  await app.click("Copy");
  await expect(app.role("img", "The picture as a PNG")).toHaveAttribute("src", /^data:image\/png/);
  expect(await page.evaluate(() => window.writtenDuring)).toBe("click");
});

test("GitHub's Markdown shows each symbol as text", async ({ app, page }) => {
  const symbols = ["www.a.com", "a@b.co", "http://a.b", "mailto:a@b.co", "xmpp:a@b.co", "(www.a.b)", "`a@b.co`", "a|b@c.de", "*a*", "<b>", "[a](b)", "~~a~~", "&amp;"];
  for (const format of ["markdown", "steps-markdown"]) {
    const input = await exported(app, String(new URLSearchParams({ symbols: "words", text: symbols.join(" "), export: format })));
    await page.setContent(execFileSync("cmark-gfm", ["-e", "table", "-e", "autolink", "-e", "strikethrough"], { input, encoding: "utf8" }));
    await expect(page.locator("a, em, b, del")).toHaveCount(0);
    for (const symbol of symbols) await expect(page.locator("table")).toContainText(symbol);
  }
});

test("GHC reads the symbols that are written, and what it shows is read", async ({ app }, info) => {
  const text = "a'\"\\\u0000\u0007\f\u000e\u001b\u007f\u0085\u00adé\u200e\ue000\ufdd0\u{1f600}\u{10fffd}";
  const [, tree] = (await exported(app, `${new URLSearchParams({ text })}&export=haskell`)).split("\n");
  const program = [
    "data Tree = Bin Tree Tree | Tip Char deriving Show",
    "codes (Tip c) = [fromEnum c]",
    "codes (Bin l r) = codes l ++ codes r",
    `tree = ${tree}`,
    "main = print (codes tree) >> print tree",
  ];
  writeFileSync(info.outputPath("Tree.hs"), program.join("\n"));
  const [codes, shown] = execFileSync("runghc", [info.outputPath("Tree.hs")], { encoding: "utf8" }).split("\n");
  expect(JSON.parse(codes).sort()).toEqual([...text].map((symbol) => symbol.codePointAt(0)).sort());
  expect(shown).toMatch(/\\NUL/);
  expect(await exported(app, `algo=custom&${new URLSearchParams({ tree: shown })}&export=haskell`)).toContain(tree);
});

test("dot draws every symbol, with the children in order", async ({ app }) => {
  const dot = async (fragment) => JSON.parse(execFileSync("dot", ["-Tjson"], { input: await exported(app, fragment) })).objects;
  const drawn = (node) => node._ldraw_.find((operation) => operation.text).text;
  const leaves = async (fragment) => (await dot(fragment)).filter((node) => node.shape === "box");
  expect((await leaves(link("export=dot"))).map(drawn).sort()).toEqual([...AWKWARD].map((c) => ({ " ": "␣", "\n": "↵", "\u001a": "U+001A" })[c] ?? c).sort());
  const [c, d] = await leaves("text=CDD&zero=right&export=dot");
  expect(parseFloat(c.pos)).toBeLessThan(parseFloat(d.pos));
  expect(drawn(c)).toBe("C");
});

test("the SVG is well-formed XML in which symbols are text", async ({ app, page }) => {
  const found = await page.evaluate((svg) => {
    const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
    return ["parsererror", "svg > title", ".symbol"].map((selector) => [...parsed.querySelectorAll(selector)].map((node) => node.textContent));
  }, await exported(app, link("export=svg")));
  expect(found).toEqual([[], ["Code tree: Huffman"], expect.arrayContaining(["<", "&", '"', "U+001A", "😀"])]);
});

test("a downloaded CSV and JSON open again as they were", async ({ app, page }) => {
  for (const format of ["csv", "json"]) {
    await app.open(link(`export=${format}`));
    const before = await app.rows.allTextContents();
    const [download] = await Promise.all([page.waitForEvent("download"), app.click("Download")]);
    await app.open();
    await app.file(download.suggestedFilename(), readFileSync(await download.path()));
    await expect(app.rows).toHaveText(before);
  }
});

test("the storyboard prints as one slide a step", async ({ app, page }, info) => {
  await exported(app, "export=slides");
  await page.pdf({ path: info.outputPath("slides.pdf"), preferCSSPageSize: true });
  const pages = execFileSync("pdftotext", [info.outputPath("slides.pdf"), "-"], { encoding: "utf8" }).split("\f").slice(0, -1);
  expect(pages.map((text) => Number(text.match(/Step (\d+)\./)?.[1]))).toEqual([...Array(19).keys()]);
});

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { expect, test } from "./fixtures.js";

const AWKWARD = `<&"'\\%_#\${}~^|=+-@, \n\u001aé😀[*]`;
const link = (rest) => `${new URLSearchParams({ text: AWKWARD })}&${rest}`;

function pdflatex(source, info) {
  writeFileSync(info.outputPath("page.tex"), source);
  execFileSync("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", "page.tex"], { cwd: info.outputDir });
  return execFileSync("pdftotext", [info.outputPath("page.pdf"), "-"], { encoding: "utf8" });
}

async function exported(app, fragment) {
  await app.open(fragment);
  await expect(app.box("Export text")).toBeVisible();
  return app.box("Export text").inputValue();
}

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

test("pdflatex sets the tables and the trees, whatever the symbols", async ({ app }, info) => {
  const parts = [];
  for (const rest of ["export=latex", "export=steps-latex", "export=tikz", "export=tikz&step=30", "algo=fano&export=tikz&step=4", "algo=vitter&export=tikz&step=90", "algo=fgk&export=steps-latex"]) {
    parts.push(await exported(app, link(rest)));
  }
  const preamble = "\\documentclass{article}\\usepackage[paperwidth=100cm,paperheight=50cm]{geometry}\\usepackage{forest}";
  const text = pdflatex(`${preamble}\\begin{document}\n${parts.join("\n\\clearpage\n")}\n\\end{document}`, info);
  for (const shown of ["U+001A", "U+1F600", "%", "#", "&", "{", "<", "\\", "NYT"]) expect(text).toContain(shown);
});

test("pdflatex sets a worksheet with its key", async ({ app }, info) => {
  const text = pdflatex(await exported(app, "view=worksheet&kinds=huffman,fano,encode,decode,fgk,vitter&count=6&size=large&export=worksheet"), info);
  expect(text).toMatch(/Name:[^]*Key\. Prefix codes/);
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

// Builds a site from each recipe of the manual, with the real tool.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, parts, test } from "./fixtures.js";

const recipe = (heading) => readFileSync("docs/hosting.md", "utf8").split(`### ${heading}\n`)[1].match(/^(`{3,})\w+\n([^]*?)^\1$/m)[2];
const PAGE = readFileSync("dist/huffscope.html");

function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

async function stepsAndFills(page, ground) {
  const frame = page.frameLocator("iframe");
  const inside = parts(frame);
  await inside.click("Next step");
  await inside.click("Next step");
  await expect(inside.caption).toContainText("Take the two lightest");
  await expect(inside.leaf("C")).toBeVisible();
  const layout = await frame.locator("header").evaluate((last) => [Math.round(innerHeight - last.getBoundingClientRect().bottom), getComputedStyle(document.body).backgroundColor]);
  expect(layout).toEqual([0, ground]);
}

const [LIGHT, DARK] = ["rgb(247, 246, 243)", "rgb(18, 21, 27)"];
test.use({ provoked: /404/ });

test("a reveal.js deck", async ({ app, page }, info) => {
  cpSync("tests/node_modules/reveal.js/dist", info.outputPath("reveal"), { recursive: true });
  const deck = `<div class="reveal"><div class="slides"><section>Codes</section>${recipe("reveal.js")}</div></div>`;
  write(info.outputDir, {
    "huffscope.html": PAGE,
    "index.html": `<!doctype html><link rel="stylesheet" href="reveal/reveal.css">${deck}<script src="reveal/reveal.js"></script><script>Reveal.initialize({ transition: "none" })</script>`,
  });
  await page.goto((await app.host({ root: info.outputDir })).url);
  await page.locator(".reveal.ready").waitFor();
  await page.keyboard.press("ArrowRight");
  await stepsAndFills(page, DARK);
  await page.keyboard.press("ArrowRight");
  await expect(parts(page.frameLocator("iframe")).slider).toHaveValue("3");
});

test("an MkDocs site", async ({ app, page }, info) => {
  write(info.outputDir, {
    "mkdocs.yml": "site_name: Course\ntheme: { name: mkdocs, highlightjs: false }\n",
    "docs/index.md": "# Course\n",
    "docs/codes.md": `# Codes\n\n${recipe("MkDocs")}`,
    "docs/huffscope.html": PAGE,
  });
  execFileSync("mkdocs", ["build", "--quiet"], { cwd: info.outputDir });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto(`${(await app.host({ root: info.outputPath("site") })).url}codes/index.html`);
  await stepsAndFills(page, LIGHT);
});

test("a Sphinx site in MyST", async ({ app, page }, info) => {
  write(info.outputDir, {
    "source/conf.py": 'extensions = ["myst_parser"]\nhtml_static_path = ["_static"]\n',
    "source/index.md": `# Codes\n\n${recipe("Sphinx with MyST")}`,
    "source/_static/huffscope.html": PAGE,
  });
  execFileSync("sphinx-build", ["-q", "source", "site"], { cwd: info.outputDir });
  await page.goto((await app.host({ root: info.outputPath("site") })).url);
  await stepsAndFills(page, LIGHT);
});

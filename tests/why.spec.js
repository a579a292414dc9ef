import { expect, press, test } from "./fixtures.js";

const SKEWED = "weights=a:500,b:70,c:30,d:20&view=why";

test("each experiment can be done by mouse", async ({ app, page }) => {
  await app.open(SKEWED);
  await app.leaf("c").click();
  await expect(app.caption).toContainText("30 × 3 = 90");

  await app.click("2 Full tree");
  await app.node(/weight 500.*Splice it out/).click();
  await expect(app.caption).toContainText("from 1410 to 910");

  await app.click("3 Exchange");
  await app.leaf("a").click();
  await app.leaf("c").click();
  await expect(app.caption).toContainText("falls by (500 − 30) × (3 − 2) = 470");
  await app.click("Last step");
  await expect(app.caption).toContainText("deepest siblings");

  await app.click("4 Induction");
  await app.node(/Merge its two symbols/).click();
  await expect(app.caption).toContainText("790 = 740 + 50");

  await app.click("5 Entropy bound");
  await app.click("Triples");
  await expect(app.rows).toHaveCount(64);

  await app.click("6 Running time");
  await app.click("Binary heap");
  await app.click("Next step");
  await expect(page.getByRole("group", { name: /^The heap/ }).locator(".cell")).toHaveCount(3);
});

test("an exchange can be done by keyboard, and has a permalink", async ({ app, page }) => {
  await app.open(`${SKEWED}&experiment=exchange&step=0`);
  await app.node(/^Root/).focus();
  for (const key of ["ArrowDown", "ArrowRight", "Enter", "ArrowLeft", "ArrowDown", "ArrowRight", "Enter"]) await press(page, key);
  await expect(page).toHaveURL(/moves=3,2/);
  await page.reload();
  await expect(app.caption).toContainText("falls by (30 − 20) × (2 − 1) = 10");
});

test("an experiment that does not fit the input offers an example", async ({ app }) => {
  await app.open("view=why&experiment=exchange&radix=3");
  await expect(app.caption).toContainText("needs a binary tree");
  await app.click("Use an example that fits");
  await expect(app.leaf("a")).toBeVisible();
});

test("a typed code gets its verdict as it is typed", async ({ app, page }) => {
  await app.open("algo=custom");
  for (const [code, verdict] of [["0, 10, 11", /^Prefix-free/], ["0, 01, 11", /^Uniquely decodable/], ["0, 01, 10", /^Ambiguous: 010/]]) {
    await app.box("Code").fill(code);
    await expect(app.verdict).toHaveText(verdict);
  }
  await expect(app.tree.locator(".wrong")).toHaveCount(1);
  await page.getByText("Dangling suffixes", { exact: true }).click();
  await expect(app.role("table", "Dangling suffixes")).toContainText("0 (a codeword)");
});

test("Compare sets Shannon–Fano beside Huffman, and FGK beside Vitter", async ({ app }) => {
  await app.open("weights=15+7+6+6+5&view=compare");
  await expect(app.role("table", "Comparison").locator("tbody tr")).toHaveCount(12);
  await app.click("Two trees");
  await expect(app.caption).toContainText("Huffman costs 87 bits and Shannon–Fano costs 89 bits");
  await app.open("algo=fgk&text=aardvark&view=compare&step=7");
  await expect(app.caption).toContainText("FGK has sent 29 bits and Vitter 31");
});

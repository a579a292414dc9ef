import { execFileSync } from "node:child_process";
import { expect, press, test, violations } from "./fixtures.js";

const typed = (answer) => async (app) => {
  await app.box("Answer").fill(answer);
  await app.click("Check");
};
const leaf = (symbol) => (app) => app.leaf(symbol).click();
const root = (weight) => (app) => app.node(new RegExp(`^Root, weight ${weight}\\.`)).click();
const numbered = (number) => (app) => app.node(new RegExp(`number ${number}\\.`)).click();
const button = (name) => (app) => app.click(name);

// Each with its link, a wrong first move and the reason given, and then the right moves.
for (const [name, link, wrong, reason, moves] of [
  ["the tree", "task=tree", leaf("B"), "B weighs 2, but C, at 1, is lighter", [leaf("D"), leaf("C"), root(2), leaf("R"), leaf("B"), root(4), leaf("A"), root(6)]],
  ["a ternary tree", "task=tree&radix=3&weights=1+2+4+8", typed("0"), "3 is not a multiple of 2", [typed("1"), (app) => app.node(/dummy/).click(), leaf("A"), leaf("B"), root(3), leaf("C"), leaf("D")]],
  ["the cuts", "task=cuts&weights=15+7+6+6+5", leaf("A"), "15 against 24", [leaf("B"), leaf("A"), leaf("C"), leaf("D")]],
  ["encoding", "task=encode&text=abbccc", typed("10 10"), "Symbol 2, b", [typed("10 11 11 0 0 0")]],
  ["decoding", "task=decode&text=abbccc", typed("ccca"), "Symbol 4", [typed("cccbba")]],
  ["the cost", "task=cost&text=abbccc", typed("6"), "too low", [typed("9"), typed("1,5")]],
  ["the pre-order string", "task=preorder", typed("*A**BR*CD"), "puts B at 100", [typed("2 *A**CD*BR")]],
  ["fixed codes", "task=literal&text=w", typed("10110"), "has 4 bits", [typed("1100")]],
  ["FGK", "task=fgk&text=abb", typed("0"), "a is new", [typed("00000"), typed("0 00001"), button("It does not swap"), typed("01"), numbered(50)]],
  ["Vitter", "task=vitter&text=ab", typed("1"), "a is new", [typed("00000"), typed("000001"), numbered(50), button("It does not slide")]],
]) {
  test(`${name} can be practised`, async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.open(`view=practice&${link}`);
    await wrong(app);
    await expect(app.verdict).toContainText(reason);
    expect(await violations(page)).toEqual([]);
    for (const move of moves) {
      await move(app);
      await expect(app.verdict).toHaveText("Right.");
    }
    await expect(app.caption).toHaveText(`Finished: ${moves.length - 1} of ${moves.length} right the first time.`);
  });
}

test("a tree can be built by keyboard alone", async ({ app, page }) => {
  await app.open("view=practice&weights=1+2+9");
  while (!(await app.leaf("A").evaluate((node) => node === document.activeElement))) await page.keyboard.press("Tab");
  for (const key of ["Enter", "ArrowRight", "Enter", "ArrowUp", "Enter", "ArrowRight", "Enter"]) await press(page, key);
  await expect(app.caption).toHaveText("Finished: 4 of 4 right the first time.");
});

test("a new problem keeps its seed, and has a hint and a way out", async ({ app, page }) => {
  await app.open("view=practice");
  await app.click("New problem");
  await expect(page).toHaveURL(/seed=1/);
  await app.click("Hint");
  await expect(app.verdict).toContainText("The lightest one left weighs 1");
  await app.click("Show me");
  await expect(app.caption).toContainText("1 of 2 chosen");
});

test("an answer that differs from ours can still be correct", async ({ app }) => {
  await app.open("view=practice");
  await app.choose("Exercise", "Check my answer");
  await app.box("Your answer").fill("A:1 B:00 R:010 C:0110 D:0111");
  await expect(app.verdict).toHaveText(/^Correct/);
});

test("a worksheet prints with its key apart, and the students' link has none", async ({ app, page }, info) => {
  await app.open("view=worksheet&versions=2");
  for (const format of ["A4", "Letter"]) {
    await page.pdf({ path: info.outputPath("sheet.pdf"), format });
    const pages = execFileSync("pdftotext", [info.outputPath("sheet.pdf"), "-"], { encoding: "utf8" }).split("\f").slice(0, -1);
    expect(pages.filter((text) => text.includes("Name:")).length).toBe(2);
    expect(pages.filter((text) => text.startsWith("Key.")).length).toBe(2);
    expect(pages.every((text) => text.trim())).toBe(true);
  }
  await app.click("Link for students");
  await app.open((await app.box("Link").inputValue()).split("#")[1]);
  await expect(page.getByRole("heading", { name: /^Prefix codes/ })).toHaveCount(2);
  await expect(page.getByRole("heading", { name: /^Key/ })).toHaveCount(0);
});

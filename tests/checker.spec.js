import { expect, test } from "./fixtures.js";

test("a correct answer can be replayed, and the page says whose rules give it", async ({ app, page }) => {
  const words = ["100", "111", "00", "011", "010", "110", "101"];
  await app.open("view=practice&task=check&weights=1+1+1+1+1+1+1");
  await app.box("Your answer").fill(words.join(", "));
  await app.click("Show how it is built");
  await expect(app.button("Build")).toHaveAttribute("aria-pressed", "true");
  await expect(app.codewords).toHaveText(words);
  await expect(page.getByText("This is what Java's PriorityQueue gives.")).toBeVisible();
  await app.slider.fill("2");
  await expect(page.getByText("The heap's array")).toBeVisible();
});

test("the header shows the algorithm of the exercise, and the checker judges that", async ({ app }) => {
  await app.open("view=practice&weights=15+7+6+6+5");
  await app.choose("Exercise", "cuts");
  await expect(app.button("Shannon–Fano")).toHaveAttribute("aria-pressed", "true");
  await app.choose("Exercise", "check");
  await app.box("Your answer").fill("A:00, B:01, C:10, D:110, E:111");
  await expect(app.verdict).toHaveText(/^Correct: this is a Shannon–Fano code/);
  await app.click("Huffman");
  await expect(app.verdict).toHaveText(/^Not optimal/);
});

test("pasting a book's codewords into Rules gives its settings", async ({ app, page }) => {
  await app.open("weights=.2+.4+.2+.1+.1");
  await page.getByRole("button", { name: /^Rules/ }).click();
  await app.box("Match my book").fill("01, 1, 000, 0010, 0011");
  await expect(app.role("combobox", "Book")).toHaveValue("sayood");
  await expect(app.codewords).toHaveText(["01", "1", "000", "0010", "0011"]);
  await app.choose("Book", "heapify");
  await expect(app.role("combobox", "Of equal symbols, take")).toHaveCount(0);
  await app.click("Use these settings");
  await expect(app.role("combobox", "Book")).toHaveValue("sayood");
});

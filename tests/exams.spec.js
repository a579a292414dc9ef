import { expect, test } from "./fixtures.js";

test("a code that lacks symbols of the message is completed with one button, and Rules settle its ties", async ({ app }) => {
  await app.open("algo=custom&code=a:00,b:010,c:011,d:100,e:101&text=abcdef");
  await app.click("Complete the code");
  await expect(app.codewords.last()).toHaveText("11");
  await app.click("Rules");
  await app.role("checkbox", "Keep a branch free for more symbols").check();
  await app.choose("Of equally short codewords", "high");
  await expect(app.caption).toContainText("The new codeword is f = 111");
  await expect(app.alert).toHaveCount(0);
});

test("a code that can be Huffman's is built from the weights that the verdict names", async ({ app }) => {
  await app.open("algo=custom&code=1,01,00");
  await expect(app.verdict).toContainText("can be a Huffman code");
  await app.click("Build it from these weights");
  await expect(app.box("Weights")).toHaveValue("A:1/2, B:1/4, C:1/4");
  await expect(app.codewords).toHaveText(["1", "01", "00"]);
});

test("Rules give blocks of any size, and More figures the size of a message of any length", async ({ app, page }) => {
  await app.open("weights=A:.9,B:.1");
  await page.getByRole("button", { name: /^Rules/ }).click();
  await app.choose("Symbols", "blocks");
  await app.choose("Block size", "5");
  await expect(app.rows).toHaveCount(32);
  await page.keyboard.press("Escape");
  await app.click("More figures");
  await app.role("spinbutton", "Symbols in that message").fill("500");
  await page.keyboard.press("Enter");
  await expect(app.figures).toContainText("240.1 expected bits for 500 symbols");
});

test("a student chooses their version of an assignment, and the hand-in link keeps it", async ({ app, page }) => {
  await app.open("view=worksheet&seed=7&kinds=which&count=1&versions=2");
  await app.click("Assign online");
  await page.keyboard.press("Escape");
  const first = await app.role("table", "Four codes").textContent();
  await app.choose("Version", "B");
  await expect(app.role("table", "Four codes")).not.toHaveText(first);
  await app.click("Show me");
  await expect(app.box("Hand-in link")).toHaveValue(/version=B/);
});

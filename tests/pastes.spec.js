import { readFileSync } from "node:fs";
import { expect, test } from "./fixtures.js";

const sample = (name) => readFileSync(`crates/formats/tests/lists/cases/${name}`);

const paste = (box, text) =>
  box.evaluate((target, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    return target.dispatchEvent(new ClipboardEvent("paste", { bubbles: true, cancelable: true, clipboardData }));
  }, text);

test("a pasted literal stays in the box, and the page says how it read it", async ({ app, page }) => {
  await app.open("weights=x:1,y:2");
  await paste(app.box("Weights"), "{'a': 5, 'b': 9, 'c': 12, 'd': 13}");
  await expect(app.column(2)).toHaveText(["5", "9", "12", "13"]);
  await expect(app.box("Weights")).toHaveValue("{'a': 5, 'b': 9, 'c': 12, 'd': 13}");
  await expect(page.getByText("Read as a Python dict: 4 symbols")).toBeVisible();
});

test("a sentence pasted into Text is left to the browser, and then offered as weights", async ({ app }) => {
  const question = "Find a code for A (0.4), B (0.35) and C (0.25).";
  await app.open();
  expect(await paste(app.box("Text"), question)).toBe(true);
  await app.box("Text").fill(question);
  await app.click("Use as weights");
  await expect(app.column(2)).toHaveText(["0.4", "0.35", "0.25"]);
});

test("a question has a button for each reading", async ({ app }) => {
  await app.open("weights=");
  await app.box("Weights").fill("[(7, 1), (3, 2), (9, 4)]");
  await expect(app.alert).toContainText("Either list of numbers could be the symbols");
  await app.click("Read as 1:7, 2:3, 4:9");
  await expect(app.column(2)).toHaveText(["7", "3", "9"]);
});

test("Column chooses among a table's numbers, in a file and in the box", async ({ app, page }) => {
  const german = ["0.065", "0.02", "0.165", "0"];
  await app.open();
  await app.file("languages.csv", sample("languages.csv"));
  await expect(app.role("combobox", "Column")).toHaveValue("French");
  await app.choose("Column", "German");
  await expect(app.column(2)).toHaveText(german);

  await app.box("Weights").fill(sample("languages.csv").toString());
  await expect(app.column(2).first()).toHaveText("0.075");
  await app.choose("Column", "German");
  await expect(page).toHaveURL(/column=German/);
  await page.reload();
  await expect(app.column(2)).toHaveText(german);
});

test("each sample file opens as what it is", async ({ app, page }) => {
  await app.open();
  const lists = { "dashes.txt": ["14", "6", "9", "21"], "counts.json": ["5", "9", "12"], "padded.csv": ["700", "200", "100"], "records.json": ["5", "9", "12"] };
  for (const [name, weights] of Object.entries(lists)) {
    await app.file(name, sample(name));
    await expect(app.column(2)).toHaveText(weights);
  }
  const texts = { "gbk.txt": /^出现次数/, "shift-jis.txt": /^よく出る/, "windows-1251.txt": /^Частым буквам/, "windows-1250.txt": /^Częste litery dostają/ };
  for (const [name, start] of Object.entries(texts)) {
    await app.file(name, sample(name));
    await expect(app.box("Text")).toHaveValue(start);
  }
  await app.file("pairs.code", sample("pairs.code"));
  await expect(page.getByText("pairs.code was taken as a code")).toBeVisible();
  await expect(app.column(1)).toHaveText(["a", "b", "␣", "↵"]);
  await expect(app.codewords).toHaveText(["0", "10", "110", "111"]);
});

test("a close call shows the first words in each encoding", async ({ app, page }) => {
  await app.open();
  await app.file("letters.csv", Buffer.from("\xe0,5\n\xe1,3\n\xe2,2", "latin1"));
  await page.getByRole("button", { name: /^Windows-1251: а,5/ }).click();
  await expect(app.column(1)).toHaveText(["а", "б", "в"]);
});

test("a stray byte or a NUL is named, and the rest is read as what it is", async ({ app, page }) => {
  await app.open();
  await app.file("notes.txt", Buffer.concat([Buffer.from("größer\nna"), Buffer.from([0xef]), Buffer.from("ve")]));
  await expect(app.box("Text")).toHaveValue("größer\nnaïve");
  await expect(page.getByText("A byte that is not UTF-8, at line 2, character 3")).toBeVisible();
  await app.file("table.csv", "a,5\nb,9\0\nc,12\n");
  await expect(app.column(2)).toHaveText(["5", "9", "12"]);
  await expect(page.getByText("A NUL at line 2, character 4, was skipped.")).toBeVisible();
});

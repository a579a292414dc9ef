// Warnings about the input, the table that edits it, and workbooks.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { PHONE, expect, press, test, violations } from "./fixtures.js";
import { pageFaults } from "./measuring.js";

const sample = (name) => readFileSync(`crates/cli/tests/files/${name}`);

test("a doubtful list keeps its reading, and a button takes the other", async ({ app }) => {
  await app.open("weights=8+4+2+1+1");
  await expect(app.role("status", "Warning")).toHaveCount(0);
  await app.box("Weights").fill("x 6\ny 3\nz 1\nAll 10");
  await expect(app.role("status", "Warning")).toContainText("may be the total");
  await expect(app.rows).toHaveCount(4);
  await app.click("Read as x:6, y:3, z:1");
  await expect(app.column(1)).toHaveText(["x", "y", "z"]);
  await expect(app.role("status", "Warning")).toHaveCount(0);
});

for (const [device, size] of [["a projector", { width: 1280, height: 720 }], ["a phone", PHONE]]) {
  test(`on ${device}, a problem is typed into the table by keyboard, and the tree follows`, async ({ app, page }) => {
    await page.setViewportSize(size);
    await app.open("weights=");
    await app.click("Edit as a table");
    await expect(app.box("Symbol, row 1")).toBeFocused();
    for (const cell of ["x", "6", " ", "3", "z", "1", "w"]) {
      await press(page, cell);
      await press(page, "Enter");
    }
    await expect(app.codewords).toHaveText(["1", "01", "00"]);
    await expect(app.alert).toHaveCount(0);
    await app.click("Delete row 1");
    await expect(app.box("Weights")).toHaveValue('" ":3, z:1');
    await app.settled();
    expect(await violations(page)).toEqual([]);
    expect((await page.evaluate(pageFaults, size === PHONE)).filter((fault) => !fault.includes("below the screen"))).toEqual([]);
  });
}

test("cells from a spreadsheet fill the table of a code", async ({ app }) => {
  await app.open("algo=custom&code=a:0,b:1&edit=code");
  await app.box("Symbol, row 2").evaluate((cell) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "y\t10\r\nz\t11\r\n");
    cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(app.box("Code")).toHaveValue("a:0, y:10, z:11");
});

test("a refused file opens as a table, where it can be corrected", async ({ app }) => {
  await app.open();
  await app.file("counts.json", sample("null-count.json"));
  await expect(app.alert).toContainText("y");
  await app.click("Edit as a table");
  await app.box("Weight, row 2").fill("3");
  await expect(app.caption).toContainText("14 bits");
});

test("a workbook gives its table, and only then is its reader fetched", async ({ app, page }) => {
  const asked = [];
  page.on("request", (request) => request.url().endsWith("workbook.wasm") && asked.push(request));
  await app.open();
  await app.file("ruled.txt", sample("ruled.txt"));
  await expect(app.caption).toContainText("14 bits");
  expect(asked).toHaveLength(0);
  await app.file("cut.xlsx", sample("counts.xlsx").subarray(0, 900));
  await expect(app.alert).toContainText("could not be read as a workbook");
  await app.open();
  await app.file("counts.xlsx", sample("counts.xlsx"));
  await expect(app.box("Weights")).toHaveValue("x:6, y:3, z:1");
  expect(asked.length).toBeGreaterThan(0);
});

test("an ods file opens on its first table, and another sheet can be chosen", async ({ app }, info) => {
  const cell = (text) => `<table:table-cell office:value-type="string"><text:p>${text}</text:p></table:table-cell>`;
  const sheet = (name, rows) => `<table:table table:name="${name}">${rows.map((row) => `<table:table-row>${row.map(cell).join("")}</table:table-row>`).join("")}</table:table>`;
  const sheets = sheet("Notes", [["Exported on 2019-04-14"], ["Week three"]]) + sheet("First", [["a", 5], ["b", 2]]) + sheet("Second", [["x", 6], ["y", 3], ["z", 1]]);
  mkdirSync(info.outputPath("META-INF"));
  writeFileSync(info.outputPath("mimetype"), "application/vnd.oasis.opendocument.spreadsheet");
  writeFileSync(info.outputPath("META-INF/manifest.xml"), "<manifest:manifest/>");
  writeFileSync(info.outputPath("content.xml"), `<office:document-content>${sheets}</office:document-content>`);
  execFileSync("zip", ["-q0X", "book.ods", "mimetype", "META-INF/manifest.xml", "content.xml"], { cwd: info.outputDir });
  await app.open();
  await app.file("book.ods", readFileSync(info.outputPath("book.ods")));
  await expect(app.box("Weights")).toHaveValue("a:5, b:2");
  await app.choose("Sheet", "Second");
  await expect(app.box("Weights")).toHaveValue("x:6, y:3, z:1");
});

import { expect, test } from "./fixtures.js";

const utf16 = (text) => Buffer.from(text, "utf16le");
const ENCODINGS = {
  "UTF-8": [(text) => text, (text) => `\ufeff${text}`, (text) => text.normalize("NFD")],
  "UTF-16 LE": [(text) => utf16(`\ufeff${text}`), utf16],
  "UTF-16 BE": [(text) => utf16(`\ufeff${text}`).swap16(), (text) => utf16(text).swap16()],
  "Windows-1252": [(text) => Buffer.from(text, "latin1")],
};

async function eachVariant(app, page, name, texts, expected) {
  await app.open();
  let number = 0;
  for (const [encoding, savers] of Object.entries(ENCODINGS)) {
    for (const save of savers) {
      for (const text of texts) {
        const file = `${number++}-${name}`;
        await app.file(file, save(text.replaceAll("\n", ["\n", "\r\n", "\r"][number % 3])));
        await expect(page.getByText(new RegExp(`^${file} was taken as .*, read as ${encoding}`))).toBeVisible();
        await expect(app.rows).toHaveText(expected);
      }
    }
  }
}

test("a table gives the same code however it was saved", async ({ app, page }) => {
  const tables = ["é,1500.5\nb,20\nc,3\n", "My weights;;\n\nSymbol;Weight;Note\né;1.500,5;x\nb;20;\nc;3;\nTotal;1.523,5;\n", 'é\tb\tc\n"1,500.5"\t20\t3\n', "Letter,Count\né,1500.5\n\nb,20\nc,3"];
  await eachVariant(app, page, "weights.csv", tables, ["é1500.511", "b20012", "c3002"]);
});

test("a text gives the same code however it was saved", async ({ app, page }) => {
  await eachVariant(app, page, "text.txt", ["éé\néé\nx"], ["é411", "↵2012", "x1002"]);
});

test("the user decides what the page cannot know", async ({ app, page }) => {
  await app.open();
  await app.file("table.csv", "a;1,234\nb;5");
  await expect(app.alert).toContainText("1,234 is ambiguous");
  await app.click("Read as 1234");
  await expect(app.column(2)).toHaveText(["1234", "5"]);
  await app.file("list.txt", "a 1\nb 2");
  await app.click("Use as text");
  await expect(app.box("Text")).toHaveValue("a 1\nb 2");
  await app.file("russian.txt", [0xe4, 0xe0]);
  await app.choose("Encoding", "Windows-1251");
  await expect(app.column(1)).toHaveText(["д", "а"]);
  await app.file("photo.gif", Buffer.from("GIF89a\x89\0\0\x01", "latin1"));
  await expect(page.getByText("photo.gif is not text, so it was read as bytes")).toBeVisible();
  await expect(app.column(1).nth(6)).toHaveText("0x89");
  await app.file("marks.xlsx", "PK\x03\x04");
  await expect(app.alert).toContainText("could not be read as a workbook");
  await app.file("essay.docx", "PK\x03\x04");
  await expect(page.getByText("save it as xlsx, CSV or plain text")).toBeVisible();
});

test("a drop and a paste import too", async ({ app, page }) => {
  const send = (selector, type, text) =>
    page.locator(selector).evaluate((target, [type, text]) => {
      const data = new DataTransfer();
      if (type === "drop") data.items.add(new File([text], "dropped.txt"));
      else data.setData("text/plain", text);
      const options = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      target.dispatchEvent(type === "drop" ? new DragEvent(type, options) : new ClipboardEvent(type, options));
    }, [type, text]);
  await app.open();
  await send("body", "drop", "hello");
  await expect(app.column(1)).toHaveText(["h", "e", "l", "o"]);
  await send("#text", "paste", "Letter\tCount\nx\t1\ny\t2");
  await expect(app.box("Weights")).toHaveValue("x:1, y:2");
  await send("body", "paste", "4 **def*gh$$abc");
  await app.click("Decode");
  await app.box("Bits").fill("1 030");
  await expect(app.box("Decoded text")).toHaveValue("ag");
});

test("a link to a long file carries its weights, and says so", async ({ app, page }) => {
  await app.open();
  await app.file("long.txt", "a long text\n".repeat(9000));
  await expect(app.rows).toHaveCount(10);
  const rows = await app.rows.allTextContents();
  await app.click("Share");
  await expect(page.getByText("but its text is not")).toBeVisible();
  await app.open((await app.box("Link").inputValue()).split("#")[1]);
  await expect(app.rows).toHaveText(rows);
});

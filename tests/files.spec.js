import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { PNG } from "pngjs";
import { expect, test } from "./fixtures.js";

const TEXT = readFileSync("LICENSE-APACHE");

test("padding decodes as extra symbols, unless there is an end symbol", async ({ app, page }) => {
  await app.open("text=ABRACADABRA&view=encode");
  await app.choose("Pack into bytes", "msb");
  await expect(page.locator(".pieces .padding")).toHaveCount(1);
  await app.click("Decode these bytes");
  await expect(app.box("Bits")).toHaveValue("0x6E 8A DC");
  await expect(app.box("Decoded text")).toHaveValue("ABRACADABRAA");
  await app.click("Add an end symbol");
  await expect(app.box("Decoded text")).toHaveValue("ABRACADABRA");
  await expect(app.caption).toContainText("stops at EOF");
  await expect(page).toHaveURL(/eof=1/);
});

test("a gzip file shows its codes, a link carries one, and its bytes are a click away", async ({ app, page }) => {
  await app.open();
  await app.file("notes.gz", gzipSync(TEXT));
  await expect(app.rows.filter({ hasText: "end of block" })).toHaveCount(1);
  await expect(app.role("table", "Where the file's bits go")).toContainText("extra bits");
  await app.choose("Table", { label: "Block 1: distance code" });
  await expect(app.column(1).last()).toContainText("distance");
  const rows = await app.rows.allTextContents();
  await expect(page).toHaveURL(/symbols=words/);
  const link = page.url().split("#")[1];
  await app.click("Use as bytes");
  await expect(app.button("Huffman")).toHaveAttribute("aria-pressed", "true");
  await app.click("Look inside");
  await expect(app.role("combobox", "Table")).toHaveValue("0");
  await app.open(link);
  await expect(app.rows).toHaveText(rows);
});

test("a PNG and the entries of a ZIP file open too", async ({ app }) => {
  const picture = new PNG({ width: 40, height: 40 });
  TEXT.copy(picture.data);
  await app.open();
  await app.file("picture.png", PNG.sync.write(picture, { deflateChunkSize: 256 }));
  await expect(app.caption).toContainText("The file spends");
  await app.file("manual.zip", execFileSync("zip", ["-q", "-", "docs/links.md", "docs/formats.md"]));
  const before = await app.caption.textContent();
  await app.choose("Entry", { label: "docs/formats.md" });
  await expect(app.caption).not.toHaveText(before);
  await expect(app.alert).toHaveCount(0);
});

test("a file that unpacks to a gigabyte stops at the limit, and can be cancelled", async ({ app, page }) => {
  const bomb = Buffer.concat(Array(16).fill(gzipSync(Buffer.alloc(64 << 20))));
  await app.open();
  await app.file("zeros.gz", bomb);
  await expect(app.alert).toContainText("limit of 256 MB", { timeout: 30_000 });
  await expect(app.rows.first()).toBeVisible();
  await page.evaluate(() => {
    const cancel = () => document.querySelector("progress[aria-label^=Looking] + button")?.click();
    new MutationObserver(cancel).observe(document.body, { subtree: true, childList: true, attributes: true });
  });
  await app.file("again.gz", bomb);
  await expect(app.alert).toContainText("Cancelled");
});

test("gunzip takes the download", async ({ app, page }) => {
  await app.open("text=größer+als+ABRACADABRA&export=gzip");
  await expect(app.role("table", "Bytes")).toContainText("CRC-32");
  const [download] = await Promise.all([page.waitForEvent("download"), app.click("Download")]);
  expect(execFileSync("gunzip", { input: readFileSync(await download.path()), encoding: "utf8" })).toBe("größer als ABRACADABRA");
  await app.click("Show the file's code");
  await expect(page.getByText("the code that is on screen")).toBeVisible();
});

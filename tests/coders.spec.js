// Arithmetic coding, the codes for whole numbers, Tunstall codes and the dictionary coders, as a teacher uses them.
import { expect, test } from "./fixtures.js";

test("a chosen interval opens out into the next line, and a typed tag walks the same lines", async ({ app, page }) => {
  await app.open("weights=1:.8,2:.02,3:.18&text=1321");
  await app.click("More");
  await app.click("Arithmetic");
  await expect(app.caption).toContainText("Send 1100010110");
  await app.click("First step");
  await app.settled();
  const widths = await page.evaluate(async () => {
    document.querySelector('[aria-label="Next step"]').click();
    const seen = new Set();
    for (let frame = 0; frame < 30; frame++) {
      await new Promise(requestAnimationFrame);
      seen.add(document.querySelector('[data-node="n0-row1"] .body')?.getAttribute("width"));
    }
    return seen.size;
  });
  expect(widths).toBeGreaterThan(2);
  await app.click("Decode");
  await app.box("Bits").fill("0.772352");
  await app.choose("Symbols to decode", "3");
  await expect(app.box("Decoded text")).toHaveValue("132");
});

test("a list of numbers is encoded with no warning, and Rules changes m", async ({ app }) => {
  await app.open("algo=golomb&m=5&text=3+8");
  await expect(app.leaf("8")).toHaveAccessibleName(/codeword 10110/);
  await expect(app.role("status", "Warning")).toHaveCount(0);
  await app.click("Rules");
  await app.choose("Divisor m", "4");
  await expect(app.leaf("8")).toHaveAccessibleName(/codeword 11000/);
});

test("a preset gives the book's LZW numbers", async ({ app }) => {
  await app.open("algo=lzw&text=ABRACADABRABRABRA&view=decode");
  await app.click("Rules");
  await app.click("ASCII in hex, with 80 as the end");
  await expect(app.box("Tokens")).toHaveValue("41 42 52 41 43 41 44 81 83 82 88 41 80");
});

test("LZ77's tokens lead to Huffman's code, and a gzip file to its copies", async ({ app }) => {
  await app.open("algo=lz77&form=lzss&text=abababc");
  await app.click("Huffman-code these tokens");
  await expect(app.column(1)).toHaveText(["a", "b", "c", "length 4"]);
  await app.go("algo=custom&sample=gzip");
  await app.click("Show its copies");
  await expect(app.box("Decoded text")).toHaveValue(/^she sees the three trees/);
});

test("a sentence fits the stage whole in each of them", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open("view=encode");
  for (const keys of ["arithmetic&step=20", "lz77&step=50", "lz77", "lz78", "lzw", "lzw&view=decode"]) {
    await app.go(`algo=${keys}&text=the+quick+brown+fox+jumps+over+the+lazy+dog`);
    await expect(page.locator("[data-node]").first()).toBeVisible();
    await expect(page.locator(".mapped"), keys).toHaveCount(0);
  }
});

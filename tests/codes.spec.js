import { expect, test } from "./fixtures.js";

for (const [name, link, codewords, caption] of [
  ["Shannon–Fano", "algo=fano", "00 01 10 110 111", "The sides are closest after B: 22 against 17."],
  ["Shannon's code", "algo=shannon", "00 011 100 101 110", "The probability before A is 0"],
  ["Shannon–Fano–Elias", "algo=elias", "001 0111 1010 1100 1110", "A has p = 15/39"],
  ["the fixed-length code", "algo=fixed", "000 001 010 011 100", "B is number 1, so it gets 001."],
  ["package-merge", "algo=limited&maxlen=3", "0 100 101 110 111", "level 2 has 7 items"],
  ["radix 4", "radix=4&book=cover-thomas", "0 2 3 10 11", "dummy (0), dummy (0), E (5) and D (6)"],
  ["canonical codewords", "canonical=1", "0 100 101 110 111", "Merge E (5) and C (6)"],
]) {
  test(`${name} is built step by step`, async ({ app }) => {
    await app.open(`weights=15+7+6+6+5&${link}`);
    await expect(app.codewords).toHaveText(codewords.split(" "));
    await app.slider.fill("3");
    await expect(app.caption).toContainText(caption);
    await app.set("Speed", "16×");
    await app.click("Play");
    await expect(app.button("Last step")).toBeDisabled();
  });
}

test("Rules reproduces a book, and a limit too small names the one that works", async ({ app }) => {
  await app.open("weights=G:8,R:9,A:11,T:13,E:17");
  await app.click("Rules: CLRS");
  await app.choose("Book", "Bird & Wadler");
  await expect(app.codewords).toHaveText(["011", "010", "11", "10", "00"]);
  await app.open("algo=limited&maxlen=2&weights=1+1+2+3+5+8+13+21");
  await app.alert.getByRole("button", { name: "Use 3" }).click();
  await expect(app.caption).toContainText("162 bits: 30 more than Huffman's 132");
});

test("a tie is settled by mouse and a node flipped by keyboard, at the same cost", async ({ app, page }) => {
  await app.open("step=5");
  await app.node(/^Root, weight 2\. Take this one first/).click();
  await expect(app.caption).toContainText("you broke the tie by hand");
  await app.click("Last step");
  await app.node(/^Root, weight 11/).focus();
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/picks=1.5&flips=8/);
  await page.reload();
  await expect(app.codewords).toHaveText(["1", "011", "00", "0100", "0101"]);
  await expect(app.caption).toContainText("still 23 bits");
});

test("Encode walks the message, and names a symbol with no codeword", async ({ app }) => {
  await app.open("weights=x:1,e:1,t:2&book=bird-wadler&view=encode");
  await app.box("Text").fill("text");
  await expect(app.figures).toContainText("28 bits in 7-bit ASCII");
  await app.slider.fill("5");
  await expect(app.caption).toHaveText("The path from the root to e reads 10.");
  await app.box("Text").fill("test");
  await expect(app.alert).toContainText('"s", symbol 3');
});

test("Decode walks the bits, shows a flip spreading, and keeps what decoded", async ({ app }) => {
  await app.open("view=decode");
  await expect(app.box("Bits")).toHaveValue("01101110100010101101110");
  await app.click("Flip digit 3, now 1");
  await expect(app.box("Decoded text")).toHaveValue("ACRACADABRA");
  await expect(app.caption).toContainText("resynchronizes after bit 4");
  await app.box("Bits").fill("0 110 11");
  await expect(app.alert).toContainText("Position 6");
  await expect(app.box("Decoded text")).toHaveValue("AB");
  await app.open("view=decode&canonical=1");
  await app.click("Look up a table");
  await app.slider.fill("2");
  await expect(app.caption).toHaveText("Row 010 of the table says A, 1 bit long.");
});

for (const [algo, bits] of [["fgk", "00001 000010 1 0000000 001 0 1001100"], ["vitter", "00001 000010 0 0000000 111 0 1001100"]]) {
  test(`${algo} steps through bcbaabw, forwards and back`, async ({ app, page }) => {
    await app.open(`algo=${algo}&text=bcbaabw&step=0`);
    const [last, seen] = [Number(await app.slider.getAttribute("max")), []];
    const state = async (step) => {
      await expect(app.slider).toHaveValue(String(step));
      return [await app.caption.textContent(), ...(await app.codewords.allTextContents())];
    };
    for (let step = 0; step <= last; step++) {
      seen.push(await state(step));
      await page.keyboard.press("ArrowRight");
    }
    await expect(page.locator("button.group .pieces")).toHaveText(bits.split(" "));
    for (let step = last; step >= 0; step--) {
      expect(await state(step)).toEqual(seen[step]);
      await page.keyboard.press("ArrowLeft");
    }
    expect(seen.join()).toContain(algo === "fgk" ? "a (46) is not the highest-numbered node of weight 1, so it swaps with c (48)" : "slides up");
    await page.locator("button.group").nth(3).click();
    await app.click("Next symbol");
    await expect(app.caption).toContainText("a is in the tree");
    await app.click("Storyboard");
    await expect(page.getByRole("img", { name: /^The tree after symbol/ })).toHaveCount(7);
    await app.click("Encode");
    await expect(app.leaf("w")).toHaveCount(2);
    await app.click("Decode");
    await app.box("Bits").fill(bits.slice(0, -1));
    await expect(app.box("Decoded text")).toHaveValue("bcbaab");
    await expect(app.alert).toContainText("inside a fixed code");
  });
}

test("an adaptive code offers an alphabet that fits, and a message for weights", async ({ app }) => {
  await app.open("algo=fgk&text=ab!&alphabet=a-z");
  await app.alert.getByRole("button", { name: /ASCII/ }).click();
  await expect(app.node(/^Root, weight 3, number 255/)).toBeVisible();
  await app.open("algo=fgk&weights=a:2,b:1");
  await app.click("Use a message with these proportions");
  await expect(app.box("Text")).toHaveValue("aba");
  await expect(app.box("Weights")).toHaveValue("a:2,b:1");
});

test("an example opens from the menu", async ({ app, page }) => {
  await app.open();
  await app.click("Examples");
  await page.getByRole("link", { name: /^Shaffer/ }).click();
  await expect(app.figures).toContainText("785");
});

test("Compare shows both of its opening trees whole on a projector", async ({ app, page }) => {
  await app.open("view=compare");
  await app.settled();
  for (const part of await app.tree.locator("[data-node], .title").all()) await expect(part).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".overview")).toHaveCount(0);
});

test("the letter's list follows the steps after it has been used, and all fixed codes open on request", async ({ app, page }) => {
  await app.open("algo=fgk&text=bcbaabw");
  const letter = app.role("combobox", "Letter");
  await app.choose("Letter", { label: "k" });
  await expect(page.getByText("k is letter k = 11")).toBeVisible();
  await page.goBack();
  await expect(letter).toHaveValue("22");
  await app.click("First step");
  await expect(letter).toHaveValue("1");
  await page.getByText("All fixed codes").click();
  await expect(app.role("table", "Fixed codes").locator("tbody tr")).toHaveCount(26);
});

import { PHONE, alice, expect, hasAlice, smallestText, test } from "./fixtures.js";

test("it opens on a finished example, and results follow typing", async ({ app }) => {
  await app.open();
  await expect(app.codewords).toHaveText(["0", "110", "111", "100", "101"]);
  await app.click("More figures");
  await expect(app.figures).toContainText("Running total: 2, 6, 12, 23");
  await expect(app.button("Next step")).toBeDisabled();
  await app.box("Text").fill("👨‍👩‍👧e\u0301é \n");
  await expect(app.column(1)).toHaveText(["👨‍👩‍👧", "é", "␣", "↵"]);
  await app.box("Text").fill("");
  await expect(app.caption).toContainText("Type some text");
  await expect(app.alert).toHaveCount(0);
});

test("the player steps, plays and follows the keys, and the address keeps up without history", async ({ app, page }) => {
  await app.open();
  const entries = await page.evaluate(() => history.length);
  await app.click("First step");
  await expect(app.caption).toContainText("Count the symbols");
  for (let step = 0; step < 3; step++) await page.keyboard.press("ArrowRight");
  await expect(app.caption).toContainText("Merge C (1) and D (1)");
  await expect(app.codewords).toHaveText(["…", "…", "…", "…0", "…1"]);
  await expect(page.locator("[aria-current=step]")).toHaveText("merge them under a new node");
  await expect(page).toHaveURL(/#text=ABRACADABRA&step=3$/);
  await app.slider.fill("14");
  await app.set("Speed", "16×");
  await app.click("Play");
  await expect(app.caption).toContainText("The code takes 23 bits");
  await page.keyboard.press("Home");
  await page.keyboard.press("Space");
  await expect(app.caption).toHaveAttribute("aria-live", "off");
  await page.keyboard.press("End");
  await expect(app.button("Play")).toBeVisible();
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("nodes glide with their edges attached, and cut under reduced motion", async ({ app, page }) => {
  const watch = () =>
    page.evaluate(async () => {
      const [places, leaf] = [new Set(), document.querySelector('[data-node="1"]')];
      let attached = true;
      document.querySelector('[aria-label="Next step"]').click();
      while (document.querySelector("[type=range]").value !== "7") await new Promise(requestAnimationFrame);
      await new Promise((resolve) => setTimeout(resolve, 30));
      do {
        await new Promise(requestAnimationFrame);
        const [x] = leaf.getAttribute("transform").match(/-?[\d.]+/g);
        places.add(x);
        attached &&= [...document.querySelectorAll(".edge path")].some((edge) => edge.getAttribute("d").includes(`L${x} `));
      } while (document.querySelector(".gliding"));
      return { moved: places.size > 1, attached };
    });
  await app.open("step=6");
  await app.set("Speed", "½×");
  expect(await watch()).toEqual({ moved: true, attached: true });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open("step=6");
  expect(await watch()).toEqual({ moved: false, attached: true });
});

test("a bad weight list is named, stays as typed, and dims the last good tree", async ({ app, page }) => {
  await app.open();
  await app.click("Weights");
  await expect(app.box("Weights")).toHaveValue("A:5, B:2, R:2, C:1, D:1");
  await app.box("Weights").fill("a:1, b:2");
  await app.box("Weights").fill("a:1, b:2, c:-2");
  await expect(app.alert).toHaveText('Entry 3, "c:-2": a weight cannot be negative.');
  await expect(app.box("Weights")).toHaveValue("a:1, b:2, c:-2");
  await expect(app.tree.locator("[data-node]")).toHaveCount(3);
  await expect(page.locator(".stage")).toHaveCSS("opacity", "0.4");
  await app.click("Text");
  await expect(app.box("Text")).toHaveValue("ABRACADABRA");
  await app.click("Weights");
  await expect(app.box("Weights")).toHaveValue("a:1, b:2, c:-2");
});

test("editing the fragment updates the page, and Back undoes a choice", async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => (location.hash = "weights=a:45,b:13,c:12,d:16,e:9,f:5"));
  await expect(app.codewords).toHaveText(["0", "101", "100", "111", "1101", "1100"]);
  await app.click("Shannon–Fano");
  await page.goBack();
  await expect(app.button("Huffman")).toHaveAttribute("aria-pressed", "true");
  await page.evaluate(() => (location.hash = "radix=99"));
  await expect(app.alert).toContainText("radix=99");
});

test("pointing at a symbol lights its leaf, path, row and bits", async ({ app, page }) => {
  await app.open("view=encode");
  await app.rows.nth(1).hover();
  for (const [part, count] of [[".node", 1], [".edge", 3], ["tr", 1], [".group", 2]]) await expect(page.locator(`${part}.pointed`)).toHaveCount(count);
});

test("a large tree stays readable, and can be dragged, zoomed and fitted", async ({ app, page }) => {
  const fibonacci = [1n, 1n];
  while (fibonacci.length < 90) fibonacci.push(fibonacci.at(-1) + fibonacci.at(-2));
  await app.open(`weights=${fibonacci}`);
  await expect(app.column(4).first()).toHaveText("89");
  expect(await smallestText(page, ".stage")).toBeGreaterThanOrEqual(12);
  const camera = () => app.tree.locator("> g").getAttribute("transform");
  const before = await camera();
  await page.mouse.move(500, 500);
  await page.mouse.down();
  await page.mouse.move(700, 300, { steps: 4 });
  await page.mouse.up();
  expect(await camera()).not.toBe(before);
  await app.tree.hover();
  await app.click("Zoom in");
  expect(await smallestText(page, ".canvas > .tree")).toBeGreaterThan(14);
  await app.click("Fit");
  await expect(app.leaf("A")).toBeInViewport();
});

test("it all fits at 1280 by 720, and stacks input first on a phone", async ({ app, page }) => {
  await app.open();
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
  await page.setViewportSize(PHONE);
  expect((await app.tree.boundingBox()).y).toBeGreaterThan((await app.box("Text").boundingBox()).y);
});

test("Alice has 73 codewords and 676,374 bits", async ({ app, page }) => {
  test.skip(!hasAlice, "alice29.txt of the Canterbury Corpus is not at hand");
  await app.open();
  await page.getByLabel("Open file").setInputFiles(alice);
  await expect(app.rows).toHaveCount(73);
  await expect(app.figures).toContainText("676,374");
  await app.slider.fill("120");
  await expect(app.tree.locator(".node.active").first()).toBeInViewport();
  await app.click("Vitter");
  await expect(app.figures).toContainText("676,603");
});

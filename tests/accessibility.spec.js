import { PHONE, VIEWS, expect, press, test, violations } from "./fixtures.js";

// The dark scheme changes only colours, and those are the same at both sizes.
for (const [device, viewport, schemes] of [["desktop", { width: 1280, height: 720 }, ["light", "dark"]], ["phone", PHONE, ["light"]]]) {
  for (const colorScheme of schemes) {
    test(`axe finds nothing, and nothing overflows sideways: ${device}, ${colorScheme}`, async ({ app, page }) => {
      test.slow();
      await page.setViewportSize(viewport);
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      const check = async (name) => {
        await app.settled();
        expect.soft(await violations(page, colorScheme === "dark" ? "color-contrast" : undefined), name).toEqual([]);
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(viewport.width);
        const cramped = (buttons) => buttons.filter((button) => button.scrollWidth > button.clientWidth + 1).map((button) => button.textContent);
        expect.soft(await page.locator("button").evaluateAll(cramped), name).toEqual([]);
      };
      await app.open("view=encode");
      for (const link of VIEWS) {
        await app.go(link);
        // Bad input leaves the lesson before it on show, dimmed. A link to it has no such lesson.
        if (await page.locator(".stale").count()) await app.open(link);
        await check(link);
      }
      for (const menu of [device === "phone" ? "Huffman" : "More", "Examples", "Share", "Settings", "Rules: CLRS", "More figures"]) {
        await app.open();
        if (device === "phone" && ["Examples", "Share"].includes(menu)) await app.click("Menu");
        await app.click(menu);
        await check(menu);
      }
    });
  }
}

test("arrows walk the tree, and each node says its symbol, weight and codeword", async ({ app, page }) => {
  await app.open();
  await app.button("Worksheet").focus();
  await page.keyboard.press("Tab");
  for (const key of ["Down", "Right", "Down", "Right", "Down"]) await press(page, `Arrow${key}`);
  await expect(app.node("Symbol B, weight 2, codeword 110")).toBeFocused();
  await expect(app.slider).toHaveValue("18");
  await expect(page.locator("tr.pointed")).toContainText("110");
});

test("a list keeps the focus when its choice adds or removes other controls", async ({ app, page }) => {
  const cases = [["", "Book", "cpp"], ["", "Symbols", "blocks"], ["algo=lz77", "Tokens", "lzss"], ["algo=vitter", "Alphabet", "list"], ["view=practice", "Exercise", "check"]];
  for (const [link, list, option] of cases) {
    await app.open(link);
    if (list !== "Exercise") await page.locator("#app").getByRole("button", { name: /^Rules/ }).click();
    await app.role("combobox", list).focus();
    await app.choose(list, option);
    await expect(page, list).toHaveURL(/#.*(cpp|block=|lzss|alphabet=|check)/);
    await app.settled();
    await expect(app.role("combobox", list), list).toBeFocused();
  }
});

test("two fingers zoom the tree", async ({ app, page, context }) => {
  await page.setViewportSize(PHONE);
  await app.open("text=the+quick+brown+fox+jumps");
  const session = await context.newCDPSession(page);
  const width = async () => (await app.node(/^Root/).boundingBox()).width;
  const before = await width();
  for (const [type, spread] of [["touchStart", 20], ["touchMove", 40], ["touchMove", 60]]) {
    await session.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x: 195 - spread, y: 330 }, { x: 195 + spread, y: 330 }] });
  }
  await expect.poll(width).toBeGreaterThan(2 * before);
});

test("wide and right-to-left symbols stay inside their leaves and in their order", async ({ app }) => {
  await app.open("weights=שלום:1,مرحبا:2,漢字かな:4,WWWW:9,👨‍👩‍👧:20&step=2");
  const fits = (nodes) => nodes.every((node) => node.querySelector(".symbol").getBBox().width <= node.querySelector(".body").getBBox().width);
  expect(await app.tree.locator("[data-node]").evaluateAll(fits)).toBe(true);
  const places = await app.caption.locator("bdi").evaluateAll((spans) => spans.map((span) => span.getBoundingClientRect().x));
  expect(places).toEqual([...places].sort((a, b) => a - b));
});

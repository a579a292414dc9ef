import jsQR from "jsqr";
import { PNG } from "pngjs";
import { expect, smallestText, test } from "./fixtures.js";

test("Present has large text, follows a clicker, and is left with Esc", async ({ app, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  for (const link of ["step=3", "algo=vitter&text=bcbaabw&step=40"]) {
    await app.open(link);
    await app.click("Present");
    await expect(app.box("Text")).toHaveCount(0);
    await expect(app.rows).toHaveCount(0);
    await page.keyboard.press("PageDown");
    await page.keyboard.press("PageDown");
    await page.keyboard.press("PageUp");
    await expect(app.slider).toHaveValue(String(Number(link.match(/\d+$/)) + 1));
    await app.click("Table");
    await page.keyboard.press("?");
    await expect(app.role("dialog", "Settings")).toContainText("Page Down");
    await app.settled();
    expect(await smallestText(page, "main")).toBeGreaterThanOrEqual(24);
    await page.keyboard.press("Escape");
    await page.keyboard.press("Escape");
    await expect(app.box("Text")).toBeVisible();
  }
});

test("Pause for predictions stops before a decision, with its outcome unseen", async ({ app }) => {
  await app.open("ask=1&step=0");
  await app.click("Play");
  await expect(app.caption).toContainText("Which trees are merged next?");
  await expect(app.button("Play")).toBeVisible();
  await expect(app.tree.locator(".active")).toHaveCount(0);
});

test("Share copies the link, and its QR code reads as the link", async ({ app, page, context, site }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("algo=vitter&text=aardvark&step=12");
  await app.click("Share");
  await expect(page.getByText("Copied.")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${site}#algo=vitter&text=aardvark&step=12`);
  await app.role("checkbox", "At this step").uncheck();
  await expect(app.box("Link")).toHaveValue(`${site}#algo=vitter&text=aardvark`);
  await expect(app.box("Embed snippet")).toHaveValue(/^<iframe src="[^"]+&amp;embed=1" title="Huffscope: Vitter"/);
  await app.click("Enlarge");
  const shot = PNG.sync.read(await page.screenshot());
  expect(jsQR(new Uint8ClampedArray(shot.data), shot.width, shot.height).data).toBe(`${site}#algo=vitter&text=aardvark`);
});

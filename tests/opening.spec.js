// What shows before the program has loaded.
import { readFileSync } from "node:fs";
import { PHONE, expect, test, violations } from "./fixtures.js";

/** Goes to `url` with the program held back, until the function that this returns is called. */
async function arrive(page, url) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/*.wasm", (route) => released.then(() => route.continue()));
  await page.goto(url, { waitUntil: "domcontentloaded" });
  return release;
}

const places = (page, root) =>
  page.locator(`${root} :is([data-node] .body, header button, textarea, .caption, .player button, td):visible`).evaluateAll((elements) =>
    elements.map((element) => element.getBoundingClientRect()).flatMap(({ x, y, width, height }) => [x, y, width, height]),
  );

for (const size of [{ width: 1280, height: 720 }, { width: 1920, height: 1080 }, PHONE]) {
  test(`at ${size.width} px the opening example is in the HTML, and the program takes over with no jump`, async ({ app, page, site }) => {
    await page.setViewportSize(size);
    const release = await arrive(page, site);
    await expect(page.locator("#still [data-node]:visible")).toHaveCount(9);
    await expect(page.locator("#still .caption")).toContainText("23 bits");
    const before = await places(page, "#still");
    const choices = await page.locator("#still option").allTextContents();
    expect(await violations(page)).toEqual([]);
    release();
    await expect(page.locator("#still")).toHaveCount(0);
    await expect(app.leaf("A")).toBeVisible();
    expect(await page.locator("#app option:checked").allTextContents()).toEqual(choices);
    const after = await places(page, "#app");
    expect(after).toHaveLength(before.length);
    expect(Math.max(...after.map((value, at) => Math.abs(value - before[at])))).toBeLessThanOrEqual(1.5);
  });
}

test("a link never shows the opening example's tree", async ({ app, page, site }) => {
  const release = await arrive(page, `${site}#text=xyz`);
  await expect(page.getByText("Loading Huffscope")).toBeVisible();
  await expect(page.locator("#still")).toBeHidden();
  release();
  await expect(app.leaf("x")).toBeVisible();
  await expect(page.locator("#still")).toHaveCount(0);
});

test("the program is asked for once, and works from the compressed copies", async ({ app, page }) => {
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  await page.addInitScript(() => delete Navigator.prototype.serviceWorker);
  await app.open("text=aab", (await app.host({ gzips: true })).url);
  await expect(app.codewords).toHaveText(["1", "0"]);
  expect(asked.filter((url) => url.endsWith(".wasm"))).toHaveLength(1);
});

test("a browser that is too old is told which would do, as the README tells it", async ({ app, page, site }) => {
  await page.addInitScript(() => delete Object.hasOwn);
  await page.goto(site);
  await expect(app.alert).toContainText("too old");
  await expect(app.alert).toContainText(readFileSync("README.md", "utf8").match(/Chrome \d+, Firefox \d+ or Safari [\d.]+\d/)[0]);
  await expect(page.locator("#still")).toHaveCount(0);
});

import { PHONE, expect, registry, test } from "./fixtures.js";

const SENTENCE = "text=the+quick+brown+fox+jumps+over+the+lazy+dog";
const ENGLISH = "weights=a:82,b:14,c:22,d:46,e:126,f:19,g:23,h:68,i:70,j:1,k:11,l:44,m:20,n:65,o:76,p:14,q:2,r:50,s:60,t:99,u:32,v:8,w:25,x:1,y:21,z:1";
const STATIC = [SENTENCE, `${SENTENCE}&algo=fano`, ENGLISH, `${ENGLISH}&algo=fano`];
const ALL = [...STATIC, `${SENTENCE}&algo=fgk`, `${SENTENCE}&algo=vitter`];
const PLACES = {
  "on a projector": { size: { width: 1280, height: 720 }, keys: "", inputs: ALL, least: 12 },
  "in an embed": { size: { width: 960, height: 560 }, keys: "&embed=1", inputs: ALL, least: 12 },
  "in Present": { size: { width: 1280, height: 720 }, keys: "&present=1", inputs: ALL, least: 12 },
  "on a phone": { size: PHONE, keys: "", inputs: STATIC, least: 11 },
};

/** Steps through the lesson, and returns what is wrong and each scale that the tree is drawn at. */
const walk = (page, least) =>
  page.evaluate(async (least) => {
    const slider = document.querySelector("input[type=range]");
    const [faults, scales] = [[], []];
    const meets = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
    const stride = Math.ceil(slider.max / 55);
    for (let step = 0; step <= Number(slider.max); step += stride) {
      slider.value = step;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const svg = document.querySelector("svg.tree");
      const stage = svg.getBoundingClientRect();
      const scale = svg.firstElementChild.getScreenCTM().a;
      const boxes = [...svg.querySelectorAll("[data-node] .body")].map((node) => node.getBoundingClientRect());
      const covers = [...document.querySelectorAll(".overview, .hint:not(:empty), .zoom.needed")].map((cover) => cover.getBoundingClientRect());
      const isInside = (box) => box.left >= stage.left && box.right <= stage.right && box.top >= stage.top && box.bottom <= stage.bottom;
      const isOnStroke = (digit) => {
        const { x, y, width, height } = digit.getBoundingClientRect();
        const path = digit.previousElementSibling;
        const points = [0.1, 0.5, 0.9].flatMap((across) => [0.25, 0.5, 0.75].map((down) => new DOMPoint(x + across * width, y + down * height)));
        return points.some((point) => path.isPointInStroke(point.matrixTransform(path.getScreenCTM().inverse())));
      };
      if (!boxes.every(isInside)) faults.push(`${step}: outside`);
      if (boxes.some((box) => covers.some((cover) => meets(box, cover)))) faults.push(`${step}: covered`);
      if ([...svg.querySelectorAll(".lit text")].some(isOnStroke)) faults.push(`${step}: digit on its edge`);
      if (15 * scale < least) faults.push(`${step}: ${15 * scale} px`);
      if (scale !== scales.at(-1)) scales.push(scale);
    }
    return { faults: faults.slice(0, 4), scales };
  }, least);

test.use({ contextOptions: { reducedMotion: "reduce" } });

for (const [place, { size, keys, inputs, least }] of Object.entries(PLACES)) {
  test(`a sentence and the alphabet fit ${place}, at a scale that does not pump`, async ({ app, page }) => {
    await page.setViewportSize(size);
    for (const input of inputs) {
      await app.open(`${input}${keys}&step=0`);
      await app.slider.waitFor();
      const { faults, scales } = await walk(page, least);
      expect.soft(faults, input).toEqual([]);
      if (STATIC.includes(input)) {
        expect.soft(scales, input).toEqual(scales.toSorted((a, b) => b - a));
        expect.soft(scales[0] / scales.at(-1), input).toBeLessThan(1.12);
      } else {
        // An adaptive tree starts large, and is scaled anew only when it has outgrown the stage.
        expect.soft(scales.length, input).toBeLessThanOrEqual(12);
      }
    }
  });
}

test("on a phone, the input, the tree, the caption and the player share one screen", async ({ app, page }) => {
  await page.setViewportSize(PHONE);
  await app.open();
  for (const { key: algorithm } of (await registry(page)).algorithms) {
    await app.open(`text=ABRACADABRA&code=A:0,B:110,R:111,C:100,D:101&step=4&algo=${algorithm}`);
    for (const part of [app.box("Text"), page.locator("svg.tree"), app.caption, app.slider]) await expect.soft(part, algorithm).toBeInViewport({ ratio: 1, timeout: 1000 });
    for (const row of [".algorithms", ".tabs"]) expect((await page.locator(row).boundingBox()).height).toBeLessThan(45);
  }
});

test("the overview map of a larger tree has a strip of its own", async ({ app, page }) => {
  await app.open(`weights=${Array.from({ length: 90 }, (_, index) => index + 1).join("+")}`);
  const [tree, map] = await Promise.all([app.tree.boundingBox(), page.locator(".overview").boundingBox()]);
  expect(map.y).toBeGreaterThanOrEqual(tree.y + tree.height);
});

test("the layout is chosen in Settings, and keeps the step", async ({ app, page }) => {
  await app.open("weights=.4+.2+.2+.1+.1&step=4");
  await app.set("Layout", "columns");
  await expect(page).toHaveURL(/layout=columns.*step=4/);
  await expect(app.tree.getByRole("treeitem", { name: /column 2/ })).toHaveCount(4);
  await app.set("Layout", "sideways");
  const lefts = await app.tree.locator(".leaf").evaluateAll((leaves) => leaves.map((leaf) => Math.round(leaf.getBoundingClientRect().left / 4)));
  expect(Math.max(...lefts) - Math.min(...lefts)).toBeLessThanOrEqual(1);
});

test("a click on a figure shows its working", async ({ app }) => {
  await app.open("weights=.4+.2+.2+.1+.1");
  await expect(app.caption).toHaveText(/^The average length is 2.2 bits per symbol/);
  await expect(app.figures).not.toContainText("total bits");
  await app.click("2.2 bits per symbol");
  await expect(app.box("Working")).toHaveValue("L = Σ pᵢ lᵢ = 0.4 × 2 + 0.2 × 2 + 0.2 × 2 + 0.1 × 3 + 0.1 × 3 = 2.2");
});

test("Play runs through the steps in which nothing happens", async ({ app, page }) => {
  await page.clock.install();
  await app.open("algo=fgk&text=aardvark&step=0");
  await app.click("Next step");
  await expect(app.slider).toHaveValue("1");
  await app.click("Play");
  await page.clock.runFor(55_000);
  await expect(app.slider).toHaveValue("103");
  await app.set("Step by", "changes");
  await app.click("Previous step");
  await expect(app.caption).toContainText(/[Ss]wap|NYT/);
});

test("the hint does not cover the numbers under an adaptive tree's deepest leaves", async ({ app, page }) => {
  await app.open("algo=vitter&text=ABBCCCDDDDEEEEEFFFFFFGGGGGGGHIIJJJKKKKLLLLLMMMMMMNNNNNNNOPPQQQRRRRSSSSSTTTTTT");
  await expect(app.leaf("H")).toBeVisible();
  await app.settled();
  const covered = await page.locator(".tree text").evaluateAll((texts) => {
    const hint = document.querySelector(".hint:not(:empty)")?.getBoundingClientRect();
    const meets = (box) => hint && box.left < hint.right && hint.left < box.right && hint.top < box.bottom - 2;
    return texts.filter((text) => meets(text.getBoundingClientRect())).map((text) => text.textContent);
  });
  expect(covered).toEqual([]);
});

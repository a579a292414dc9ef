// The page's design, measured: over every algorithm and view of the registry, at both sizes and in every language.
import { readdirSync } from "node:fs";
import { PHONE, expect, press, registry, test } from "./fixtures.js";
import { pageFaults, pictureFaults } from "./measuring.js";

const SENTENCE = "text=the+quick+brown+fox+jumps+over+the+lazy+dog";
const SIZES = { projector: { width: 1280, height: 720 }, phone: PHONE };
const LANGUAGES = readdirSync("crates/core/locales").map((file) => file.replace(".ftl", ""));

/** A typed code needs a code, and that of the gzip file has long labels too. */
const input = (algorithm) => `algo=${algorithm}&${algorithm === "custom" ? "sample=gzip" : SENTENCE}`;

test.describe("at rest", () => {
  test.use({ contextOptions: { reducedMotion: "reduce" } });

  for (const [device, size] of Object.entries(SIZES)) {
    for (const language of LANGUAGES) {
      test(`nothing overlaps, is clipped or is out of view: ${device}, ${language}`, async ({ app, page }) => {
        test.slow();
        await page.setViewportSize(size);
        await app.open(`view=encode&lang=${language}`);
        const faults = [];
        for (const { key, views } of (await registry(page)).algorithms) {
          // A problem set and the comparison of all algorithms are the same under each of them.
          const shared = ["worksheet", "assignment", "compare&compare=all"];
          const all = views.flatMap((view) => (view === "compare" ? ["compare&compare=all", "compare&compare=trees"] : [view]));
          for (const view of all.filter((view) => key === "huffman" || !shared.includes(view))) {
            // The pictures differ little between the languages.
            for (const step of language === "en" && view === "build" ? ["", "&step=30"] : ["&step=30"]) {
              const link = `${input(key)}&view=${view}&lang=${language}${step}`;
              await app.go(link);
              const found = [...(await page.evaluate(pageFaults, size === PHONE)), ...(language === "en" ? await page.evaluate(pictureFaults) : [])];
              faults.push(...[...new Set(found)].slice(0, 3).map((fault) => `${link.replace(SENTENCE, "…")}: ${fault}`));
            }
          }
        }
        expect(faults).toEqual([]);
      });
    }
  }

  test("on a phone the stage starts within 160 px, and the caption and the player stay on the screen", async ({ app, page }) => {
    await page.setViewportSize(PHONE);
    await app.open("view=encode");
    for (const { key } of (await registry(page)).algorithms.filter(({ key }) => key !== "custom")) {
      for (const view of ["build", "encode", "decode"]) {
        await app.go(`${input(key)}&view=${view}&step=0`);
        expect.soft((await page.locator(".stage").boundingBox()).y, `${key} ${view}`).toBeLessThanOrEqual(160);
      }
    }
    await app.go(`${input("vitter")}&step=0`);
    const lowest = await app.slider.evaluate(async (slider) => {
      let lowest = 0;
      for (let step = 0; step <= Number(slider.max); step += 7) {
        slider.value = step;
        slider.dispatchEvent(new Event("input", { bubbles: true }));
        await new Promise((resolve) => setTimeout(resolve));
        lowest = Math.max(lowest, document.querySelector(".player").getBoundingClientRect().bottom);
      }
      return lowest;
    });
    expect(lowest).toBeLessThanOrEqual(PHONE.height);
  });

  test("two trees of a sentence are each whole", async ({ app, page }) => {
    for (const size of Object.values(SIZES)) {
      await page.setViewportSize(size);
      await app.open(`${SENTENCE}&view=compare`);
      await expect(app.role("table", "Comparison")).toBeVisible();
      await app.click("Two trees");
      await expect(app.tree.locator(".leaf")).toHaveCount(54);
      await expect(page.locator(".overview")).toHaveCount(0);
      expect(await page.evaluate(pictureFaults)).toEqual([]);
    }
  });

  test("an adaptive tree uses the stage before it has grown", async ({ app, page }) => {
    await app.open("algo=vitter&text=mississippi+river&step=90");
    const [tree, stage] = await Promise.all([app.tree.locator("> g").boundingBox(), page.locator(".stage").boundingBox()]);
    expect(tree.height / stage.height).toBeGreaterThan(0.85);
    expect(tree.width / stage.width).toBeGreaterThan(0.45);
  });
});

test("no node leaves the stage during a glide", async ({ app, page }) => {
  await app.open(`${SENTENCE}&present=1&step=68`);
  await page.evaluate(() => {
    window.watched = { frames: 0, overshoot: 0 };
    (function watch() {
      const stage = document.querySelector("svg.tree").getBoundingClientRect();
      for (const body of document.querySelectorAll(".gliding [data-node]:not([opacity]) .body")) {
        const { left, right, top, bottom } = body.getBoundingClientRect();
        window.watched.overshoot = Math.max(window.watched.overshoot, stage.left - left, right - stage.right, stage.top - top, bottom - stage.bottom);
      }
      window.watched.frames += document.querySelectorAll(".gliding").length;
      requestAnimationFrame(watch);
    })();
  });
  for (let step = 0; step < 11; step++) {
    await press(page, "ArrowRight");
    await app.settled();
  }
  const { frames, overshoot } = await page.evaluate(() => window.watched);
  expect(frames).toBeGreaterThan(10);
  expect(overshoot).toBe(0);
});

test("the first screen has few controls, and one invitation", async ({ app, page }) => {
  await app.open();
  await expect(page.locator("#app :is(button, select, textarea, input, a):not(.side *):visible")).toHaveCount(29);
  await expect(page.getByText("Watch it being built")).toBeVisible();
  await expect(app.button("Zoom in")).toBeHidden();
  await app.tree.hover();
  await expect(app.button("Zoom in")).toBeVisible();
  await page.getByText("Watch it being built").click();
  await expect(app.slider).toHaveValue("0");
  await app.click("Last step");
  await expect(page.getByText("Watch it being built")).toHaveCount(0);
});

test("three figures are shown, More figures has the rest, and a short exact value is not rounded", async ({ app }) => {
  // Cover and Thomas's dyadic source, one level deeper: its entropy and its average length are both 31/16.
  await app.open("weights=16+8+4+2+1+1");
  await expect(app.figures.locator("b")).toHaveText(["62", "1.9375", "1.9375"]);
  await app.click("More figures");
  await app.click("1 Kraft sum");
  await expect(app.box("Working")).toHaveValue(/^K = .* = 1$/);
});

test("a heading sorts the Codewords table upwards, downwards and back", async ({ app }) => {
  await app.open("weights=b:9,a:1/2,c:10,d:2");
  for (const [heading, symbols] of [["Weight", "adbc"], ["Weight", "cbda"], ["Weight", "bacd"], ["Symbol", "abcd"], ["Length", "cbad"], ["Codeword", "cadb"]]) {
    await app.click(heading);
    await expect(app.column(1)).toHaveText([...symbols]);
  }
});

test("a long table takes the height that there is, in whole rows", async ({ app, page }) => {
  await app.open(SENTENCE);
  const { y, height } = await page.locator(".rows").boundingBox();
  const bottoms = await app.rows.evaluateAll((rows) => rows.map((row) => row.getBoundingClientRect().bottom));
  const whole = bottoms.filter((bottom) => bottom <= y + height + 1.5);
  expect(whole.length).toBeGreaterThanOrEqual(17);
  expect(y + height - whole.at(-1)).toBeLessThan(1.5);
});

test("the Weights box shows a short list whole", async ({ app }) => {
  await app.open(`${new URLSearchParams({ weights: "a 45\nb 13\nc 12\nd 16\ne 9\nf 5" })}`);
  expect(await app.box("Weights").evaluate((box) => box.scrollHeight - box.clientHeight)).toBeLessThanOrEqual(1);
});

test("an illegal tail raises its alert when the walk gets there", async ({ app }) => {
  await app.open("view=decode&bits=011011&step=5");
  await expect(app.alert).toHaveCount(0);
  await app.click("Next step");
  await expect(app.alert).toContainText("end inside a codeword");
});

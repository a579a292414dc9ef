import { writeFileSync } from "node:fs";
import { COSTS, expect, test } from "./fixtures.js";
import { withWebKit } from "./webdriver.js";

const CAPTION = '#app [aria-label="Caption"]';
const named = (name) => `#app [aria-label="${name}"]`;

test("the main flows run in WebKit", async ({ site, host }, info) => {
  test.skip(process.platform !== "linux", "WebKitGTK's driver is for Linux.");
  test.slow();
  await withWebKit(async (browser) => {
    const caption = () => expect.poll(() => browser.read(CAPTION));

    await test.step("each algorithm", async () => {
      for (const [link, bits] of COSTS) {
        await browser.go(`${site}#${link}`);
        await caption().toContain(`${bits} bits`);
        await browser.click(named("Previous step"));
        await caption().not.toContain(`${bits} bits`);
        expect(await browser.run(() => document.querySelector("[data-node]").getBoundingClientRect().width)).toBeGreaterThan(10);
      }
    });

    await test.step("typing", async () => {
      await browser.go(site);
      await caption().toContain("23 bits");
      await expect.poll(() => browser.run(() => !document.querySelector("#still"))).toBe(true);
      expect(await browser.run(() => document.querySelector(".language option:checked").textContent)).toBe("English");
      await browser.type("#app #text", "A");
      await caption().toContain("24 bits");
    });

    await test.step("opening a file", async () => {
      writeFileSync(info.outputPath("weights.csv"), "letter,count\na,45\nb,13\nc,12\nd,16\ne,9\nf,5\n");
      await browser.type("#app [type=file]", info.outputPath("weights.csv"));
      await caption().toContain("224 bits");
    });

    await test.step("an export, copied as a picture", async () => {
      await browser.go(`${site}#export=preorder`);
      await expect.poll(() => browser.read("#exported", "value")).toBe("2 *A**CD*BR");
      await browser.go(`${site}#export=png`);
      await browser.find("#exported");
      await browser.run(() => ([...document.querySelectorAll("button")].find((button) => button.textContent === "Copy").id = "copy"));
      await browser.click("#copy");
      await expect.poll(() => browser.read(".report")).toBe("Copied.");
    });

    await test.step("an embed of the single file", async () => {
      const course = await host({ rewrite: () => `<!doctype html><iframe width="800" height="560" src="${site}huffscope.html#step=2&embed=1"></iframe>` });
      await browser.go(course.url);
      await browser.enter("iframe");
      await browser.click(named("Next step"));
      await caption().toContain("Merge C (1) and D (1)");
    });
  });
});

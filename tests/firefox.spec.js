import puppeteer from "puppeteer-core";
import { firefox } from "../scripts/lib/browsers.js";
import { COSTS, expect, test } from "./fixtures.js";

test("each algorithm runs in Firefox", async ({ site }) => {
  test.slow();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: firefox, timeout: 120_000 });
  try {
    const [page, faults] = [await browser.newPage(), []];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    const caption = () => page.$eval('[aria-label="Caption"]', (element) => element.textContent);
    for (const [link, bits] of COSTS) {
      await page.goto("about:blank");
      await page.goto(`${site}#${link}`);
      await page.waitForSelector("#app [data-node]");
      expect(await caption()).toContain(`${bits} bits`);
      await page.click('[aria-label="Previous step"]');
      await expect.poll(caption).not.toContain(`${bits} bits`);
      // The click has started to fetch the other parts, and Firefox logs an error if the page is left before they arrive.
      await page.waitForNetworkIdle();
    }
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});

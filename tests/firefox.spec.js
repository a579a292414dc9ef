import puppeteer from "puppeteer-core";
import { firefox } from "../scripts/lib/browsers.js";
import { expect, test } from "./fixtures.js";

test("each algorithm runs in Firefox", async ({ site }) => {
  test.slow();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: firefox, timeout: 120_000 });
  try {
    const [page, faults] = [await browser.newPage(), []];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    const caption = () => page.$eval('[aria-label="Caption"]', (element) => element.textContent);
    const statics = Object.entries({ huffman: 87, fano: 89, shannon: 102, fixed: 117, limited: 87, "custom&lengths=2,2,2,3,3": 89 });
    const links = [...statics.map(([algo, bits]) => [`algo=${algo}&weights=15+7+6+6+5`, bits]), ["algo=fgk&text=aardvark", 38], ["algo=vitter&text=aardvark", 40]];
    for (const [link, bits] of links) {
      await page.goto("about:blank");
      await page.goto(`${site}#${link}`);
      await page.waitForSelector("[data-node]");
      expect(await caption()).toContain(`${bits} bits`);
      await page.click('[aria-label="Previous step"]');
      await expect.poll(caption).not.toContain(`${bits} bits`);
    }
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
  }
});

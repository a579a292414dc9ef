// Takes the manual's pictures from the release build.
import { chromium } from "@playwright/test";
import { readFileSync } from "node:fs";
import { chromium as launchOptions } from "../scripts/lib/browsers.js";
import { serve } from "../scripts/lib/server.js";

const CLRS = "weights=a:45,b:13,c:12,d:16,e:9,f:5";
const SITE = "https://example.org/";

/** @type {Record<string, { link: string, button?: string, file?: string }>} */
const PICTURES = {
  build: { link: `${CLRS}&step=9` },
  rules: { link: "weights=.4+.2+.2+.1+.1&layout=columns&book=sayood", button: "Rules" },
  arithmetic: { link: "algo=arithmetic&weights=A:.3,B:.5,C:.2&text=BACB" },
  lz77: { link: "algo=lz77&text=cabracadabrarrarrad&window=7&ahead=6&step=13" },
  check: { link: "view=practice&weights=a:6,b:3,c:2,d:1&answer=a:00,b:01,c:10,d:11" },
  assignment: { link: "view=assignment&seed=7&kinds=huffman,encode&count=2&tries=!%0A" },
  class: { link: "view=practice&task=check&weights=x:6,y:3,z:1", file: "crates/cli/tests/files/moodle.csv" },
  share: { link: `${CLRS}&step=9`, button: "Share" },
};

const [server, browser] = [await serve(), await chromium.launch(launchOptions)];
for (const [name, { link, button, file }] of Object.entries(PICTURES)) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: "reduce", serviceWorkers: "block" });
  // The links in the pictures should not show a local address.
  await page.route(`${SITE}**`, async (route) => route.fulfill({ response: await route.fetch({ url: route.request().url().replace(SITE, server.url) }) }));
  await page.goto(`${SITE}#${link}`);
  await page.locator("#app .page:not(.stale)").waitFor();
  if (button) await page.getByRole("button", { name: button }).click();
  if (file) await page.getByLabel("Open file").setInputFiles({ name: "responses.csv", mimeType: "text/csv", buffer: readFileSync(file) });
  await page.waitForTimeout(1000);
  await page.screenshot({ path: `docs/images/${name}.png` });
  await page.close();
}
await browser.close();
server.close();

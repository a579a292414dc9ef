// How soon the first tree shows on a slow line and a slow phone, against a page that holds only its SVG.
import { chromium } from "@playwright/test";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium as launchOptions } from "../../scripts/lib/browsers.js";
import { serve } from "../../scripts/lib/server.js";

const RUNS = 9;
const LINE = { offline: false, latency: 60, downloadThroughput: 9e6 / 8, uploadThroughput: 9e6 / 8 };

const [browser, folder] = [await chromium.launch(launchOptions), mkdtempSync(join(tmpdir(), "huffscope-"))];
const [site, plain] = [await serve({ gzips: true }), await serve({ root: folder, gzips: true })];

/**
 * @param {string} name
 * @param {string} markup
 */
function writePage(name, markup) {
  writeFileSync(join(folder, name), markup);
  writeFileSync(join(folder, `${name}.gz`), gzipSync(markup));
}

/** @param {string} link */
async function writePlainPage(link) {
  const page = await browser.newPage();
  await page.goto(`${site.url}#${link}&export=svg`);
  writePage("index.html", `<!doctype html><link rel="icon" href="data:,"><div class="tree">${await page.locator("#exported").inputValue()}</div>`);
  await page.close();
}

/** Runs in the page: notes the end of the first frame that has a tree in it. */
function watch() {
  const hasTree = () => [...document.querySelectorAll(".tree text")].some((text) => text.checkVisibility({ visibilityProperty: true }));
  const look = () => (hasTree() ? setTimeout(() => console.debug(`tree ${performance.now()}`)) : requestAnimationFrame(look));
  requestAnimationFrame(look);
}

/**
 * @param {string} url
 * @returns {Promise<number>} In milliseconds, with nothing cached.
 */
async function firstTree(url) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const devtools = await page.context().newCDPSession(page);
  // The new tab's own start would count on both sides, and flatter the ratio.
  await page.waitForTimeout(1500);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", LINE);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.addInitScript(watch);
  const [message] = await Promise.all([page.waitForEvent("console", (message) => message.text().startsWith("tree ")), page.goto(url, { waitUntil: "commit" })]);
  await page.context().close();
  return Number(message.text().split(" ")[1]);
}

const PERMALINK = "weights=a:45,b:13,c:12,d:16,e:9,f:5&step=9";
writePage("alone.html", readFileSync("dist/index.html", "utf8").replace(/<link rel="preload"[^>]*>|<script src=[^>]*><\/script>/g, ""));
for (const [what, link, url] of [
  ["A permalink's first tree", PERMALINK, `${site.url}#${PERMALINK}`],
  ["The opening example", "", site.url],
  ["Its HTML with no program", "", `${plain.url}alone.html`],
]) {
  await writePlainPage(link);
  /** @type {number[][]} */
  const runs = [];
  for (let run = 0; run < RUNS; run++) runs.push([await firstTree(url), await firstTree(plain.url)]);
  const [ours, theirs] = [0, 1].map((side) => runs.map((run) => run[side]).sort((a, b) => a - b)[RUNS >> 1]);
  console.log(`${what}, cold: ${ours.toFixed(0)} ms, ${(ours / theirs).toFixed(2)}× the plain page's ${theirs.toFixed(0)} ms`);
}

rmSync(folder, { recursive: true });
await browser.close();
site.close();
plain.close();

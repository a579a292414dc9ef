// The figures that are measured in Chromium, on the release build.
import { chromium } from "@playwright/test";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deflateRawSync, gzipSync } from "node:zlib";
import { chromium as launchOptions } from "../../scripts/lib/browsers.js";
import { serve } from "../../scripts/lib/server.js";

const alice = `${process.env.HUFFSCOPE_CORPUS}/alice29.txt`;
if (!existsSync(alice)) console.log("No alice29.txt in $HUFFSCOPE_CORPUS: a text of 73 symbols stands in for it.");
const book = existsSync(alice)
  ? readFileSync(alice, "utf8")
  : Array.from({ length: 150_000 }, (_, at) => String.fromCharCode(48 + Math.floor(73 * ((at * 0.6180339887) % 1) ** 3))).join("");

const [server, browser, folder] = [await serve(), await chromium.launch(launchOptions), mkdtempSync(join(tmpdir(), "huffscope-"))];
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
const devtools = await page.context().newCDPSession(page);

/** @type {(values: number[], share: number) => number} */
const quantile = (values, share) => [...values].sort((a, b) => a - b)[Math.ceil(share * values.length) - 1];
/** @type {(value: number) => string} */
const ms = (value) => `${value.toFixed(1)} ms`;

/** @param {string} fragment */
async function open(fragment) {
  await page.goto("about:blank");
  await page.goto(`${server.url}#${fragment}`);
  await page.locator("#app :is([data-node], #answer)").first().waitFor();
  await page.evaluate(() => {
    document.body.dataset.longest = "0";
    new PerformanceObserver((tasks) => {
      document.body.dataset.longest = String(Math.max(Number(document.body.dataset.longest), ...tasks.getEntries().map((task) => task.duration)));
    }).observe({ type: "longtask" });
  });
}

/** The browser reports no task under 50 ms, so that is the least. */
async function longestTask() {
  await page.waitForTimeout(300);
  return Math.max(50, await page.evaluate(() => Number(document.body.dataset.longest)));
}

/**
 * Script and layout for each of some inputs to a control, up to a forced layout of the result.
 * @param {string} selector
 * @param {string[]} values
 */
const inputs = (selector, values) =>
  page.locator(selector).evaluate(async (/** @type {HTMLInputElement} */ control, values) => {
    const times = [];
    const shown = () => `${document.querySelector(".canvas")?.textContent}${document.querySelectorAll(".gliding").length}`;
    for (const value of values) {
      await new Promise((resolve) => setTimeout(resolve, 900));
      const [start, before] = [performance.now(), shown()];
      console.timeStamp("input");
      control.value = value;
      control.dispatchEvent(new Event("input", { bubbles: true }));
      // Yew may finish drawing in a later task.
      const isDrawn = () => shown() !== before && !document.querySelector(".stale");
      for (let turn = 0; turn < 20; turn++) await null;
      while (!isDrawn()) await new Promise((resolve) => setTimeout(resolve));
      document.body.getBoundingClientRect();
      console.timeStamp("drawn");
      times.push(performance.now() - start);
    }
    return times;
  }, values);

/**
 * Opens a file, and times that to the finished table; and a plain loop over the same file, if asked.
 * @param {string | Buffer} text
 * @param {boolean} [compare]
 */
async function openFile(text, compare = false) {
  const path = join(folder, "sample.txt");
  writeFileSync(path, text);
  const timing = page.evaluate(async (compare) => {
    /** @type {File} */
    const file = await new Promise((resolve) => {
      addEventListener("change", (event) => resolve(/** @type {any} */ (event.target).files[0]), { capture: true, once: true });
    });
    const start = performance.now();
    while (!document.querySelector(".notes .notice, .class") || document.querySelector(".stale")) await new Promise((resolve) => setTimeout(resolve, 2));
    document.body.getBoundingClientRect();
    const ours = performance.now() - start;
    if (!compare) return [ours, 0];
    await new Promise((resolve) => setTimeout(resolve, 1000));
    const [again, counts] = [performance.now(), new Map()];
    for (const character of new TextDecoder().decode(await file.arrayBuffer())) counts.set(character, (counts.get(character) ?? 0) + 1);
    return [ours, performance.now() - again];
  }, compare);
  await page.getByLabel("Open file").setInputFiles(path);
  return timing;
}

const LAYOUT = ["UpdateLayoutTree", "Layout"];
const SCRIPT_AND_LAYOUT = ["EventDispatch", "FunctionCall", "RunMicrotasks", "FireAnimationFrame", "TimerFire", ...LAYOUT];

/** @typedef {{ name: string, ts: number, dur?: number }} TraceEvent */

/**
 * @param {() => Promise<unknown>} during
 * @returns {Promise<TraceEvent[]>}
 */
async function trace(during) {
  await browser.startTracing(page, { categories: ["devtools.timeline"] });
  await during();
  return JSON.parse(String(await browser.stopTracing())).traceEvents;
}

/**
 * The time that the main thread spent on some kinds of event, in each stretch of a trace.
 * @param {TraceEvent[]} events
 * @param {string[]} kinds
 * @param {string} boundary The event that ends one stretch and starts the next.
 */
function stretches(events, kinds, boundary) {
  const counted = [...kinds, boundary];
  const times = [0];
  let busyUntil = 0;
  for (const { name, ts, dur = 0 } of events.filter((event) => counted.includes(event.name)).sort((a, b) => a.ts - b.ts)) {
    // Nested events count once, and one that spans a boundary is cut there.
    if (name === boundary) {
      const overhang = Math.max(0, busyUntil - ts) / 1000;
      times[times.length - 1] -= overhang;
      times.push(overhang);
    } else {
      times[times.length - 1] += Math.max(0, ts + dur - Math.max(ts, busyUntil)) / 1000;
      busyUntil = Math.max(busyUntil, ts + dur);
    }
  }
  return times;
}

/**
 * A frame's work ends where painting starts.
 * @param {() => Promise<void>} during
 */
const frames = async (during) => stretches(await trace(during), SCRIPT_AND_LAYOUT, "PrePaint").filter((time) => time > 0);

const fifty = Array.from({ length: 50 }, (_, at) => String.fromCharCode(65 + at).repeat(1 + (at % 7))).join("");
const typed = Array.from({ length: 21 }, (_, keys) => fifty + "AHOVCJQXELSZGNUBIPWDK".slice(0, keys + 1));
for (const algo of ["huffman", "fano", "fgk", "vitter"]) {
  await open(String(new URLSearchParams({ algo, text: fifty })));
  await page.locator("#text").click();
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  const events = await trace(() => inputs("#text", typed));
  const [[first, ...keys], [, ...layouts]] = [SCRIPT_AND_LAYOUT, LAYOUT].map((kinds) => stretches(events, kinds, "TimeStamp").filter((_, at) => at % 2 === 1));
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  console.log(`A keystroke, 50 symbols, CPU slowed 4×, ${algo}: median ${ms(quantile(keys, 0.5))}, slowest ${ms(quantile(keys, 1))}, a page's first ${ms(first)}`);
  console.log(`Its style and layout alone: median ${ms(quantile(layouts, 0.5))}`);
}

await open("");
await openFile(book);
await inputs("[type=range]", ["170"]);

await page.getByRole("button", { name: "Play" }).click();
const playing = await frames(() => page.waitForTimeout(20_000));
await page.getByRole("button", { name: "Pause" }).click();
await page.waitForTimeout(1500);
const paused = await frames(() => page.waitForTimeout(2000));
console.log(`Animation, 73 symbols: 95% of ${playing.length} frames within ${ms(quantile(playing, 0.95))}; ${paused.length} frames of work while paused`);

await page.getByRole("button", { name: "Vitter" }).click();
await page.getByText("bits in fixed codes", { exact: true }).waitFor();
const seeks = await inputs("[type=range]", ["1000003", "17", "2000003", "500000", "1500007"]);
console.log(`Any step of that text under Vitter: median ${ms(quantile(seeks, 0.5))}, slowest ${ms(quantile(seeks, 1))}`);

const long = book.repeat(Math.floor(1e7 / book.length));
for (const [script, text] of [["English", long], ["Cyrillic", long.slice(0, 55e5).replace(/[a-z]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 975))]]) {
  /** @type {number[][]} */
  const runs = [];
  for (let run = 0; run < 3; run++) runs.push(await open("").then(() => openFile(text, true)));
  const [ours, plain] = [0, 1].map((side) => quantile(runs.map((run) => run[side]), 0.5));
  console.log(`Opening 10 MB of ${script}: ${ms(ours)}, ${(ours / plain).toFixed(2)}× the plain loop's ${ms(plain)}`);
}
for (const algo of ["arithmetic", "tunstall", "lz77", "lz78", "lzw"]) {
  await open(`algo=${algo}`);
  const [picture] = await openFile(long);
  console.log(`Coding 10 MB, ${algo}: picture ${ms(picture)}, longest task ${ms(await longestTask())}`);
}
await open("");
await openFile(long.repeat(10));
console.log(`Opening 100 MB: longest task ${ms(await longestTask())}`);

/**
 * An optimal code with the digits that `seed` gives it, a bit for each merge.
 * @param {[string, number][]} weights
 * @param {number} seed
 */
function codewordsFor(weights, seed) {
  const trees = weights.map(([symbol, weight]) => ({ weight, codewords: [[symbol, ""]] }));
  for (let join = 0; trees.length > 1; join++) {
    const pair = trees.sort((a, b) => a.weight - b.weight).splice(0, 2);
    const codewords = pair.flatMap((tree, side) => tree.codewords.map(([symbol, rest]) => [symbol, (side ^ ((seed >> join) & 1)) + rest]));
    trees.push({ weight: pair[0].weight + pair[1].weight, codewords });
  }
  return trees[0].codewords;
}

/** @type {[string, number][]} */
const problem = [..."etaoinshrdl"].map((symbol, at) => [symbol, [12, 9, 8, 8, 7, 7, 6, 6, 6, 4, 4][at]]);
for (const codes of [32, 1024]) {
  const students = Array.from({ length: 2000 }, (_, student) => {
    const entries = codewordsFor(problem, student % codes).map(([symbol, codeword]) => `${symbol} = ${codeword}`);
    if (student % 10 < 3) entries[0] += "0";
    // Each student's text is another, so that each has to be read.
    entries.push(...entries.splice(0, student % entries.length));
    entries.push(...entries.splice(1, Math.floor(student / 11) % 10));
    return `Student ${student},"${[entries.join(", "), entries.join("\n"), `My answer is ${entries.join(", ")}. Thanks`][student % 3]}"\n`;
  });
  /** @type {number[]} */
  const times = [];
  for (let run = 0; run < 3; run++) {
    await open(`view=practice&task=check&weights=${problem.map((entry) => entry.join(":"))}`);
    times.push((await openFile(`Name,Response 1\n${students.join("")}`))[0]);
  }
  console.log(`Grading a class of 2,000 with ${codes} different trees: ${ms(quantile(times, 0.5))}, longest task ${ms(await longestTask())}`);
}

const words = book.split(/(?<= )/);
const shuffled = Array.from({ length: 5e6 }, (_, at) => words[(Math.imul(at, at * 40_503 + 7919) >>> 7) % words.length]).join("");
const packed = gzipSync(shuffled);
await open("");
console.log(`Looking inside ${(packed.length / 2 ** 20).toFixed(1)} MB of gzip: ${ms((await openFile(packed))[0])}`);

const many = Array.from({ length: 65_536 }, (_, at) => `${at.toString(36)} `.repeat(1 + (at % 5))).join("");
for (const algo of ["huffman", "fano", "shannon", "fixed", "limited", "fgk", "vitter"]) {
  await open(`algo=${algo}&symbols=words`);
  const [picture] = await openFile(many);
  const last = Number(await page.locator("[type=range]").getAttribute("max"));
  const steps = await inputs("[type=range]", [0, 0.01, 0.3, 0.6, 0.99].map((share) => String(2 + Math.floor(share * last))));
  const elements = await page.locator("*").count();
  console.log(`65,536 symbols, ${algo}: picture ${ms(picture)}, slowest step ${ms(quantile(steps, 1))}, ${elements} elements, longest task ${ms(await longestTask())}`);
}

/** @type {Map<string, number>} */
const blocked = new Map();
/** @type {(name: string, action: () => Promise<unknown>) => Promise<void>} */
async function watch(name, action) {
  await page.evaluate(() => (document.body.dataset.longest = "0"));
  await action();
  await page.waitForTimeout(300);
  await page.locator(".working.notice").waitFor({ state: "detached" });
  blocked.set(name, Math.max(await longestTask(), blocked.get(name) ?? 0));
}
/** @type {(name: string) => Promise<void>} */
const click = (name) => watch(name, () => page.getByRole("button", { name, exact: true }).click());
for (const algo of ["huffman", "vitter"]) {
  await open(`algo=${algo}&symbols=words`);
  await openFile(many);
  for (const name of ["Encode", "Decode", "Compare", "Why it works", "Build", "Export"]) await click(name);
  const menu = page.getByRole("combobox", { name: "Format" });
  for (const format of await menu.locator("option").allTextContents()) await watch(format, () => menu.selectOption({ label: format }));
  for (const name of ["Close", "Weights"]) await click(name);
}
await open("");
await watch("a table of weights", () => openFile(Array.from({ length: 65_536 }, (_, at) => `s${at.toString(36)},${1 + ((at * 7919) % 10_007)}\n`).join("")));
await open("");
await watch("a link of 1 MB", () => page.goto(`${server.url}#text-z=${deflateRawSync(long.slice(0, 1e6)).toString("base64url")}`));
const worst = [...blocked].sort((a, b) => b[1] - a[1]).slice(0, 4);
console.log(`65,536 symbols, every view and export, longest tasks: ${worst.map(([name, time]) => `${name} ${ms(time)}`).join(", ")}`);
await watch("editing", () => page.locator("#text").click());
console.log(`Clicking into a box that holds 1 MB: longest task ${ms(blocked.get("editing") ?? 0)}`);
await click("Edit all of it");
console.log(`Asking to edit all of it: longest task ${ms(blocked.get("Edit all of it") ?? 0)}`);

rmSync(folder, { recursive: true });
await browser.close();
server.close();

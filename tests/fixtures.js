// Every test gets the release build under a sub-path, and fails on a console error or a request to another origin.
import { test as base, expect } from "@playwright/test";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { serve } from "../scripts/lib/server.js";

export { expect };

export const alice = `${process.env.HUFFSCOPE_CORPUS ?? "../shared/corpus"}/alice29.txt`;
export const hasAlice = existsSync(alice);
export const PHONE = { width: 390, height: 844 };

/** The page, or a frame with the page in it, by the names that a screen reader has for its parts. */
export function parts(root) {
  const role = (kind, name) => root.getByRole(kind, { name, exact: true });
  const tree = root.locator('svg[aria-label="Code tree"]');
  const table = role("table", "Codewords");
  return {
    role,
    tree,
    button: (name) => role("button", name),
    click: (name) => role("button", name).click(),
    box: (name) => role("textbox", name),
    choose: (name, value) => role("combobox", name).selectOption(value),
    /** Chooses in one of the lists of Settings. */
    set: async (name, value) => {
      await role("button", "Settings").click();
      await role("combobox", name).selectOption(value);
      await role("button", "Settings").click();
    },
    caption: role("status", "Caption"),
    verdict: role("status", "Verdict"),
    alert: root.getByRole("alert"),
    slider: role("slider", "Step"),
    figures: root.locator(".totals"),
    exported: root.locator("#exported"),
    rows: table.locator("tbody tr"),
    column: (number) => table.locator(`tbody td:nth-child(${number})`),
    codewords: table.locator("tbody td:nth-child(3)"),
    leaf: (symbol) => tree.getByRole("treeitem", { name: new RegExp(`^Symbol ${symbol},`) }),
    node: (name) => tree.getByRole("treeitem", { name }),
    settled: () => expect(root.locator(".gliding, .working.notice")).toHaveCount(0),
    file: (name, content) => root.getByLabel("Open file").setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) }),
  };
}

export const test = base.extend({
  site: [
    async ({ browserName }, use) => {
      const server = await serve({ base: `/courses/${browserName}/` });
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],
  /** Console errors that a test provokes on purpose. */
  provoked: [/$^/, { option: true }],
  /** Starts more servers, and allows requests to them. */
  host: async ({ context, site, provoked }, use) => {
    const [faults, servers] = [[], []];
    const origins = () => [site, ...servers.map((server) => server.url)].map((url) => new URL(url).origin);
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("request", (request) => {
      if (/^http/.test(request.url()) && !origins().includes(new URL(request.url()).origin)) faults.push(`requested ${request.url()}`);
    });
    await use(async (options) => servers[servers.push(await serve(options)) - 1]);
    servers.forEach((server) => server.close());
    expect(faults.filter((fault) => !provoked.test(fault))).toEqual([]);
  },
  app: async ({ page, site, host }, use) => {
    const open = async (fragment = "", url = site) => {
      await page.goto("about:blank");
      await page.goto(`${url}#${fragment}`);
      await page.locator("#app .page:not(:has(.working.notice))").waitFor();
      // The stage draws just after the page around it, once it knows its size.
      await expect(page.locator("#still, #app .canvas:empty")).toHaveCount(0);
    };
    /** Goes to another link without loading the page again. */
    const go = async (fragment) => {
      await page.evaluate(async (fragment) => {
        location.hash = fragment;
        do {
          for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
        } while (document.querySelector(".working.notice"));
      }, fragment);
    };
    await use({ ...parts(page), open, go, host });
  },
});

/** Each algorithm's key and views, from the program in an open page. */
export const registry = (page) => page.evaluate(() => JSON.parse(window.huffscopeProgram.registry()));

/** Presses a key and, as a person would, lets the page draw before the next. */
export async function press(page, key) {
  await page.keyboard.press(key);
  await page.evaluate(async () => {
    for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
  });
}

const axe = createRequire(import.meta.url).resolve("axe-core/axe.min.js");

/** By every rule, or only by the one that is named. */
export async function violations(page, rule) {
  if (!(await page.evaluate(() => "axe" in window))) await page.addScriptTag({ path: axe });
  const options = { resultTypes: ["violations"], ...(rule ? { runOnly: [rule] } : { rules: { "target-size": { enabled: true } } }) };
  const found = await page.evaluate((options) => window.axe.run(options), options);
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)} ${nodes[0].failureSummary}`);
}

/** The smallest text on screen under `selector`, in pixels. */
export const smallestText = (page, selector) =>
  page.locator(selector).evaluate((root) => {
    const shown = [...root.querySelectorAll("*")].filter((element) => element.checkVisibility() && element.localName !== "title");
    const texts = shown.filter((element) => [...element.childNodes].some((node) => node.nodeType === 3 && node.data.trim()));
    return Math.min(...texts.map((text) => parseFloat(getComputedStyle(text).fontSize) * (text.getScreenCTM?.().a ?? 1)));
  });

/** One link for each view that looks different from the others. */
export const VIEWS = [
  "", "step=5", "radix=3&step=2", "algo=fano&step=3", "algo=shannon&step=5", "algo=elias&step=5", "algo=fixed", "algo=limited&step=7", "view=encode&step=8",
  "view=decode&bits=011011", "view=decode&canonical=1&lookup=1&step=5", "algo=fgk&text=bcbaabw&step=45", "algo=vitter&text=bcbaabw&board=1",
  "algo=vitter&text=bcbaabw&view=encode&step=11", "algo=fgk&text=bcbaabw&view=decode&step=16", "algo=custom&code=0,01,10&weights=3+2+1",
  "algo=custom&code=0,01,10&view=decode&bits=01010", "view=compare", "view=compare&compare=trees", "algo=rle&view=encode&step=4", "algo=fgk&text=bcbaabw&view=compare",
  ...["count", "full", "exchange", "induction", "bound", "work"].map((name) => `view=why&experiment=${name}&step=2`),
  "view=practice", "view=practice&task=vitter&seed=1", "view=practice&answer=*A**BR*CD", "view=worksheet", "view=assignment", "view=assignment&tries=!%0A=1%0A&summary=1", "export=svg", "export=handout",
  "layout=sideways&step=7", "layout=columns&step=9", "algo=fano&layout=columns&step=3", "view=encode&pack=lsb", "view=decode&pack=msb",
  "algo=custom&sample=gzip&step=30", "algo=custom&sample=jpeg", "export=gzip",
  "algo=custom&code=a:0,b:100,c:?,d:?,e:?&text=abcccdde&step=2", "algo=custom&code=0,10,11", "view=practice&task=which&seed=1", "weights=.9+.1&view=why&experiment=bound",
  "algo=arithmetic&step=3", "algo=arithmetic&register=8&view=decode&step=4", "algo=arithmetic&view=why", "algo=golomb&text=3+8+0", "algo=tunstall&view=encode&step=2",
  "algo=lz77&step=15", "algo=lzw&view=decode&step=4", "algo=lz78&view=practice&seed=1",
  "present=1", "embed=1&show=input,table,procedure", "text=", "weights=a:-1",
];

/** A link for each algorithm, and what its code costs in bits. */
export const COSTS = [
  ...Object.entries({ huffman: 87, fano: 89, shannon: 102, elias: 141, fixed: 117, limited: 87, "custom&lengths=2,2,2,3,3": 89 }).map(([algo, bits]) => [`algo=${algo}&weights=15+7+6+6+5`, bits]),
  ["algo=fgk&text=aardvark", 38],
  ["algo=vitter&text=aardvark", 40],
  ["algo=rle&text=aardvark", 84],
  ["algo=lz77&window=7&ahead=6&text=cabracadabrarrarrad", 112],
  ["algo=arithmetic&weights=A:.3,B:.5,C:.2&text=BACB&tag=shortest", 4],
];

export const AWKWARD = `<&"'\\%_#\${}~^|=+-@, \n\u001aé😀[*]`;
export const awkward = (rest) => `${new URLSearchParams({ text: AWKWARD })}&${rest}`;
export const PRINTABLE = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at)).join("");

export async function exported(app, fragment) {
  await app.open(fragment);
  await expect(app.exported).toBeVisible();
  return app.exported.inputValue();
}

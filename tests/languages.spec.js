import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { PHONE, VIEWS, expect, test } from "./fixtures.js";
import { translate } from "./translator.js";

const TAGS = ["es", "ru", "zh"];
const caption = (page) => page.locator(".caption[role=status]");
const open = (app, ...link) => app.open(...link).then(app.settled);

test("a translator leaves every step current", async ({ app, page, context, site }) => {
  const plain = await context.newPage();
  await plain.goto(`${site}#text=ABRACADABRA&step=0`);
  await app.open("text=ABRACADABRA&step=0");
  const text = (page) => page.locator(".captions, .side, .player").allTextContents();
  for (let step = 1; step <= 18; step++) {
    await page.evaluate(translate);
    for (const each of [page, plain]) await each.getByRole("button", { name: "Next step" }).click();
    await expect(plain.getByText(`Step ${step} of 18`)).toBeVisible();
    await expect.poll(() => text(page)).toEqual(await text(plain));
  }
});

test("a translator is asked to leave symbols, codewords, bits and exports, and nothing else", async ({ app }) => {
  const translates = (locator) => locator.first().evaluate((element) => element.closest("[translate]")?.getAttribute("translate") !== "no");
  await app.open("view=encode&step=8&export=preorder");
  const kept = [app.caption.locator("bdi", { hasText: /^[01]+$|^[A-Z]$/ }), app.tree.getByText("A", { exact: true }), app.codewords.getByText("110"), app.box("Text"), app.box("Export text")];
  for (const locator of kept) expect(await translates(locator), String(locator)).toBe(false);
  for (const locator of [app.caption, app.button("Encode"), app.role("columnheader", "Weight")]) expect(await translates(locator), String(locator)).toBe(true);
});

test("the chooser sets the link and the page's language, and fetches only that catalogue", async ({ app, page, context }) => {
  const fetched = new Set();
  context.on("request", (request) => request.url().endsWith(".txt") && fetched.add(request.url().split(".").at(-2)));
  await app.open();
  expect([...fetched]).toEqual([]);
  await app.choose("Language", "ru");
  await expect(caption(page)).toHaveText("Стоимость кода — 23 бита, или 2,091 бит на символ; у равномерного кода — 33.");
  await expect(page.locator("html")).toHaveAttribute("lang", "ru");
  await expect(page).toHaveURL(/lang=ru/);
  await page.evaluate(() => navigator.serviceWorker.ready);
  expect([...fetched]).toEqual(["ru"]);
  await page.goBack();
  await expect(page.locator("html")).toHaveAttribute("lang", "en");
  await expect(app.caption).toContainText("23 bits");
});

test("the header is one row on a projector of 1024 px, in each language", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  for (const tag of ["en", ...TAGS]) {
    await app.open(`lang=${tag}`);
    expect((await page.locator("header").boundingBox()).height, tag).toBeLessThan(60);
  }
});

test("a note about an opened file follows a change of language", async ({ app, page }) => {
  await app.open("lang=en-GB");
  await app.file("letters.csv", "Letter,Count,Share\na,5,0.5\nb,3,0.3\nc,2,0.2\nTotal,10,1\n");
  const note = page.locator(".notice").first();
  await expect(note).toContainText(/column/i);
  await app.choose("Language", "ru");
  await expect(note).toContainText(/столб/i);
  await expect(note).not.toContainText(/column|skipped/i);
});

test("a right-to-left language turns the page, and leaves the tree and the bits as they are", async ({ app, page }) => {
  const server = await app.host({ rewrite: (name, body) => (name.endsWith(".es.txt") ? String(body).replace("text_direction = ltr", "text_direction = rtl") : body) });
  await app.open("lang=es-MX&view=decode", server.url);
  await expect(page.locator("html")).toHaveAttribute("dir", "rtl");
  for (const part of ["svg.tree", ".tape", "#bits"]) await expect(page.locator(part).first()).toHaveCSS("direction", "ltr");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1280);
});

test("the single file has every language", async ({ app, page }) => {
  for (const [tag, word] of [["es", "Construir"], ["ru", "Построение"], ["zh", "构造"]]) {
    await app.open(`lang=${tag}`, pathToFileURL("dist/huffscope.html").href);
    await expect(app.button(word)).toBeVisible();
    await expect(page.locator("html")).toHaveAttribute("lang", tag);
  }
});

test.describe(() => {
  test.use({ provoked: /Failed to load resource|fetching the script/ });

  test("the chosen language works offline, and another says that it could not be fetched", async ({ app, page }) => {
    const server = await app.host();
    await app.open("lang=zh", server.url);
    const kept = async () => (await (await caches.open((await caches.keys())[0] ?? "")).keys()).map((request) => request.url).join();
    await page.evaluate(() => navigator.serviceWorker.ready);
    await expect.poll(() => page.evaluate(kept)).toContain(".zh.txt");
    server.close();
    await app.open("lang=zh&weights=5+2+1", server.url);
    await expect(caption(page)).toContainText("带权路径长度为 11 比特");
    await app.choose("语言", "ru");
    await expect(page.getByText("无法获取")).toBeVisible();
  });
});

test.describe("in a Spanish browser", () => {
  test.use({ locale: "es-MX" });

  test("the page is Spanish unless the link says otherwise", async ({ app, page }) => {
    await open(app);
    await expect(caption(page)).toContainText("2,09");
    await expect(page.locator("html")).toHaveAttribute("lang", "es");
    expect(page.url()).not.toContain("lang");
    await open(app, "lang=en");
    await expect(app.caption).toContainText("2.09");
  });

  test("exports change only for a link that names a language, and data never does", async ({ app, page }) => {
    const under = async (format, lang) => {
      await open(app, `weights=a:0.5,b:0.25,c:0.25&text=abca&export=${format}${lang ? `&lang=${lang}` : ""}`);
      return app.exported.inputValue();
    };
    for (const format of ["json", "csv", "steps-csv", "preorder", "bits"]) {
      const english = await under(format);
      for (const tag of ["en", "ru"]) expect(await under(format, tag), format).toBe(english);
    }
    for (const format of ["markdown", "steps-latex", "svg"]) {
      const english = await under(format, "en");
      expect(await under(format), format).toBe(english);
      expect(await under(format, "es"), format).not.toBe(english);
    }
    expect(await under("latex", "zh")).toContain("Codeword");
    await expect(page.getByText("这段 LaTeX 使用英文")).toBeVisible();
  });
});

/** Runs in the page: the words that their box cuts off, and controls that are off the side of the page. */
function overflowing() {
  const shown = [...document.querySelectorAll("#app :is(button, label, select, li, .totals *, h2, summary)")].filter((element) => element.checkVisibility() && element.clientWidth > 1);
  const scrolls = (element) => element && (/auto|scroll/.test(getComputedStyle(element).overflowX) || scrolls(element.parentElement));
  const isCut = (element) => !element.matches("select") && element.scrollWidth > element.clientWidth + 1;
  const isOff = (element) => element.getBoundingClientRect().right > innerWidth + 1 && !scrolls(element.parentElement);
  return [...shown.filter((element) => isCut(element) || isOff(element)).map((element) => element.textContent), ...(document.documentElement.scrollWidth > innerWidth ? ["the page"] : [])];
}

for (const tag of TAGS) {
  test(`every view in ${tag} fits at both sizes, with nothing left in English`, async ({ app, page }) => {
    test.slow();
    const messages = (tag) => [...readFileSync(`crates/core/locales/${tag}.ftl`, "utf8").matchAll(/^\w+ = ([^{<\n]{12,})/gm)].map((match) => match[1].trim());
    const english = messages("en").filter((text) => !messages(tag).includes(text));
    const faults = [];
    await page.emulateMedia({ reducedMotion: "reduce" });
    await open(app, `view=encode&lang=${tag}`);
    for (const view of VIEWS.filter((view) => view !== "export=svg")) {
      await app.go(`${view}&lang=${tag}`);
      for (const size of [{ width: 1280, height: 720 }, PHONE]) {
        await page.setViewportSize(size);
        faults.push(...(await page.evaluate(overflowing)).map((text) => `${view} at ${size.width}: ${text}`));
      }
      const markup = await page.locator("#app").innerHTML();
      faults.push(...english.filter((text) => markup.includes(text)).map((text) => `${view}: ${text}`));
    }
    expect(faults).toEqual([]);
  });
}

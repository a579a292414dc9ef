import { expect, test } from "./fixtures.js";
import { translate } from "./translator.js";

/** Runs in the page: clicks, types, chooses and presses keys, from a seed. */
async function act([seed, actions]) {
  const below = (limit) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
  const pick = (list) => list[below(list.length)];
  const texts = ["", "a", "abracadabra", "mississippi river", "a:1, b:2, c:2", "1 1 2 3", "a:0,b:01,c:11", "2 *a*bc", "0110", "10x", "a:-1", "😀é <b>", "3/2"];
  const keys = ["ArrowRight", "ArrowLeft", "Home", "End", "Escape", "Enter", "?"];
  const pool = (selector) => [...document.querySelectorAll(selector)].filter((element) => !/^(Play|Print|Download|Copy)/.test(element.textContent) && !element.closest("th, .working.notice, .input-table"));
  for (let done = 0; done < actions; done++) {
    const kind = pick(["button:enabled", "button:enabled", ".tabs button", ".algorithms button", "[data-node]", "select", "textarea:not([readonly]), #answer", "[type=range]:enabled", "[type=checkbox], .Examples a", "#stage-card"]);
    const element = pick(pool(kind));
    if (!element) continue;
    if (element.matches("select, textarea, [type=text], [type=range]")) {
      element.value = element.options ? pick(element.options).value : element.type === "range" ? below(Number(element.max) + 1) : pick(texts);
      element.dispatchEvent(new Event(element.options ? "change" : "input", { bubbles: true }));
    } else if (element.id === "stage-card") {
      element.dispatchEvent(new KeyboardEvent("keydown", { key: pick(keys), bubbles: true, cancelable: true }));
    } else {
      element.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
    }
    await new Promise((resolve) => setTimeout(resolve));
    window.translator?.();
  }
  for (let times = 0; times < 2; times++) dispatchEvent(new KeyboardEvent("keydown", { key: "Escape", cancelable: true }));
}

/** What the page shows. Beside bad input it keeps the last good tree, which is no part of the state. */
function shown() {
  const texts = (selector) => [...document.querySelectorAll(selector)].map((element) => element.value ?? element.getAttribute("aria-label") + element.textContent);
  const alerts = texts(".entry [role=alert]");
  return document.querySelector(".stale") ? alerts : [alerts, texts(".entry .input > textarea, #bits, #decoded, [role=status], table, [type=range]")];
}

for (const [seed, isTranslated] of [[1, false], [2, false], [1, true], [2, true]]) {
  test(`1,500 random actions from seed ${seed}${isTranslated ? ", under a translator," : ""} break nothing, and the link reopens the same`, async ({ app, page, context }) => {
    test.slow();
    await page.emulateMedia({ reducedMotion: "reduce" });
    // Full screen needs a real gesture, and would take the window with it.
    await page.addInitScript(() => Object.defineProperty(document, "fullscreenEnabled", { value: false }));
    if (isTranslated) await page.addInitScript(`window.translator = ${translate}`);
    await app.open();
    const other = await context.newPage();
    for (let round = 0; round < 30; round++) {
      await page.evaluate(act, [1000 * seed + round, 50]);
      await expect(page.locator("#boot")).toBeHidden();
      await expect(async () => {
        await other.goto("about:blank");
        await other.goto(page.url());
        await other.locator("#app .page:not(:has(.working.notice))").waitFor();
        expect(await other.evaluate(shown), page.url()).toEqual(await page.evaluate(shown));
      }).toPass({ timeout: 10_000 });
    }
  });
}

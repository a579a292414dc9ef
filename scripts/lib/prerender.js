// The opening example as markup, so that it shows before the program has loaded. The release itself draws it, in jsdom.
import { JSDOM } from "jsdom";

/** In pixels: stages on which the example is at its largest, with room to spread and as on a phone. */
const WIDE = { width: 1000, height: 700 };
const NARROW = { width: 364, height: 700 };
/** In the scene's units, what the stage keeps free above and below a tree. */
const HEADROOM = 22;

/**
 * @param {string} bindings
 * @param {Buffer} wasm
 * @param {{ width: number, height: number }} stage
 * @returns {Promise<Element>}
 */
async function drawn(bindings, wasm, stage) {
  const { window } = new JSDOM('<!doctype html><html lang="en"><div id="app"></div>', { url: "https://example.org/", runScripts: "outside-only", pretendToBeVisual: true });
  Object.assign(window, { TextDecoder, TextEncoder, matchMedia: () => ({ matches: true }) });
  Object.defineProperties(window.Element.prototype, { clientWidth: { value: stage.width }, clientHeight: { value: stage.height } });
  // jsdom does not let an earlier option take the choice from a later one.
  Object.defineProperty(window.HTMLOptionElement.prototype, "selected", {
    set(isSelected) {
      this.toggleAttribute("selected", Boolean(isSelected));
    },
  });
  window.eval(bindings);
  // The bindings know only objects of their own window.
  Object.assign(window, { wasm });
  await window.eval("huffscopeProgram.init({ module_or_path: new WebAssembly.Module(wasm) }).then(huffscopeProgram.draw)");
  for (let waits = 0; waits < 1000 && !window.document.querySelector("[data-node]"); waits++) await new Promise((resolve) => setTimeout(resolve, 10));
  const page = window.document.querySelector(".page:has([data-node])");
  if (!page) throw new Error("The program drew no tree.");
  return page;
}

/** @type {(element: Element, name: string) => number[]} */
const numbers = (element, name) => (element.getAttribute(name)?.match(/-?[\d.]+/g) ?? []).map(Number);

/**
 * Makes the tree scale with its stage, up to its present size, as the program would scale it.
 * @param {Element} page
 * @returns {Element}
 */
function scalable(page) {
  const tree = /** @type {Element} */ (page.querySelector("svg.tree"));
  const drawing = /** @type {Element} */ (tree.firstElementChild);
  const scale = numbers(drawing, "transform")[2];
  /** @type {(axis: number, size: string, spare: number) => number[]} */
  const span = (axis, size, spare) => {
    const ends = [...tree.querySelectorAll("[data-node] .body")].flatMap((body) => {
      const [middle, half] = [numbers(/** @type {Element} */ (body.parentElement), "transform")[axis], numbers(body, size)[0] / 2];
      return [middle - half, middle + half];
    });
    return [Math.min(...ends) - spare / 2, Math.max(...ends) - Math.min(...ends) + spare];
  };
  const [[left, width], [top, height]] = [span(0, "width", 0), span(1, "height", HEADROOM)];
  drawing.removeAttribute("transform");
  tree.setAttribute("viewBox", [left, top, width, height].map((number) => number.toFixed(1)).join(" "));
  tree.setAttribute("width", (scale * width).toFixed(1));
  tree.setAttribute("height", (scale * height).toFixed(1));
  tree.querySelectorAll("[tabindex]").forEach((node) => node.removeAttribute("tabindex"));
  return tree;
}

/**
 * Only the heading and the tree are there for a screen reader, and no control can take what it would lose.
 * @param {Element} page
 */
function disable(page) {
  page.querySelectorAll("textarea").forEach((box) => (box.textContent = box.value));
  page.querySelectorAll("input").forEach((input) => (input.type === "file" ? input.remove() : input.setAttribute("value", input.value)));
  page.querySelectorAll("option:not([selected])").forEach((option) => option.remove());
  page.querySelectorAll("summary").forEach((summary) => summary.setAttribute("inert", ""));
  page.querySelectorAll("button:disabled").forEach((button) => button.classList.add("off"));
  page.querySelectorAll("button, input, select, textarea").forEach((control) => control.setAttribute("disabled", ""));
  for (const element of page.querySelectorAll(":not(svg.tree, svg.tree *)")) {
    for (const name of ["id", "tabindex", "aria-label", "title"]) element.removeAttribute(name);
  }
  page.querySelectorAll("header > :not(h1), .entry, .tabs, .zoom, .captions, .player, .side").forEach((part) => part.setAttribute("aria-hidden", "true"));
}

/**
 * @param {string} bindings
 * @param {Buffer} wasm
 * @returns {Promise<{ markup: string, onDemandKeys: string[][] }>} The markup has the page, with a second tree that a
 * phone shows instead. The keys are the registry's, since this is where the build runs the program.
 */
export async function prerender(bindings, wasm) {
  const [page, onPhone] = [await drawn(bindings, wasm, WIDE), await drawn(bindings, wasm, NARROW)];
  const narrowTree = scalable(onPhone);
  narrowTree.classList.add("for-phone");
  scalable(page).after(narrowTree);
  disable(page);
  const { onDemandKeys } = JSON.parse(page.ownerDocument.defaultView?.huffscopeProgram?.registry() ?? "");
  return { markup: `<div id="still" hidden>${page.outerHTML}</div>`, onDemandKeys };
}

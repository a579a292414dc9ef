// Functions that run in the page, and measure what is drawn. Each returns a list of faults.

/** Nodes that overlap or are out of view, edges through nodes, and digits on nodes or on each other. */
export function pictureFaults() {
  const svg = document.querySelector(".stage svg.tree");
  if (!svg) return [];
  const inset = (box, by) => ({ left: box.left + by, right: box.right - by, top: box.top + by, bottom: box.bottom - by });
  const meets = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const nodes = [...svg.querySelectorAll("[data-node] .body")].map((body) => {
    const toBody = body.getScreenCTM().inverse();
    const box = inset(body.getBoundingClientRect(), 1);
    const contains = ({ x, y }) => meets(box, { left: x, right: x, top: y, bottom: y }) && body.isPointInFill(new DOMPoint(x, y).matrixTransform(toBody));
    return { name: body.parentElement.textContent, box, contains };
  });
  const faults = nodes.flatMap((node, at) => nodes.slice(0, at).filter((other) => meets(node.box, other.box)).map((other) => `${node.name} overlaps ${other.name}`));

  if (!svg.closest(".mapped")) {
    const view = svg.getBoundingClientRect();
    const margin = { left: Math.max(view.left, 12), right: Math.min(view.right, innerWidth - 12), top: view.top, bottom: view.bottom };
    const isInside = ({ left, right, top, bottom }) => left >= margin.left && right <= margin.right && top >= margin.top && bottom <= margin.bottom;
    faults.push(...nodes.filter((node) => !isInside(node.box)).map((node) => `${node.name} is not whole`));
  }

  // The dashed lines of a part that is still to be cut are no edges of the code.
  for (const path of svg.querySelectorAll(".edge:not(.loose) path")) {
    const [length, toScreen] = [path.getTotalLength(), path.getScreenCTM()];
    const points = Array.from({ length: 21 }, (_, at) => path.getPointAtLength((length * at) / 20).matrixTransform(toScreen));
    const others = nodes.filter(({ box }) => ![points[0], points.at(-1)].some(({ x, y }) => meets(inset(box, -3), { left: x, right: x, top: y, bottom: y })));
    faults.push(...others.filter((node) => points.some(node.contains)).map((node) => `an edge runs through ${node.name}`));
  }

  // A text's box is taller and wider than the ink of a digit.
  const ink = ({ x, y, width, height }) => ({ left: x + 0.1 * width, right: x + 0.9 * width, top: y + 0.22 * height, bottom: y + 0.8 * height });
  const digits = [...svg.querySelectorAll(".edge text")].map((text) => ink(text.getBoundingClientRect()));
  digits.forEach((digit, at) => {
    const corners = [digit.left, digit.right].flatMap((x) => [digit.top, digit.bottom].map((y) => ({ x, y })));
    faults.push(...nodes.filter((node) => corners.some(node.contains)).map((node) => `a digit lies on ${node.name}`));
    if (digits.slice(0, at).some((other) => meets(inset(digit, -0.5), other))) faults.push("two digits touch");
  });
  return faults;
}

/** Controls that overlap or are too small to touch, clipped text and tables, and what should be in view but is not. */
export function pageFaults(isPhone) {
  const all = (selector) => [...document.querySelectorAll(`#app :is(${selector})`)].filter((element) => element.checkVisibility({ visibilityProperty: true }));
  const box = (element) => element.getBoundingClientRect();
  const name = (element) => element.ariaLabel ?? element.textContent.slice(0, 30);
  const faults = document.documentElement.scrollWidth > innerWidth ? ["the page scrolls sideways"] : [];
  const report = (elements, fault) => faults.push(...elements.map((element) => `${name(element)} ${fault}`));

  const controls = all("button, select, textarea, input, summary");
  const fixed = controls.filter((control) => !control.closest(".scrolls, .side, .picture"));
  const meets = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
  report(fixed.filter((control, at) => fixed.slice(0, at).some((other) => meets(box(control), box(other)))), "overlaps another control");
  report(all("button, .tabs, .figures, .procedure li").filter((element) => element.scrollWidth > element.clientWidth + 1), "is clipped");
  report(all(".grid, .rows").filter((element) => element.scrollWidth > element.clientWidth + 1), "is a clipped table");
  report(all("table:not(.many-columns) th").filter((heading) => box(heading).height > 3.2 * parseFloat(getComputedStyle(heading).fontSize) + 12), "runs vertically");

  const stage = all(".stage:not(.empty)")[0];
  if (stage) report(all(".caption, .player > *").filter((element) => box(element).bottom > innerHeight), "is below the screen");
  if (isPhone) {
    const targets = controls.map((control) => (control.matches("[type=checkbox], [type=file]") ? control.parentElement : control));
    report(targets.filter((target) => Math.min(box(target).width, box(target).height) < 39.5), "is under 40 px");
  }
  return faults;
}

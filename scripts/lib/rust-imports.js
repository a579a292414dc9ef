// Which file of a Rust crate uses which, from its text alone.

/**
 * The code of a source file, without its comments, literals and trailing test module.
 * @param {string} text
 */
export function codeOf(text) {
  const prose = /\/\/.*|\/\*[^]*?\*\/|\br(#*)"[^]*?"\1|"(?:\\[^]|[^"\\])*"|'(?:\\[^']+|\\'|[^'\\])'/gu;
  return text.replace(prose, " ").replace(/^#\[cfg\((?:all\()?test\b.*\nmod \w+ \{[^]*/m, "");
}

/**
 * Every path in `code`, with the braces of a `use` multiplied out.
 * @param {string} code
 * @returns {string[][]}
 */
function pathsIn(code) {
  // A visibility names a module without using it, and `$crate` is used where its macro is.
  let flat = code.replace(/pub\s*\(in [^)]*\)|\$crate(?:::\w+)*/g, " ");
  const innermost = /((?:\w+::)+)\{([^{}]*)\}/;
  for (let found; (found = innermost.exec(flat)); ) {
    const [whole, stem, items] = found;
    flat = flat.replace(whole, () => items.split(",").filter((item) => item.trim()).map((item) => stem + item.trim()).join(", "));
  }
  return [...flat.matchAll(/\w+(?:::\w+)+/g)].map(([path]) => path.split("::"));
}

/**
 * @param {string} file relative to `src`
 * @returns {string[]} its module's path from the crate's root
 */
function moduleOf(file) {
  return file.replace(/(^(lib|main)|\/mod)?\.rs$/, "").split("/").filter(Boolean);
}

/**
 * The files that each file uses. An item counts for the module that it is taken from, even if that re-exports it.
 * @param {Map<string, string>} sources the text of each file, by its path from `src`
 * @returns {Map<string, Set<string>>}
 */
export function imports(sources) {
  const files = new Map([...sources.keys()].map((file) => [moduleOf(file).join("::"), file]));
  /** @type {(here: string[], path: string[]) => string | undefined} */
  const resolve = (here, [first, ...rest]) => {
    if (!["crate", "super", "self"].includes(first) && !files.has([...here, first].join("::"))) return undefined;
    let module = here;
    for (const name of [first, ...rest]) {
      if (name === "crate") module = [];
      else if (name === "super") module = module.slice(0, -1);
      else if (files.has([...module, name].join("::"))) module = [...module, name];
      else if (name !== "self") break;
    }
    return files.get(module.join("::"));
  };
  return new Map(
    [...sources].map(([file, text]) => {
      const used = pathsIn(codeOf(text)).flatMap((path) => resolve(moduleOf(file), path) ?? []);
      return [file, new Set(used.filter((other) => other !== file))];
    }),
  );
}

/**
 * The same uses between the modules at the top of the crate.
 * @param {Map<string, Set<string>>} graph
 */
export function betweenModules(graph) {
  /** @type {(file: string) => string} */
  const top = (file) => moduleOf(file)[0] ?? file;
  const modules = new Map([...graph.keys()].map((file) => [top(file), /** @type {Set<string>} */ (new Set())]));
  for (const [file, used] of graph) {
    for (const other of used) if (top(other) !== top(file)) modules.get(top(file))?.add(top(other));
  }
  return modules;
}

/**
 * One circle, with its first member again at its end.
 * @param {Map<string, Set<string>>} graph
 * @returns {string[] | undefined}
 */
export function circleIn(graph) {
  const cleared = new Set();
  /** @type {(starts: Iterable<string>, trail: string[]) => string[] | undefined} */
  const search = (starts, trail) => {
    for (const node of starts) {
      if (trail.includes(node)) return [...trail.slice(trail.indexOf(node)), node];
      if (cleared.has(node)) continue;
      const circle = search(graph.get(node) ?? [], [...trail, node]);
      if (circle) return circle;
      cleared.add(node);
    }
    return undefined;
  };
  return search(graph.keys(), []);
}

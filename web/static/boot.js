// Starts the program, and speaks for it when it cannot: before it has loaded, and after a panic. It also runs
// in browsers too old for the rest.
"use strict";

(() => {
  /** The start of the names of a release's files, whose version keeps them together in every cache. The single file has none. */
  const release = /** @type {HTMLScriptElement} */ (document.currentScript).dataset.release;
  /**
   * Each key of a link with a part of the program that it needs, and the files of the parts. The build fills them in.
   * @type {{ keys: string[][], files: { ending: string, usedBy: string[] }[] }}
   */
  const ON_DEMAND = { keys: [], files: [] };
  /** In milliseconds. By then the program has written the latest edit to the address. */
  const ADDRESS_DELAY = 500;
  /** In milliseconds. By then the first tree has been drawn. */
  const OFFLINE_DELAY = 1000;
  const root = document.documentElement;
  /** @type {(id: string) => HTMLElement} */
  const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
  const parsed = new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  /** The single file cannot fetch itself from a disk, so it keeps its markup as it was before the program drew in it. */
  const pristine = release ? null : /** @type {HTMLElement} */ (root.cloneNode(true));

  /**
   * @param {string} tag
   * @param {string} text
   * @returns {HTMLElement}
   */
  function say(tag, text) {
    const element = part("boot").appendChild(document.createElement(tag));
    element.textContent = text;
    return element;
  }

  /**
   * @param {string} heading
   * @param {string} reason
   */
  function fail(heading, reason) {
    part("still")?.remove();
    part("boot").textContent = "";
    part("boot").hidden = false;
    part("boot").setAttribute("role", "alert");
    part("app").hidden = true;
    say("h1", heading);
    say("p", reason);
  }

  /**
   * @param {string} reason
   * @param {string} link
   */
  function crashed(reason, link) {
    if (part("app").hidden) return;
    fail("Huffscope has stopped", "This is a fault in Huffscope, not in your input. This link has what caused it:");
    const box = /** @type {HTMLTextAreaElement} */ (say("textarea", link));
    box.readOnly = true;
    box.setAttribute("aria-label", "Link");
    say("pre", reason);
    say("button", "Start again").addEventListener("click", () => {
      location.hash = "";
      location.reload();
    });
  }

  /** Each feature stands for the oldest release of a browser that has all the others that the page uses. */
  function checkBrowser() {
    const isRecent = "hasOwn" in Object && CSS.supports("translate", "1px") && CSS.supports("selector(:focus-visible)");
    if (!isRecent) throw new Error("This browser is too old. Huffscope needs Chrome 104, Firefox 92 or Safari 15.4, or a later one.");
    if (!release && typeof DecompressionStream !== "function") {
      throw new Error("This browser is too old for the single file, which needs Firefox 113 or Safari 16.4, or a later one.");
    }
    if (typeof WebAssembly !== "object") throw new Error("This browser has no WebAssembly, or has it switched off.");
  }

  /**
   * @param {string} base64 One of the single file's parts, gzipped.
   * @returns {Response}
   */
  function unpack(base64) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip")));
  }

  /**
   * @param {string} file
   * @returns {Promise<Response>}
   */
  async function download(file) {
    const response = await fetch(file).catch(() => {
      const isShutIn = location.protocol === "file:" || (window.origin === "null" && window.parent !== window);
      if (isShutIn) throw new Error("From a disk or a sandboxed frame, this page may not load its other files. Use huffscope.html, which is all in one.");
      throw new Error("Its WebAssembly file could not be fetched. Check the connection and reload.");
    });
    if (!response.ok) throw new Error(`The server answered ${response.status} for its WebAssembly file.`);
    return response;
  }

  /**
   * @param {string} ending Of the part's file, which in the single file is the id of its element.
   * @returns {Promise<Response>}
   */
  const load = async (ending) => (release ? download(`${release}.${ending}`) : unpack(part(ending).textContent ?? ""));

  /**
   * While it arrives, unless the server has given it the wrong type.
   * @param {string} ending
   * @returns {Promise<WebAssembly.Module>}
   */
  async function compile(ending) {
    const response = await load(ending);
    const canStream = response.headers.get("content-type") === "application/wasm";
    const compiling = canStream ? WebAssembly.compileStreaming(response) : response.arrayBuffer().then(WebAssembly.compile);
    return compiling.catch((/** @type {Error} */ error) => {
      const causes = "The file may be damaged, the browser too old, or the site's policy may lack 'wasm-unsafe-eval'.";
      throw new Error(`The browser would not compile its WebAssembly. ${causes} (${error.message})`);
    });
  }

  /** @returns {Promise<WebAssembly.Exports>} */
  async function instantiate() {
    checkBrowser();
    const [module] = await Promise.all([compile("wasm"), parsed]);
    if (!window.huffscopeProgram) throw new Error("Its script did not load. Check the connection and reload.");
    return window.huffscopeProgram.init({ module_or_path: module });
  }

  const running = instantiate();
  /** @type {Map<string, Promise<unknown>>} By the ending of a file. */
  const loading = new Map();
  /** @type {Set<string>} */
  const loadedParts = new Set();

  /**
   * Fetches a part's files side by side. After a failure, the next call tries again.
   * @param {string} name
   */
  async function loadPart(name) {
    /** @type {Promise<unknown>[]} */
    const files = [];
    // The files that several parts share come first, and a part's own is added after them.
    for (const { ending, usedBy } of ON_DEMAND.files.filter(({ usedBy }) => usedBy.includes(name))) {
      const add = async (/** @type {Promise<unknown>[]} */ earlier) => {
        const [module, shared] = await Promise.all([compile(ending), running, ...earlier]);
        await WebAssembly.instantiate(module, { __wasm_split: shared });
      };
      const file = loading.get(ending) ?? add(usedBy.length === 1 ? [...files] : []);
      loading.set(ending, file);
      file.catch(() => loading.delete(ending));
      files.push(file);
    }
    if ((await Promise.allSettled(files)).some(({ status }) => status === "rejected")) return;
    loadedParts.add(name);
    window.dispatchEvent(new Event("huffscope-part-loaded"));
  }

  /** Fetches what nearly every user comes to need. */
  const loadAhead = () => Promise.all(["panels", "trees", "rest", "fluent"].map(loadPart));

  /** @type {WebAssembly.Table} The program's functions. */
  let functions;

  /** @returns {Promise<string | undefined>} The release that the site has now, if that is another than this page's. */
  async function newRelease() {
    if (!release) return;
    const page = await fetch(location.href, { cache: "no-cache" }).then((response) => response.text(), () => "");
    const current = /data-release="([\w-]+)"/.exec(page)?.[1];
    return current === release ? undefined : current;
  }

  /** If a part is missing because a new release has replaced it, this opens the link in that release and never resolves. */
  async function moveToNewRelease() {
    if (await newRelease()) await new Promise(() => setTimeout(() => location.reload(), ADDRESS_DELAY));
  }

  /**
   * How the program asks for a part.
   * @param {string} name
   * @param {number} callback The number of its function that takes the answer.
   * @param {number} data
   */
  async function supply(name, callback, data) {
    if (!loadedParts.has(name)) await loadPart(name);
    if (!loadedParts.has(name)) await moveToNewRelease();
    functions.get(callback)(data, loadedParts.has(name));
  }

  /** @type {Set<string>} The optional files that have been used: catalogues, and the reader of workbooks. */
  const used = new Set();

  /** @type {WebAssembly.Exports | undefined} */
  let workbookReader;

  /** Where storage is denied, the page simply needs the network. */
  async function keepOffline() {
    if (!release || window.origin === "null") return;
    try {
      await navigator.serviceWorker.register("offline.js");
      const { active } = await navigator.serviceWorker.ready;
      used.forEach((file) => active?.postMessage(file));
      // A new release brings a new worker, which has to be told too.
      navigator.serviceWorker.addEventListener("controllerchange", keepOffline);
    } catch {
      return;
    }
  }

  /**
   * @param {string} tag
   * @returns {Promise<string>}
   */
  async function catalogue(tag) {
    const [text] = await Promise.all([load(`${tag}.txt`).then((response) => response.text(), () => ""), loadPart("fluent")]);
    if (!/^language_name/m.test(text)) {
      // Another release's catalogue will do, since a message that does not fit is shown in English.
      const other = await newRelease();
      return other ? (await download(`${other}.${tag}.txt`)).text() : text;
    }
    used.add(`${release}.${tag}.txt`);
    keepOffline();
    return text;
  }

  /**
   * The reader has its own memory, so a file that makes it fail does the page no harm.
   * @param {Uint8Array} file
   * @returns {Promise<string[] | undefined | null>}
   */
  async function workbook(file) {
    const reader = /** @type {NonNullable<Window["huffscopeProgram"]>} */ (window.huffscopeProgram).workbook;
    const compiled = () => compile("workbook.wasm").catch((error) => moveToNewRelease().then(() => Promise.reject(error)));
    workbookReader ??= await reader.init({ module_or_path: await compiled() });
    used.add(`${release}.workbook.wasm`);
    keepOffline();
    try {
      return reader.sheets(file);
    } catch {
      return null;
    }
  }

  /** @returns {Promise<string>} The page that goes into a SCORM package. */
  async function singleFile() {
    if (pristine) return `<!doctype html>\n${pristine.outerHTML}`;
    const page = await (await download("huffscope.html")).text();
    // Some hosts answer with their front page for a file that they lack.
    if (!page.includes('id="wasm"')) throw new Error("This is not the single file.");
    return page;
  }

  /** Removes the opening example that is in the page's markup, once the program has drawn its own in the same place. */
  function replaceStill() {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(location.hash ? "#app .page" : "#app [data-node]")) return;
      part("still")?.remove();
      observer.disconnect();
    });
    observer.observe(part("app"), { childList: true, subtree: true });
  }

  /** Fetches the style sheet if the site's policy has refused the inline one. */
  async function styled() {
    if (!release || /** @type {HTMLStyleElement} */ (part("styles")).sheet) return;
    const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href: `${release}.css` });
    await new Promise((resolve) => document.head.append(Object.assign(link, { onload: resolve, onerror: resolve })));
  }

  /** Tells a course system how tall to make the frame, in the message that Canvas expects. */
  function reportHeight() {
    /** @type {Set<number>} */
    const askedFor = new Set();
    // The page fills the height that it was given, and not one that it asked for, or it could never shrink again.
    const fill = () => askedFor.has(innerHeight) || root.style.setProperty("--given-height", `${innerHeight}px`);
    window.addEventListener("resize", fill);
    fill();
    new ResizeObserver(() => {
      const height = Math.ceil(part("app").getBoundingClientRect().height);
      askedFor.add(height);
      if (height > 0) window.parent.postMessage({ subject: "lti.frameResize", height }, "*");
    }).observe(part("app"));
  }

  async function start() {
    const needed = ON_DEMAND.keys.filter(([key]) => new RegExp(`[#&]${key}\\b`).test(location.hash)).map(([, name]) => loadPart(name));
    const [shared] = await Promise.all([running, styled(), ...needed, document.querySelector("meta[name=huffscope-assignment]") && loadAhead()]);
    functions = /** @type {WebAssembly.Table} */ (shared.__indirect_function_table);
    if (!("opening" in root.dataset)) part("still")?.remove();
    await window.huffscopeProgram?.draw();
    if (!part("app").hidden) part("boot").hidden = true;
    window.addEventListener("pointermove", () => loadPart("panels"), { once: true });
    // Whoever touches the page is about to need more.
    for (const event of ["pointerdown", "keydown", "focusin", "dragenter", "change"]) window.addEventListener(event, loadAhead, { once: true });
    // A tab that is left in the background may outlive its release.
    document.addEventListener("visibilitychange", () => setTimeout(loadAhead, ADDRESS_DELAY), { once: true });
    if (window.parent !== window) reportHeight();
    setTimeout(keepOffline, OFFLINE_DELAY);
  }

  Object.assign(window, { huffscopeCrashed: crashed, huffscopeSupply: supply, huffscopeCatalogue: catalogue, huffscopeWorkbook: workbook, huffscopeSingleFile: singleFile });
  // Running out of memory traps without a panic.
  window.addEventListener("error", ({ error }) => {
    if (typeof WebAssembly === "object" && error instanceof WebAssembly.RuntimeError) crashed(String(error), location.href);
  });
  if (release && "opening" in root.dataset) replaceStill();
  start().catch((/** @type {Error} */ error) => parsed.then(() => part("app").hidden || fail("Huffscope could not start", error.message)));
})();

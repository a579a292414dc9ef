// Starts the program, and speaks for it when it cannot: before it has loaded, and after a panic.
/* global wasm_bindgen */
"use strict";

(() => {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  /** A release names its program by version, which keeps its files together in every cache. */
  const released = script.dataset.program;
  const notice = /** @type {HTMLElement} */ (document.getElementById("boot"));
  const app = /** @type {HTMLElement} */ (document.getElementById("app"));

  /**
   * @param {string} tag
   * @param {string} text
   * @returns {HTMLElement}
   */
  function say(tag, text) {
    const element = notice.appendChild(document.createElement(tag));
    element.textContent = text;
    return element;
  }

  /**
   * @param {string} heading
   * @param {string} reason
   */
  function fail(heading, reason) {
    notice.textContent = "";
    notice.hidden = false;
    notice.setAttribute("role", "alert");
    app.hidden = true;
    say("h1", heading);
    say("p", reason);
  }

  /**
   * @param {string} reason
   * @param {string} link
   */
  function crashed(reason, link) {
    if (app.hidden) return;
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

  /**
   * @param {string} base64 The single file's program, gzipped.
   * @returns {Promise<ArrayBuffer>}
   */
  function unpack(base64) {
    if (typeof DecompressionStream !== "function") throw new Error("This browser is too old to unpack the single file.");
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  }

  /**
   * @param {"program" | "rest"} part
   * @returns {Promise<ArrayBuffer>}
   */
  async function bytesOf(part) {
    const inline = document.getElementById(part);
    if (inline) return unpack(inline.textContent ?? "");
    const file = script.dataset[part] ?? "";
    if (location.protocol === "file:" || (window.origin === "null" && window.parent !== window)) {
      const why = "From a disk or a sandboxed frame, this page may not load its other files.";
      return download(file).catch(() => Promise.reject(new Error(`${why} Use huffscope.html, which is all in one.`)));
    }
    return download(file);
  }

  /**
   * @param {string} file
   * @returns {Promise<ArrayBuffer>} As bytes, so the type that the server gives it does not matter.
   */
  async function download(file) {
    const response = await fetch(file).catch(() => {
      throw new Error("Its WebAssembly file could not be fetched. Check the connection and reload.");
    });
    if (!response.ok) throw new Error(`The server answered ${response.status} for its WebAssembly file.`);
    return response.arrayBuffer();
  }

  /** @type {Promise<WebAssembly.Exports>} */
  let running;
  /** @type {Promise<void> | undefined} */
  let loadingRest;
  /** @type {WebAssembly.Table | undefined} The program's functions, once the rest are among them. */
  let functions;

  /** Adds all that the Build view does not need. After a failure, the next call tries again. */
  function loadRest() {
    loadingRest ??= (async () => {
      const module = await WebAssembly.compile(await bytesOf("rest"));
      const shared = await running;
      await WebAssembly.instantiate(module, { __wasm_split: shared });
      functions = /** @type {WebAssembly.Table} */ (shared.__indirect_function_table);
    })();
    return loadingRest.catch(() => (loadingRest = undefined));
  }

  /**
   * How the program asks for its rest.
   * @param {number} callback The number of its function that takes the answer.
   * @param {number} data
   */
  async function supplyRest(callback, data) {
    if (!functions) await loadRest();
    const table = functions ?? /** @type {WebAssembly.Table} */ ((await running).__indirect_function_table);
    table.get(callback)(data, Boolean(functions));
  }

  /** Whoever touches the page is about to need the rest, and so is a link to another view. */
  function anticipateRest() {
    
    if (/\b(view|export|algo=custom)\b/.test(location.hash)) loadRest();
    for (const event of ["pointerdown", "keydown", "focusin", "dragenter"]) window.addEventListener(event, loadRest, { once: true });
  }

  /** The single file cannot fetch itself from a disk, so it keeps its markup as it was before the program drew in it. */
  const pristine = document.getElementById("program") && /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

  /** @returns {Promise<string>} The page that goes into a SCORM package. */
  async function singleFile() {
    if (pristine) return `<!doctype html>\n${pristine.outerHTML}`;
    const page = new TextDecoder().decode(await download("huffscope.html"));
    // Some hosts answer with their front page for a file that they lack.
    if (!page.includes('id="program"')) throw new Error("This is not the single file.");
    return page;
  }

  async function start() {
    if (typeof WebAssembly !== "object") throw new Error("This browser has no WebAssembly, or has it switched off.");
    if (typeof wasm_bindgen !== "function") throw new Error("Its script, huffscope.js, did not load.");
    const module = await WebAssembly.compile(await bytesOf("program")).catch((/** @type {Error} */ error) => {
      const causes = "The file may be damaged, the browser too old, or the site's policy may lack 'wasm-unsafe-eval'.";
      throw new Error(`The browser would not compile its WebAssembly. ${causes} (${error.message})`);
    });
    notice.hidden = true;
    return wasm_bindgen({ module_or_path: module });
  }

  /** Tells a course system how tall to make the frame, in the message that Canvas expects. */
  function reportHeight() {
    new ResizeObserver(() => {
      const height = Math.ceil(app.getBoundingClientRect().height);
      if (height > 0) window.parent.postMessage({ subject: "lti.frameResize", height }, "*");
    }).observe(app);
  }

  async function keepOffline() {
    if (released && window.origin !== "null") await navigator.serviceWorker?.register("offline.js");
  }

  window.huffscopeCrashed = crashed;
  // Running out of memory traps without a panic.
  window.addEventListener("error", ({ error }) => {
    if (typeof WebAssembly === "object" && error instanceof WebAssembly.RuntimeError) crashed(String(error), location.href);
  });
  if (window.parent !== window) reportHeight();
  window.huffscopeSupplyRest = supplyRest;
  window.huffscopeSingleFile = singleFile;
  running = start();
  anticipateRest();
  running.then(
    // Where storage is denied, the page simply needs the network.
    () => keepOffline().catch(() => {}),
    (/** @type {Error} */ error) => app.hidden || fail("Huffscope could not start", error.message),
  );
})();

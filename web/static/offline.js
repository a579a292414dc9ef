// The service worker that lets the hosted page open offline. The build fills in the release.
"use strict";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
/** @type {{ version: string, files: string[], optional: string[] }} */
const release = { version: "", files: [], optional: [] };
// Several copies of the page may share one origin.
const prefix = `huffscope ${worker.registration.scope} `;
const cacheName = prefix + release.version;
/** How long a lecture hall's network gets, in milliseconds, before the kept page is used. */
const PATIENCE = 3000;

/**
 * Keeps a plain copy. A browser will not open a page from a response that was redirected, and a `Vary` header would tie
 * the copy to the very request that fetched it.
 * @param {string} file
 */
async function keep(file) {
  const response = await fetch(file, { cache: "no-cache" });
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${file}.`);
  const headers = new Headers(response.headers);
  for (const name of ["vary", "content-encoding", "content-length"]) headers.delete(name);
  const copy = new Response(await response.blob(), { headers });
  await (await caches.open(cacheName)).put(file, copy);
}

async function install() {
  await Promise.all(["./", ...release.files].map(keep));
  await worker.skipWaiting();
}

async function dropOlder() {
  const older = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * The page itself comes from the network if it can, so a new release shows on the next visit.
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function page(request) {
  const kept = await caches.match("./", { cacheName });
  const fresh = fetch(request, { cache: "no-cache" });
  if (!kept) return fresh;
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE, kept));
  return Promise.race([fresh.then((response) => (response.status < 500 ? response : kept)).catch(() => kept), late]);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOlder()));
// The page names each optional file that it uses, and only those are kept.
worker.addEventListener("message", (event) => {
  const keepOnce = async () => (await caches.match(event.data, { cacheName })) || keep(event.data);
  if (release.optional.includes(event.data)) event.waitUntil(keepOnce());
});
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.slice(worker.registration.scope.length).split("#")[0];
  if (request.mode === "navigate" && ["", "index.html"].includes(path.split("?")[0])) {
    event.respondWith(page(request));
  } else if ([...release.files, ...release.optional].includes(path)) {
    event.respondWith(caches.match(path, { cacheName }).then((kept) => kept ?? fetch(request)));
  }
});

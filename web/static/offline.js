// The service worker that lets the hosted page open offline. scripts/build fills in the release.
"use strict";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
/** @type {{ version: string, files: string[] }} */
const release = { version: "", files: [] };
// Several copies of the page may share one origin.
const prefix = `huffscope ${worker.registration.scope} `;
const cacheName = prefix + release.version;
/** How long a lecture hall's network gets, in milliseconds, before the kept page is used. */
const PATIENCE = 3000;

async function keep() {
  const cache = await caches.open(cacheName);
  await cache.addAll(["./", ...release.files].map((file) => new Request(file, { cache: "no-cache" })));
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

worker.addEventListener("install", (event) => event.waitUntil(keep()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOlder()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.slice(worker.registration.scope.length).split("#")[0];
  if (request.mode === "navigate" && ["", "index.html"].includes(path.split("?")[0])) {
    event.respondWith(page(request));
  } else if (release.files.includes(path)) {
    event.respondWith(caches.match(request, { cacheName }).then((kept) => kept ?? fetch(request)));
  }
});

// Keeps one whole release for use offline. The build puts RELEASE and FILES before this text.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Several copies of the page may share an origin.
const PREFIX = `subtangent ${worker.registration.scope} `;
const CACHE = PREFIX + RELEASE;

/** All files or none, each checked against its hash: a half-uploaded release is never kept. @returns {Promise<void>} */
async function install() {
  const requests = Object.entries(FILES).map(([path, integrity]) => new Request(path, { integrity, cache: "no-cache" }));
  const cache = await caches.open(CACHE);
  try {
    await cache.addAll(requests);
    const response = await cache.match("./");
    const page = await response?.text();
    if (!page?.includes(RELEASE)) throw new Error("the page is of another release");
    // Some hosts redirect to index.html, and a browser refuses a redirected response as a page.
    await cache.put("./", new Response(page, { headers: response?.headers }));
  } catch (error) {
    await caches.delete(CACHE);
    throw error;
  }
  await worker.skipWaiting();
}

/** @param {Request} request @returns {Promise<Response>} */
async function answer(request) {
  const url = new URL(request.url);
  const isPage = url.origin + url.pathname.replace(/index\.html$/, "") === worker.registration.scope;
  const kept = await caches.match(isPage ? "./" : request, { cacheName: CACHE, ignoreVary: true });
  // A page of an earlier release that is still open asks for its own hashed files.
  return kept ?? (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

/** Earlier releases go once the only open page is of this one. @param {string} release @returns {Promise<void>} */
async function prune(release) {
  const pages = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  const ours = pages.filter((page) => page.url.startsWith(worker.registration.scope));
  if (release !== RELEASE || ours.length > 1) return;
  // Caches are listed as they were made, and a later one may be a release that is being installed.
  const names = await caches.keys();
  const earlier = names.slice(0, names.indexOf(CACHE)).filter((name) => name.startsWith(PREFIX));
  await Promise.all(earlier.map((name) => caches.delete(name)));
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));
worker.addEventListener("message", (event) => event.waitUntil(prune(event.data)));

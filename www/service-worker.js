// Makes the site work offline. It asks the host for the page first, and falls back on a complete cached release if the
// host does not answer. Every file but the page has the hash of its contents in its path, so a page, old or new, can
// only ever load the files of its own release. docs/hosting.md lists what a visitor gets in each case.

/**
 * The release's name, and the digest of each of its files by path.
 * @type {{ name: string, files: Record<string, string> }}
 */
// @ts-expect-error scripts/release/bundle.js defines RELEASE.
const release = RELEASE;

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const pageAddresses = [scope, `${scope}index.html`];
const cachePrefix = `bitgrove ${scope} `;
const cacheName = cachePrefix + release.name;
/** How long the host has to send the page. A poor network may neither answer nor fail. */
const HOST_TIMEOUT_MILLISECONDS = 2500;

/** Set when a page of another release could not start, and is about to reload. */
let isCachedPageWanted = false;
/**
 * The download that is filling the cache again, if there is one.
 * @type {Promise<void> | null}
 */
let refilling = null;

/**
 * Reads a response to its end. The copy cannot stall, and does not say that it was redirected, which a browser refuses
 * in the answer to a navigation.
 * @param {Response} response
 * @returns {Promise<Response>}
 */
async function readWhole(response) {
  const { status, statusText, headers } = response;
  return new Response(await response.arrayBuffer(), { status, statusText, headers });
}

/**
 * Fetches this release's page. It tries both addresses, as not every host serves index.html under the folder's name.
 * @returns {Promise<Response>}
 */
async function fetchOwnPage() {
  for (const address of pageAddresses) {
    const page = await readWhole(await fetch(address, { cache: "no-cache" }));
    // A host may add to the page, so the page is recognised by the name of its release, and not by a digest.
    if (page.ok && (await page.clone().text()).includes(release.name)) return page;
  }
  throw new Error("The page is of another release.");
}

/** Caches all of the release or none of it. If the release is only half uploaded, a digest does not match and this fails. */
async function cacheRelease() {
  const page = await fetchOwnPage();
  const requests = Object.entries(release.files).map(([path, integrity]) => new Request(path, { integrity, cache: "no-cache" }));
  const responses = await Promise.all(requests.map((request) => fetch(request)));
  const cache = await caches.open(cacheName);
  await Promise.all(responses.map((response, index) => cache.put(requests[index].url, response)));
  await cache.put(scope, page);
}

/**
 * Caches the release again, as another app on this origin may have cleared the caches.
 * @returns {Promise<void>}
 */
function refill() {
  refilling ??= cacheRelease()
    .catch(() => {
      // The next visit tries again.
    })
    .finally(() => {
      refilling = null;
    });
  return refilling;
}

/** @returns {Promise<Response | undefined>} The cached page, if all its files are cached too. */
async function cachedPage() {
  try {
    if (!(await caches.has(cacheName))) return undefined;
    const cache = await caches.open(cacheName);
    const cached = new Set((await cache.keys()).map((request) => request.url));
    const isComplete = Object.keys(release.files).every((path) => cached.has(scope + path));
    return isComplete ? await cache.match(scope, { ignoreVary: true }) : undefined;
  } catch {
    // If storage is broken, the page must still come from the host.
    return undefined;
  }
}

/** @returns {Promise<string[]>} The names of this site's caches, from the oldest to the newest. */
async function ownCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(cachePrefix));
}

/** Deletes the older releases, except the one just before this, which open tabs may still be running. */
async function activate() {
  const older = (await ownCaches()).filter((name) => name !== cacheName);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** Removes this worker and its caches, when the host has withdrawn the site. If the site comes back, a visit caches it again. */
async function uninstall() {
  await worker.registration.unregister();
  await Promise.all((await ownCaches()).map((name) => caches.delete(name)));
}

/**
 * @param {Request} request
 * @returns {Promise<Response | null>} The host's answer, even a redirect or a refusal, or null if the host is silent or broken.
 */
async function askHost(request) {
  try {
    const response = await fetch(request, { cache: "no-cache", signal: AbortSignal.timeout(HOST_TIMEOUT_MILLISECONDS) });
    if (response.type === "opaqueredirect") return response;
    const isBroken = response.status >= 500 || [408, 429].includes(response.status);
    return isBroken ? null : await readWhole(response);
  } catch {
    return null;
  }
}

/**
 * @param {FetchEvent} event
 * @returns {Promise<Response>}
 */
async function pageResponse(event) {
  const cached = await cachedPage();
  if (cached && isCachedPageWanted) {
    isCachedPageWanted = false;
    return cached;
  }
  // With nothing to fall back on, the host may take as long as it needs.
  const response = cached ? ((await askHost(event.request)) ?? cached) : await fetch(event.request);
  if ([404, 410].includes(response.status)) event.waitUntil(uninstall());
  else if (response.ok && !cached) event.waitUntil(refill());
  return response;
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function fileResponse(request) {
  // If storage is broken, the file must still come from the host.
  const cached = await caches.match(request.url, { ignoreVary: true }).catch(() => undefined);
  return cached ?? fetch(request);
}

/**
 * Tells a page of another release to reload, if the cached release can be shown in its place.
 * @param {ExtendableMessageEvent} event The message that www/guard.js sends when the page's files fail or are late.
 */
async function offerCachedRelease({ data, source }) {
  if (!data?.stuckRelease || data.stuckRelease === release.name || !(await cachedPage())) return;
  isCachedPageWanted = true;
  source?.postMessage("bitgrove-reload");
}

worker.addEventListener("install", (event) => event.waitUntil(cacheRelease().then(() => worker.skipWaiting())));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => event.waitUntil(offerCachedRelease(event)));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") return;
  const path = request.url.split(/[?#]/)[0];
  if (request.mode === "navigate" && pageAddresses.includes(path)) event.respondWith(pageResponse(event));
  else if (path.startsWith(`${scope}app-`) || path.startsWith(`${scope}worker-`)) event.respondWith(fileResponse(request));
});

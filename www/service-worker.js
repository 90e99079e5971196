// Follows the host when there is one, and falls back on a whole kept release when there is not. Every file but the page
// has its contents' hash in its name, so a page, old or new, can only ever load the files of its own release.

/**
 * Each file with its digest; scripts/finish-site.js fills this in.
 * @type {{ name: string, files: Record<string, string> }}
 */
const release = { name: "", files: {} };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const pageAddresses = [scope, `${scope}index.html`];
const prefix = `bitgrove ${scope} `;
const cacheName = prefix + release.name;
/** A lecture hall's network may neither answer nor fail. */
const PATIENCE_MILLISECONDS = 2500;

/** Set when a page of another release could not start, and is about to reload. */
let isKeptPageWanted = false;
/** @type {Promise<void> | null} */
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

/** @returns {Promise<Response>} Not every host serves a folder's index.html under the folder's name. */
async function fetchOwnPage() {
  for (const address of pageAddresses) {
    const page = await readWhole(await fetch(address, { cache: "no-cache" }));
    // A host may add to the page, so it is known by the release that it names.
    if (page.ok && (await page.clone().text()).includes(release.name)) return page;
  }
  throw new Error("The page is of another release.");
}

/** All or nothing: the digests refuse a release that is only half uploaded. */
async function keepRelease() {
  const page = await fetchOwnPage();
  const requests = Object.entries(release.files).map(([path, integrity]) => new Request(path, { integrity, cache: "no-cache" }));
  const responses = await Promise.all(requests.map((request) => fetch(request)));
  const cache = await caches.open(cacheName);
  await Promise.all(responses.map((response, index) => cache.put(requests[index].url, response)));
  await cache.put(scope, page);
}

/** @returns {Promise<void>} Another app on this origin may have cleared the caches. A failure is tried again next visit. */
function refill() {
  refilling ??= keepRelease().catch(() => {}).finally(() => (refilling = null));
  return refilling;
}

/** @returns {Promise<Response | undefined>} The kept page, if all its files are kept too. */
async function keptPage() {
  try {
    if (!(await caches.has(cacheName))) return undefined;
    const cache = await caches.open(cacheName);
    const kept = new Set((await cache.keys()).map((request) => request.url));
    const isWhole = Object.keys(release.files).every((path) => kept.has(scope + path));
    return isWhole ? await cache.match(scope, { ignoreVary: true }) : undefined;
  } catch {
    // Storage that is broken must not stand between the viewer and the host.
    return undefined;
  }
}

/** @returns {Promise<string[]>} From the oldest. */
async function ownCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(prefix));
}

/** The release before this one stays, for tabs that still run it. */
async function activate() {
  const older = (await ownCaches()).filter((name) => name !== cacheName);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** The host has withdrawn the site. If it comes back, the next visit keeps it again. */
async function forget() {
  await worker.registration.unregister();
  await Promise.all((await ownCaches()).map((name) => caches.delete(name)));
}

/**
 * @param {Request} request
 * @returns {Promise<Response | null>} What the host says, be it a redirect or a refusal; null if it is silent or broken.
 */
async function askHost(request) {
  try {
    const response = await fetch(request, { cache: "no-cache", signal: AbortSignal.timeout(PATIENCE_MILLISECONDS) });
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
async function page(event) {
  const kept = await keptPage();
  if (kept && isKeptPageWanted) {
    isKeptPageWanted = false;
    return kept;
  }
  // With nothing to fall back on, the host may take as long as it needs.
  const response = kept ? ((await askHost(event.request)) ?? kept) : await fetch(event.request);
  if ([404, 410].includes(response.status)) event.waitUntil(forget());
  else if (response.ok && !kept) event.waitUntil(refill());
  return response;
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function file(request) {
  return (await caches.match(request.url, { ignoreVary: true }).catch(() => undefined)) ?? fetch(request);
}

/** @param {ExtendableMessageEvent} event From www/guard.js, when the page's files fail or are late. */
async function offerKeptRelease({ data, source }) {
  if (!data?.stuckRelease || data.stuckRelease === release.name || !(await keptPage())) return;
  isKeptPageWanted = true;
  source?.postMessage("bitgrove-reload");
}

worker.addEventListener("install", (event) => event.waitUntil(keepRelease().then(() => worker.skipWaiting())));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => event.waitUntil(offerKeptRelease(event)));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") return;
  const path = request.url.split(/[?#]/)[0];
  if (request.mode === "navigate" && pageAddresses.includes(path)) event.respondWith(page(event));
  else if (path.startsWith(`${scope}app-`) || path.startsWith(`${scope}worker-`)) event.respondWith(file(request));
});

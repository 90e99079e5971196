// The service worker against a host that redirects, fails and stalls. The program is a stand-in that only shows its
// version, but the page's scripts and the service worker are the real ones, finished by the real script.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";

import { expect, type Page, test as base } from "@playwright/test";
import { parse } from "node-html-parser";

import { freePort } from "./ports.js";

/** The contents of each file, by its path. */
type Release = Map<string, Buffer>;
/** How the host answers a request. The path is from the site's folder. */
type Behaviour = (path: string, response: ServerResponse) => void;
type Host = { url: string; behave: Behaviour; hangUp: () => void };

const FOLDER = "/course/";
const types: Record<string, string> = { ".js": "text/javascript", ".wasm": "application/wasm" };

/** Stands in for wasm-bindgen's output. Its "WebAssembly" is a text, which it shows. */
const STAND_IN_BINDINGS = `export default async function init({ module_or_path }) {
  const response = await fetch(module_or_path);
  const text = await response.text();
  if (!text.startsWith("version")) throw new Error("This is no program.");
  document.body.textContent = text;
  dispatchEvent(new Event("bitgrove-shown"));
}`;

/** index.html with its scripts inlined as Trunk would inline them, and without Trunk's other assets. */
function pageWithScripts(): string {
  const page = parse(readFileSync("index.html", "utf8"));
  for (const link of page.querySelectorAll("link[data-trunk]")) {
    const path = link.getAttribute("href");
    if (path?.endsWith(".js")) link.replaceWith(`<script>${readFileSync(path, "utf8")}</script>`);
    else link.remove();
  }
  return page.toString();
}

function buildRelease(version: string): Release {
  const rawFiles = {
    "index.html": pageWithScripts(),
    "icon.svg": "<svg/>",
    "app/app.js": STAND_IN_BINDINGS,
    "app/app_bg.wasm": `version ${version}`,
    "worker.js": STAND_IN_BINDINGS,
    "worker_bg.wasm": version,
  };
  const raw = mkdtempSync(join(tmpdir(), "bitgrove-"));
  const site = join(raw, "site");
  try {
    mkdirSync(join(raw, "app"));
    for (const [path, text] of Object.entries(rawFiles)) writeFileSync(join(raw, path), text);
    execFileSync(process.execPath, ["scripts/release/finish-site.js", raw, site]);
    const paths = readdirSync(site, { recursive: true, encoding: "utf8" }).filter((path) => extname(path));
    return new Map(paths.map((path) => [path, readFileSync(join(site, path))]));
  } finally {
    rmSync(raw, { recursive: true });
  }
}

const isPage = (path: string) => ["", "index.html"].includes(path);
/** Without `no-cache`, Chromium would remember a 410 for ever. */
const headersFor = (path: string) => ({ "content-type": types[extname(path)] ?? "text/html", "cache-control": "no-cache" });

const serving = (release: Release): Behaviour => (path, response) => {
  const file = release.get(path || "index.html");
  response.writeHead(file ? 200 : 404, headersFor(path)).end(file);
};
const answering = (status: number, text = `status ${status}`): Behaviour => (path, response) => {
  response.writeHead(status, headersFor(path)).end(text);
};
const redirecting = (status: number, location: string): Behaviour => (_, response) => {
  response.writeHead(status, { location }).end();
};
const unreachable: Behaviour = (_, response) => response.destroy();
const silent: Behaviour = () => {};
const stallingMidway: Behaviour = (path, response) => {
  response.writeHead(200, headersFor(path)).write(" ".repeat(2000));
};
/** Answers in a special way for some paths, and in the usual way for the rest. */
const where = (applies: (path: string) => boolean, special: Behaviour, usual: Behaviour): Behaviour => (path, response) => {
  if (applies(path)) special(path, response);
  else usual(path, response);
};

async function withHost(behave: Behaviour, use: (host: Host) => Promise<void>): Promise<void> {
  const port = await freePort();
  const host: Host = { url: `http://127.0.0.1:${port}${FOLDER}`, behave, hangUp: () => server.closeAllConnections() };
  const server = createServer((request, response) => host.behave(request.url!.split("?")[0].slice(FOLDER.length), response));
  await new Promise<void>((resolve) => server.listen(port, "127.0.0.1", resolve));
  try {
    await use(host);
  } finally {
    server.close().closeAllConnections();
  }
}

const test = base.extend<{ host: Host }, { releases: Record<"first" | "second", Release> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  releases: [async ({}, use) => use({ first: buildRelease("1"), second: buildRelease("2") }), { scope: "worker" }],
  host: ({ releases }, use) => withHost(serving(releases.first), use),
});

/** Loads the page afresh, even if the address differs from the last only in its hash, and waits for it to show this text. */
async function visit(page: Page, url: string, expected: string): Promise<void> {
  await page.goto("about:blank");
  await page.goto(url, { waitUntil: "commit" });
  await expect(page.locator("body")).toHaveText(expected);
}

/** Visits the first release, and waits until the service worker has cached it. */
async function visitAndCache(page: Page, url: string): Promise<void> {
  await visit(page, url, "version 1");
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
}

/**
 * Waits until no new service worker is about to take over. Hanging up lets a stalled installation end at once, and
 * Chromium now and then never answers a navigation that starts in the very moment of the handover.
 */
async function waitForHandover(page: Page): Promise<void> {
  const states = () =>
    page.evaluate(async () => {
      const { installing, waiting, active } = (await navigator.serviceWorker.getRegistration())!;
      return [installing, waiting, active].map((worker) => worker?.state ?? "none");
    });
  await expect.poll(states).toEqual(["none", "none", "activated"]);
}

const cacheNames = (page: Page) => page.evaluate(() => caches.keys());
const isPageKept = (page: Page, url: string) => page.evaluate(async (url) => Boolean(await caches.match(url)), url);

test("a site that has moved is followed, with the link's state", async ({ page, host, releases }) => {
  await visitAndCache(page, host.url);
  await withHost(serving(releases.second), async (newHost) => {
    host.behave = (path, response) => redirecting(301, newHost.url + path)(path, response);
    await visit(page, `${host.url}#/huffman?step=3`, "version 2");
    expect(page.url()).toBe(`${newHost.url}#/huffman?step=3`);
  });
});

test("an empty service worker at the old address retires the kept release", async ({ page, host }) => {
  await visitAndCache(page, host.url);
  host.behave = where((path) => path === "service-worker.js", answering(200, ""), unreachable);
  await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    if (installing) await new Promise((resolve) => installing.addEventListener("statechange", resolve));
  });
  host.behave = answering(503);
  // The empty worker takes over once no tab uses the old one.
  await expect(async () => {
    await page.goto("about:blank");
    expect((await page.goto(host.url))?.status()).toBe(503);
  }).toPass({ timeout: 60_000 });
});

for (const status of [404, 410]) {
  test(`a site that is withdrawn with ${status} is forgotten, and kept again if it comes back`, async ({ page, host, releases }) => {
    await visitAndCache(page, host.url);
    await page.evaluate(async () => void (await caches.open("another app")));
    host.behave = answering(status);
    await visit(page, host.url, `status ${status}`);
    await expect.poll(() => cacheNames(page)).toEqual(["another app"]);
    expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);

    host.behave = serving(releases.first);
    await visitAndCache(page, host.url);
    await expect.poll(() => isPageKept(page, host.url)).toBe(true);
    host.behave = unreachable;
    await visit(page, host.url, "version 1");
  });
}

test("a sign-in, a refusal or a notice from the host is shown, and the copy stays", async ({ page, host }) => {
  await visitAndCache(page, host.url);
  const signIn = where(isPage, redirecting(302, `${host.url}sign-in`), answering(200, "Sign in"));
  for (const [behave, text] of [[signIn, "Sign in"], [answering(403), "status 403"], [answering(200, "Closed"), "Closed"]] as const) {
    host.behave = behave;
    await visit(page, host.url, text);
  }
  host.behave = unreachable;
  await visit(page, host.url, "version 1");
});

for (const [from, to] of [["", "index.html"], ["index.html", ""]]) {
  test(`a host may redirect /${from} to /${to}`, async ({ page, host, releases }) => {
    const redirect = (usual: Behaviour) => where((path) => path === from, redirecting(302, host.url + to), usual);
    host.behave = redirect(serving(releases.first));
    await visitAndCache(page, host.url + from);
    await visit(page, host.url + from, "version 1");
    host.behave = unreachable;
    for (const path of [from, to]) await visit(page, host.url + path, "version 1");
    host.behave = redirect(serving(releases.second));
    await visit(page, host.url + from, "version 2");
  });
}

test("a host need not serve the page under its folder's name", async ({ page, host }) => {
  host.behave = where((path) => path === "", answering(403), host.behave);
  await visitAndCache(page, `${host.url}index.html`);
  host.behave = unreachable;
  await visit(page, `${host.url}index.html`, "version 1");
});

const failures = { "is unreachable": unreachable, "is silent": silent, "stalls midway": stallingMidway, "answers 503": answering(503) };

for (const [name, failure] of Object.entries(failures)) {
  test(`the kept release is shown if the host ${name}`, async ({ page, host }) => {
    await visitAndCache(page, host.url);
    host.behave = failure;
    await visit(page, host.url, "version 1");
  });
}

for (const [name, failure] of Object.entries({ ...failures, "answers 404": answering(404), "sends rubbish": answering(200, "?") })) {
  test(`the kept release is shown if the host sends a new page, and for its program ${name}`, async ({ page, host, releases }) => {
    await visitAndCache(page, host.url);
    host.behave = where((path) => path.endsWith("app_bg.wasm"), failure, serving(releases.second));
    await visit(page, `${host.url}#/huffman?step=3`, "version 1");
    expect(page.url()).toBe(`${host.url}#/huffman?step=3`);
    host.behave = serving(releases.second);
    host.hangUp();
    await waitForHandover(page);
    await visit(page, host.url, "version 2");
  });
}

test("a page that is on show is never reloaded under the viewer", async ({ page, host, releases }) => {
  await visitAndCache(page, host.url);
  host.behave = where((path) => path.startsWith("worker-"), unreachable, serving(releases.second));
  await visit(page, host.url, "version 2");
  await page.evaluate(() => dispatchEvent(new Event("bitgrove-download-failed")));
  await expect(page.getByRole("alertdialog")).toContainText("Bitgrove could not load");
  // Had the page asked for the kept release, this visit would get it.
  await visit(page, host.url, "version 2");
});

const clearings: Record<string, () => Promise<void>> = {
  "every cache": async () => {
    for (const name of await caches.keys()) await caches.delete(name);
  },
  "one file": async () => {
    const cache = await caches.open((await caches.keys())[0]);
    await cache.delete((await cache.keys()).find((request) => request.url.endsWith("app_bg.wasm"))!);
  },
};

for (const [name, clear] of Object.entries(clearings)) {
  test(`after another app clears ${name}, one visit keeps the site again`, async ({ page, host }) => {
    const keptFiles = () => page.evaluate(async () => {
      const [name] = await caches.keys();
      return name ? (await (await caches.open(name)).keys()).map((request) => request.url).sort() : [];
    });
    await visitAndCache(page, host.url);
    const whole = await keptFiles();
    await page.evaluate(clear);
    await visit(page, host.url, "version 1");
    await expect.poll(keptFiles).toEqual(whole);
    host.behave = unreachable;
    await visit(page, host.url, "version 1");
  });
}

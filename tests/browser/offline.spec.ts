// The real site without a network. These tests have a server of their own, which can stop or change its release.

import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { pathToFileURL } from "node:url";

import { expect, type Page } from "@playwright/test";

import { test as base } from "./slowness.js";

/** The contents of each file, by its path. The page has the empty path. */
type Release = Map<string, Buffer>;
/** The host drops every connection while its release is null. */
type Host = { url: string; release: Release | null };

const types: Record<string, string> = { ".js": "text/javascript", ".wasm": "application/wasm", "": "text/html" };

function builtRelease(): Release {
  const paths = readdirSync("dist", { recursive: true, encoding: "utf8" }).filter((path) => /\.(js|wasm)$/.test(path));
  return new Map([["", readFileSync("dist/index.html")], ...paths.map((path) => [path, readFileSync(`dist/${path}`)] as const)]);
}

/** The same program under other names, as a later release would have. */
function laterRelease(): Release {
  const name = /data-release="(\w+)"/.exec(builtRelease().get("")!.toString())![1];
  const renamed = (text: string) => text.replaceAll(name, "later").replace(/\b(app|worker)-([0-9a-f]{12})/g, "$1-later$2");
  const namesFiles = (path: string) => ["", "service-worker.js"].includes(path);
  return new Map([...builtRelease()].map(([path, file]) => [renamed(path), namesFiles(path) ? Buffer.from(renamed(file.toString())) : file]));
}

const test = base.extend<{ host: Host }>({
  host: async ({ baseURL }, use) => {
    const folder = new URL(baseURL!).pathname;
    const host: Host = { url: "", release: builtRelease() };
    const server = createServer((request, response) => {
      const path = request.url!.slice(folder.length);
      const file = host.release?.get(path);
      if (!host.release) request.socket.destroy();
      else response.writeHead(file ? 200 : 404, { "content-type": types[extname(path)] ?? "text/plain" }).end(file);
    });
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    host.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${folder}`;
    await use(host);
    server.close().closeAllConnections();
  },
});

/** Opens the lesson on files, where every size comes from the worker. */
async function expectWorkerRuns(page: Page) {
  await page.evaluate(() => (location.hash = "#/files?sample=picture&step=end"));
  await expect(page.getByTestId("narration")).toContainText("CTW on bytes is our smallest: 652 bytes for 8,203, where");
}

const releaseOf = (page: Page) => page.locator("[data-release]").getAttribute("data-release");
const waitUntilCached = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);

test("after one visit to the home page, a lesson and its worker run with no network", async ({ page, host }) => {
  await page.goto(host.url);
  await waitUntilCached(page);
  host.release = null;
  await page.goto(`${host.url}index.html?from=mail`);
  await expectWorkerRuns(page);
});

test("a new release is picked up whole, while a tab of the old one goes on working", async ({ page, context, host }) => {
  await page.goto(host.url);
  await waitUntilCached(page);
  host.release = laterRelease();
  const fresh = await context.newPage();
  await fresh.addInitScript(() => navigator.serviceWorker.addEventListener("controllerchange", () => (window.name = "updated")));
  await fresh.goto(host.url);
  expect(await releaseOf(fresh)).toBe("later");
  await fresh.waitForFunction(() => window.name === "updated");
  await expectWorkerRuns(page);
  host.release = null;
  await fresh.reload();
  expect(await releaseOf(fresh)).toBe("later");
  await expectWorkerRuns(fresh);
});

test("a release that is half uploaded is not kept", async ({ page, host }) => {
  await page.goto(host.url);
  await waitUntilCached(page);
  const first = await releaseOf(page);
  host.release = new Map([...laterRelease()].map(([path, file]) => [path, path.endsWith("worker_bg.wasm") ? file.subarray(0, 99) : file]));
  await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    if (installing) await new Promise((resolve) => installing.addEventListener("statechange", resolve));
  });
  host.release = null;
  await page.reload();
  expect(await releaseOf(page)).toBe(first);
  await expectWorkerRuns(page);
});

test("bitgrove.html runs alone over file://, worker included", async ({ page }) => {
  const address = pathToFileURL("dist/bitgrove.html").href;
  const faults: string[] = [];
  page.on("request", (request) => {
    const url = request.url();
    if (!url.startsWith(address) && !url.startsWith("data:")) faults.push(url);
  });
  page.on("console", (message) => faults.push(message.text()));
  await page.goto(address);
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  await expectWorkerRuns(page);
  expect(faults).toEqual([]);
});

// Assembles the site that is released.
//
// Usage: node finish-site.js RAW SITE. The folder RAW holds Trunk's output, with that of split-page.js in RAW/app. It
// is only read. The folder SITE is replaced by these:
//
// - app-HASH and worker-HASH, the two programs. Each is named by its contents, so that two releases cannot mix;
// - index.html and service-worker.js, which name those folders;
// - bitgrove.html, which is the whole site in one file.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { transformSync } from "esbuild";
import { parse } from "node-html-parser";

import { bundleAsFiles, bundleAsOneScript, bundleHostedPageScript, bundleServiceWorker } from "./bundle.js";

const [raw, site] = process.argv.slice(2);
const app = { name: "app", folder: join(raw, "app") };
const worker = { name: "worker", folder: raw };

/** @param {Iterable<Uint8Array | string>} contents */
function shortHash(contents) {
  const hash = createHash("sha256");
  for (const content of contents) hash.update(content);
  return hash.digest("hex").slice(0, 16);
}

/**
 * @param {string} path A path from the site's folder.
 * @param {Uint8Array | string} contents
 */
function write(path, contents) {
  mkdirSync(dirname(join(site, path)), { recursive: true });
  writeFileSync(join(site, path), contents);
}

/**
 * Writes files to a folder whose name ends in the hash of their contents.
 * @param {string} prefix
 * @param {Map<string, Uint8Array>} files
 * @returns {{ folder: string, digests: Record<string, string> }} The digests are for subresource integrity, by path.
 */
function writeHashedFolder(prefix, files) {
  const folder = `${prefix}-${shortHash(files.values())}`;
  /** @type {Record<string, string>} */
  const digests = {};
  for (const [name, contents] of files) {
    write(`${folder}/${name}`, contents);
    digests[`${folder}/${name}`] = `sha256-${createHash("sha256").update(contents).digest("base64")}`;
  }
  return { folder, digests };
}

/**
 * Trunk's page, with the icon inside it, with its styles' comments and spaces removed, and
 * with our markup in the place of Trunk's own for starting the program.
 * That would start Trunk's copy of the program, which is not split and cannot run.
 * @param {string} workerAddress src/web/bridge.rs reads it from the page.
 * @param {string} markup What to add to the head.
 */
function page(workerAddress, markup) {
  const document = parse(readFileSync(join(raw, "index.html"), "utf8"));
  for (const element of document.querySelectorAll("script[type=module], link[rel=preload], link[rel=modulepreload]")) {
    element.remove();
  }
  for (const style of document.querySelectorAll("style")) {
    style.set_content(transformSync(style.rawText, { loader: "css", minifyWhitespace: true }).code);
  }
  const head = document.querySelector("head");
  const icon = document.querySelector("link[rel=icon]");
  if (!head || !icon) throw new Error("Trunk's page has no head, or no icon.");
  icon.setAttribute("href", `data:image/svg+xml;base64,${readFileSync(join(raw, "icon.svg"), "base64")}`);
  head.insertAdjacentHTML("beforeend", `<meta name="worker" content="${workerAddress}">${markup}`);
  return document.toString();
}

/**
 * A script as a `data:` address. Its WebAssembly is in base64 already, and a second layer would make it a third longer:
 * Chromium starts no worker from an address of more than 2 MiB. So only what an address or an attribute cannot hold is escaped.
 * @param {string} script
 */
function scriptAddress(script) {
  return `data:text/javascript;charset=utf-8,${encodeURI(script).replace(/[#&]/g, encodeURIComponent)}`;
}

async function writeHostedSite() {
  const appFiles = writeHashedFolder("app", await bundleAsFiles("release/app.js", app, "app.js"));
  const workerFiles = writeHashedFolder("worker", await bundleAsFiles("release/worker.js", worker, "worker_loader.js"));
  const script = await bundleHostedPageScript(`./${appFiles.folder}/app.js`);

  /** @param {string} releaseName */
  const pageOf = (releaseName) =>
    page(
      `${workerFiles.folder}/worker_loader.js`,
      `<link rel="modulepreload" href="${appFiles.folder}/app.js">` +
        `<link rel="preload" href="${appFiles.folder}/app_bg.wasm" as="fetch" crossorigin>` +
        `<script type="module" data-release="${releaseName}">${script}</script>`,
    );
  // The page names both folders, so its hash changes whenever anything in the release does.
  const name = shortHash([pageOf("")]);
  write("index.html", pageOf(name));
  write("service-worker.js", await bundleServiceWorker({ name, files: { ...appFiles.digests, ...workerFiles.digests } }));
}

async function writeSingleFile() {
  // Over file://, a module worker can come from a data: address, and from nowhere else.
  const workerAddress = scriptAddress(await bundleAsOneScript("release/worker.js", worker));
  const script = await bundleAsOneScript("release/single-file.js", app);
  write("bitgrove.html", page(workerAddress, `<script type="module">${script}</script>`));
}

rmSync(site, { recursive: true, force: true });
await writeHostedSite();
await writeSingleFile();

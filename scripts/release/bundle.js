// Bundles a release's JavaScript with esbuild: the entry points in www/release, together with wasm-bindgen's output.
// www/release/generated.d.ts describes the names that are supplied to them here.

import { readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";

import { build } from "esbuild";

const WWW = resolve(import.meta.dirname, "../../www");
/** The oldest browsers that the site supports. */
const BROWSERS = ["chrome114", "firefox125", "safari17"];

/**
 * One of the two Rust programs, as wasm-bindgen leaves it: NAME.js and NAME_bg.wasm in a folder.
 * @typedef {{ name: string, folder: string }} Program
 */

/**
 * The source of a module that exports a loader for each part, under the name by which the program imports it.
 * @param {Record<string, string[]>} parts The contents of parts.json.
 */
function loadersSource(parts) {
  const files = [...new Set(Object.values(parts).flat())];
  const lines = [`import { partLoader } from ${JSON.stringify(join(WWW, "release/parts.js"))};`];
  for (const [index, file] of files.entries()) {
    lines.push(`import address${index} from "./${file}";`);
  }
  for (const [loader, needed] of Object.entries(parts)) {
    const addresses = needed.map((file) => `"${file}": address${files.indexOf(file)}`);
    lines.push(`export const ${loader} = partLoader({ ${addresses.join(", ")} });`);
  }
  return lines.join("\n");
}

/**
 * Puts our loaders in the place of wasm-split-cli's, which wasm-bindgen's output imports.
 * @param {string} folder The folder that split-page.js has written.
 * @returns {import("esbuild").Plugin}
 */
function partLoaders(folder) {
  return {
    name: "part-loaders",
    setup(bundler) {
      bundler.onResolve({ filter: /^\.\/__wasm_split\.js$/ }, ({ path }) => ({ path, namespace: "parts" }));
      bundler.onLoad({ filter: /.*/, namespace: "parts" }, () => {
        const parts = JSON.parse(readFileSync(join(folder, "parts.json"), "utf8"));
        return { contents: loadersSource(parts), resolveDir: folder };
      });
    },
  };
}

/**
 * @param {string} entry A path from www.
 * @param {import("esbuild").BuildOptions} options
 */
async function bundle(entry, options) {
  const { outputFiles } = await build({
    entryPoints: [join(WWW, entry)],
    bundle: true,
    minify: true,
    format: "esm",
    target: BROWSERS,
    ...options,
    write: false,
  });
  return outputFiles;
}

/**
 * @param {Program} program
 * @returns {import("esbuild").BuildOptions}
 */
function optionsFor({ name, folder }) {
  return {
    alias: {
      "wasm-bindgen-output": resolve(folder, `${name}.js`),
      "main-module.wasm": resolve(folder, `${name}_bg.wasm`),
    },
    plugins: [partLoaders(resolve(folder))],
    // wasm-bindgen lists the loaders' module once for each part, which does no harm.
    logOverride: { "duplicate-object-key": "silent" },
    inject: name === "app" ? [join(WWW, "release/text-decoder.js")] : [],
  };
}

/**
 * Bundles a program for a host, with its WebAssembly in files beside the script.
 * @param {string} entry A path from www.
 * @param {Program} program
 * @param {string} scriptName
 * @returns {Promise<Map<string, Uint8Array>>} The contents of each file, by its name.
 */
export async function bundleAsFiles(entry, program, scriptName) {
  const files = await bundle(entry, { ...optionsFor(program), loader: { ".wasm": "file" }, assetNames: "[name]", outfile: scriptName });
  return new Map(files.map(({ path, contents }) => [basename(path), contents]));
}

/**
 * Bundles a program as one script, with its WebAssembly inside it as `data:` addresses.
 * @param {string} entry A path from www.
 * @param {Program} program
 */
export async function bundleAsOneScript(entry, program) {
  const [script] = await bundle(entry, { ...optionsFor(program), loader: { ".wasm": "dataurl" } });
  return script.text;
}

/**
 * Bundles the script of index.html.
 * @param {string} appAddress The path from index.html to the page's bundle.
 */
export async function bundleHostedPageScript(appAddress) {
  const [script] = await bundle("release/hosted-page.js", { define: { APP_ADDRESS: JSON.stringify(appAddress) }, external: [appAddress] });
  return script.text;
}

/**
 * Gives the service worker its release. It is not minified, so that whoever hosts the site can read it.
 * @param {{ name: string, files: Record<string, string> }} release
 */
export async function bundleServiceWorker(release) {
  const [script] = await bundle("service-worker.js", { define: { RELEASE: JSON.stringify(release) }, format: "iife", minify: false });
  return script.text;
}

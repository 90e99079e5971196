// Finds out which files each part of the program needs.
//
// wasm-split-cli records that only in the loader that it writes. So that nothing depends on how the loader's code is
// spelt, this runs it with a `fetch` that notes what is requested.

import { posix } from "node:path";
import { runInNewContext } from "node:vm";

import { build } from "esbuild";

/**
 * The loader imports the running program from wasm-bindgen's output, to call it back. This gives it one that does nothing.
 * @type {import("esbuild").Plugin}
 */
const stubProgram = {
  name: "stub-program",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/app\.js$/ }, ({ path }) => ({ path, namespace: "stub" }));
    bundler.onLoad({ filter: /.*/, namespace: "stub" }, () => ({
      contents: "export const initSync = () => ({ __indirect_function_table: { get: () => () => {} } });",
    }));
  },
};

/**
 * Starts the loader afresh, as it requests no file twice.
 * @param {string} script The loader, as a script that leaves its exports in the global `loaders`.
 * @returns {{ loaders: Record<string, () => Promise<void>>, requested: string[] }} The names of the files are added to
 *   `requested` as the loaders are called.
 */
function startLoader(script) {
  /** @type {string[]} */
  const requested = [];
  const globals = {
    loaders: {},
    console,
    URL,
    WebAssembly: { instantiateStreaming: async () => ({}) },
    /** @param {URL} address */
    async fetch(address) {
      requested.push(posix.basename(address.pathname));
    },
  };
  runInNewContext(script, globals);
  return { loaders: globals.loaders, requested };
}

/**
 * @param {string} loaderPath The path of wasm-split-cli's `__wasm_split.js`.
 * @returns {Promise<Record<string, string[]>>} For each function that it exports, the names of the files that it loads.
 */
export async function filesByLoader(loaderPath) {
  const { outputFiles } = await build({
    entryPoints: [loaderPath],
    bundle: true,
    write: false,
    format: "iife",
    globalName: "loaders",
    define: { "import.meta.url": JSON.stringify("file:///") },
    plugins: [stubProgram],
  });
  const script = outputFiles[0].text;

  /** @type {Record<string, string[]>} */
  const files = {};
  for (const name of Object.keys(startLoader(script).loaders)) {
    const { loaders, requested } = startLoader(script);
    await loaders[name]();
    files[name] = requested;
  }
  return files;
}

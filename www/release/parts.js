// Downloads and links the parts of the program (see src/part.rs).
//
// It replaces the loader that wasm-split-cli writes, which would request about a hundred small files for each lesson.
// Those files are "chunks": code that several parts share. scripts/release/split-page.js copies each small chunk into
// the file of every part that needs it, and this loader takes them out again.

import { initSync } from "wasm-bindgen-output";

/**
 * The modules that are linked or on their way, by name. Instantiating a module a second time would reset its data.
 * @type {Map<string, Promise<unknown>>}
 */
const linking = new Map();

/**
 * Calls `link` unless it has been called for this name. A failure is forgotten, so that it can be tried again.
 * @param {string} name
 * @param {() => Promise<unknown>} link
 */
function linkOnce(name, link) {
  let result = linking.get(name);
  if (!result) {
    result = link().catch((error) => {
      linking.delete(name);
      throw error;
    });
    linking.set(name, result);
  }
  return result;
}

/** The parts import their memory and their table from the main module. It is running, so `initSync` only returns its exports. */
function sharedImports() {
  return { __wasm_split: initSync() };
}

/** @param {ArrayBuffer} section A custom section that holds the chunk's number in two bytes, and then its module. */
function linkEmbeddedChunk(section) {
  const number = new DataView(section).getUint16(0, true);
  return linkOnce(`chunk ${number}`, () => WebAssembly.instantiate(section.slice(2), sharedImports()));
}

/** @param {string} address */
async function linkFile(address) {
  const response = await fetch(new URL(address, import.meta.url));
  const module = await WebAssembly.compile(await response.arrayBuffer());
  await Promise.all(WebAssembly.Module.customSections(module, "chunk").map(linkEmbeddedChunk));
  await WebAssembly.instantiate(module, sharedImports());
}

/**
 * Makes the function that Rust calls to load one part. Rust passes it a callback, as an index into the table of
 * functions and an argument, which is then told whether the part has loaded.
 * @param {Record<string, string>} files The address of each of the part's files, by the file's name.
 * @returns {(callbackIndex: number, callbackArgument: number) => Promise<void>}
 */
export function partLoader(files) {
  return async (callbackIndex, callbackArgument) => {
    let isLoaded = true;
    try {
      await Promise.all(Object.entries(files).map(([name, address]) => linkOnce(name, () => linkFile(address))));
    } catch {
      isLoaded = false;
    }
    const callback = initSync().__indirect_function_table.get(callbackIndex);
    callback(callbackArgument, isLoaded);
  };
}

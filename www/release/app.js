// The entry point of the page's bundle.

import mainModule from "main-module.wasm";
import init from "wasm-bindgen-output";

/** Downloads the main WebAssembly module and runs it. The result is that module's exports. */
export function start() {
  return init({ module_or_path: new URL(mainModule, import.meta.url) });
}

// The types of what scripts/release/bundle.js supplies to the files of this folder.

/** The JavaScript that wasm-bindgen wrote for the program that is being bundled: the page's or the worker's. */
declare module "wasm-bindgen-output" {
  type Exports = WebAssembly.Exports & { __indirect_function_table: WebAssembly.Table };
  export default function init(options: { module_or_path: URL }): Promise<Exports>;
  export function initSync(): Exports;
}

/** The address of that program's WebAssembly: either a path from the bundle, or a `data:` address. */
declare module "main-module.wasm" {
  const address: string;
  export default address;
}

/** The path from index.html to the page's bundle. */
declare const APP_ADDRESS: string;

// The entry point of the web worker's bundle.

import mainModule from "main-module.wasm";
import init from "wasm-bindgen-output";

await init({ module_or_path: new URL(mainModule, import.meta.url) });

// Splits the page's WebAssembly into a main module, which every visit needs, and the parts of src/part.rs.
// Trunk cannot do this, as the split must come between Cargo and wasm-bindgen.
//
// Usage: node split-page.js LINKED_WASM FOLDER. It writes these files to the folder:
//
// - app.js and app_bg.wasm, from wasm-bindgen;
// - split_NAME.wasm for each part;
// - chunk_NUMBER.wasm for each large piece of code that several parts share;
// - parts.json, which lists the files that each part's loader must link.

import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import binaryen from "binaryen";

import { filesByLoader } from "./part-files.js";

/** A chunk that is smaller than this is copied into each part that needs it, to save a request. */
const SMALLEST_CHUNK_FILE_BYTES = 6000;

const { Features } = binaryen;
/** Those that Rust turns on for WebAssembly, and SIMD. docs/hosting.md lists the browsers that have them. */
const WASM_FEATURES =
  Features.MutableGlobals | Features.SignExt | Features.NontrappingFPToInt | Features.BulkMemory | Features.BulkMemoryOpt |
  Features.SIMD128 | Features.ReferenceTypes | Features.Multivalue | Features.CallIndirectOverlong;

const [linkedWasm, folder] = process.argv.slice(2);

/** Runs wasm-split-cli and then wasm-bindgen. The result lists the files that each part's loader needs. */
async function splitAndBind() {
  const mainModule = join(folder, "app.wasm");
  const loader = join(folder, "__wasm_split.js");
  execFileSync("wasm-split-cli", ["--out-name", "app", linkedWasm, folder]);
  const flags = ["--target", "web", "--no-typescript", "--keep-lld-exports", "--no-demangle"];
  execFileSync("wasm-bindgen", [...flags, "--out-dir", folder, mainModule]);
  const files = await filesByLoader(loader);
  rmSync(mainModule);
  rmSync(loader);
  return files;
}

/**
 * Reads a module and optimises it for size. Binaryen runs in this process, as wasm-opt takes seconds to start.
 * @param {string} name
 */
function readOptimised(name) {
  const module = binaryen.readBinary(readFileSync(join(folder, name)));
  module.setFeatures(WASM_FEATURES);
  module.optimize();
  module.optimize();
  // Sorting by name puts the copies of a generic function close together, where gzip can see that they are alike.
  module.runPasses(["reorder-functions-by-name", "strip-debug", "strip-producers", "strip-target-features"]);
  return module;
}

/**
 * @param {string} name
 * @param {binaryen.Module} module
 */
function write(name, module) {
  writeFileSync(join(folder, name), module.emitBinary());
}

/** @param {string} name */
function isChunk(name) {
  return name.startsWith("chunk_");
}

/**
 * Optimises the chunks. The large ones stay in their files, and the files of the small ones are removed.
 * @param {Set<string>} names
 * @returns {Map<string, Buffer>} For each small chunk, the custom section that www/release/parts.js reads: a number
 *   that identifies the chunk, in two bytes, and then its module.
 */
function takeOutSmallChunks(names) {
  const sections = new Map();
  for (const name of names) {
    const bytes = readOptimised(name).emitBinary();
    if (bytes.length >= SMALLEST_CHUNK_FILE_BYTES) {
      writeFileSync(join(folder, name), bytes);
    } else {
      const number = Buffer.alloc(2);
      number.writeUInt16LE(sections.size);
      sections.set(name, Buffer.concat([number, bytes]));
      rmSync(join(folder, name));
    }
  }
  return sections;
}

binaryen.setOptimizeLevel(2);
binaryen.setShrinkLevel(2);
// Rust puts its stack at the bottom of memory, and only an overflow reaches the first bytes.
binaryen.setLowMemoryUnused(true);

const neededFiles = await splitAndBind();
write("app_bg.wasm", readOptimised("app_bg.wasm"));
const smallChunks = takeOutSmallChunks(new Set(Object.values(neededFiles).flat().filter(isChunk)));

/** @type {Record<string, string[]>} */
const parts = {};
for (const [loader, files] of Object.entries(neededFiles)) {
  const ownFile = files.find((name) => !isChunk(name));
  if (!ownFile) throw new Error(`The part that ${loader} loads has no code of its own.`);
  const module = readOptimised(ownFile);
  parts[loader] = [ownFile];
  for (const chunk of files.filter(isChunk)) {
    const section = smallChunks.get(chunk);
    if (section) module.addCustomSection("chunk", section);
    else parts[loader].push(chunk);
  }
  write(ownFile, module);
}
writeFileSync(join(folder, "parts.json"), JSON.stringify(parts, null, 2));

// Plain `trunk serve` must give a working site, with none of the later stages of scripts/build.
//
// Compiling the real programs a second time would take minutes. So Trunk gets the real Trunk.toml, index.html and www,
// with two tiny programs in the place of the page and the worker. scripts/check runs the real ones as Trunk builds them.

import { spawn } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { freePort } from "./ports.js";
import { stopperFor } from "./processes.js";
import { expect, test } from "./site.js";

/** Where the page looks for its worker when no release has named one. */
const WORKER_ADDRESS = "worker_loader.js";

/** A Rust program that only runs this JavaScript. */
function programThatRuns(script: string): string {
  return `#[wasm_bindgen::prelude::wasm_bindgen]
extern "C" { fn eval(script: &str); }
fn main() { eval(r#"${script}"#); }`;
}

const standInFiles = {
  "Cargo.toml": `[workspace]
[package]
name = "stand-in"
edition = "2024"
build = false
[features]
default = ["cli"]
cli = []
web = []
worker = []
[dependencies]
wasm-bindgen = "*"
[[bin]]
name = "app"
required-features = ["web"]
[[bin]]
name = "worker"
required-features = ["worker"]`,
  "src/lib.rs": '#[cfg(feature = "cli")] compile_error!("The site must not be built with the command.");',
  "src/bin/app.rs": programThatRuns(`new Worker("${WORKER_ADDRESS}", { type: "module" }).onmessage = ({ data }) => document.body.append(data)`),
  "src/bin/worker.rs": programThatRuns('postMessage("The worker has answered.")'),
};

/** Cargo's `target` is left from the last run, to save compiling wasm-bindgen again. */
function writeStandInProject(folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder).filter((name) => name !== "target")) rmSync(join(folder, name), { recursive: true });
  for (const path of ["Trunk.toml", "index.html", "Cargo.lock", "build", "www"]) cpSync(path, join(folder, path), { recursive: true });
  for (const [path, text] of Object.entries(standInFiles)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

test("plain `trunk serve` gives a page that starts, has its styles and reaches its worker", async ({ page }) => {
  test.setTimeout(300_000);
  const folder = "target/trunk-stand-in";
  writeStandInProject(folder);
  const port = await freePort();
  const env = { ...process.env, CARGO_NET_OFFLINE: "true", CARGO_TARGET_DIR: "target", TRUNK_SKIP_VERSION_CHECK: "true" };
  const trunk = spawn("trunk", ["serve", "--port", String(port)], { cwd: folder, env, detached: true });
  const stop = stopperFor(trunk);
  let log = "";
  for (const stream of [trunk.stdout, trunk.stderr]) stream.on("data", (chunk) => (log += String(chunk)));
  try {
    await expect.poll(() => log, { timeout: 240_000 }).toMatch(/server listening|ERROR/);
    expect(log).not.toContain("ERROR");
    await page.goto(`http://127.0.0.1:${port}/`);
    await expect(page.locator("body")).toContainText("The worker has answered.");
    await expect(page.locator("body")).toHaveCSS("margin-top", "0px");
  } finally {
    await stop();
  }
});

test("the real page looks for its worker where Trunk puts it, if no release has named one", async ({ site, page, baseURL }) => {
  await site.open("huffman");
  await page.evaluate(() => document.querySelector("meta[name=worker]")?.remove());
  await page.context().route(`**/${WORKER_ADDRESS}`, (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  const started = page.waitForEvent("worker");
  await page.goto("#/ctw?length=50000");
  expect((await started).url()).toBe(baseURL + WORKER_ADDRESS);
});

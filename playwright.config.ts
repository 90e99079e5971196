import { join } from "node:path";

import { defineConfig } from "@playwright/test";

const port = Number(process.env.BITGROVE_PORT ?? 8471);
// The site is served under a sub-path with nothing above it, so that any link from the root fails.
const path = "courses/coding";
const host = "target/host";

export default defineConfig({
  outputDir: "target/playwright",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${port}/${path}/`,
    viewport: { width: 1280, height: 720 },
    // Without a Chromium of the system's, Playwright uses its own.
    launchOptions: { executablePath: process.env.BITGROVE_CHROMIUM ? join(import.meta.dirname, "tests/browser/chromium") : undefined },
  },
  projects: [
    { name: "tests", testDir: "tests/browser" },
    { name: "lessons", testDir: "src/lessons", testMatch: "browser.spec.ts" },
    // This is for a development build, which is not split and has no offline copy.
    { name: "development", testDir: "tests/browser", testIgnore: ["download.spec.ts", "offline.spec.ts"] },
    // These tests start Firefox and WebKit themselves, and share one instance of each.
    { name: "other-browsers", testDir: "tests/other-browsers", fullyParallel: false },
    { name: "benchmarks", testDir: "benches", testMatch: ["step.ts", "large.ts"] },
    { name: "file-benchmarks", testDir: "benches", testMatch: "files.ts" },
  ],
  webServer: {
    // The tests get the site as a host would: from its archive.
    command: `rm -rf ${host} && mkdir -p ${host}/${path} &&
      tar -xzf "$(scripts/package --no-build)" -C ${host}/${path} --strip-components 1 &&
      sirv ${host} --host 127.0.0.1 --port ${port} --quiet`,
    port,
  },
});

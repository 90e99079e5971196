import { defineConfig } from "@playwright/test";

const port = Number(process.env.BITGROVE_PORT ?? 8471);
// A sub-path with nothing above it, so that any link from the root fails.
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
    launchOptions: { executablePath: process.env.BITGROVE_CHROMIUM || undefined },
  },
  projects: [
    { name: "tests", testDir: "tests/browser" },
    // These two test how a release is split and kept, which a development build is not.
    { name: "development", testDir: "tests/browser", testIgnore: ["download.spec.ts", "offline.spec.ts"] },
    // Its tests start Firefox and WebKit themselves, and share one of each.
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

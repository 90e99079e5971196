// At ten times the usual size: how long a lesson takes to open, the longest that the page cannot answer, how soon
// Cancel does, and whether a long playback holds on to memory.

import { readFileSync, writeFileSync } from "node:fs";

import type { Page } from "@playwright/test";

import { lessons, testData } from "../tests/browser/registry.js";
import { expect, test } from "../tests/browser/site.js";
import { zipfWeights } from "../tests/browser/sources.js";

const LONGEST_TASK_MILLISECONDS = 100;
const searchAtItsBudget = `partition?source=${zipfWeights(16)}&budget=200000`;

/** The address of each case, by its name. */
const cases: Record<string, string> = {};
for (const lesson of lessons) {
  const queries = testData[lesson].largeQueries ?? { "256 symbols": `source=${zipfWeights(256)}` };
  for (const [name, query] of Object.entries(queries)) cases[`${lesson}, ${name}`] = `${lesson}?${query}`;
}

declare global {
  /** The longest task so far, in milliseconds. The browser reports only tasks of more than 50. */
  var longestTask: number;
}

/** Opens another page first, and waits until the whole program is there. */
async function watchTasks(page: Page): Promise<void> {
  await page.goto("about:blank");
  await page.goto("#/lectures");
  await page.waitForTimeout(2000);
  await page.evaluate(() => {
    globalThis.longestTask = 0;
    new PerformanceObserver((list) => {
      for (const task of list.getEntries()) longestTask = Math.max(longestTask, task.duration);
    }).observe({ entryTypes: ["longtask"] });
  });
}

/** Runs in the page: seeks all over the run. */
async function seekAbout(): Promise<void> {
  const scrubber = document.querySelector<HTMLInputElement>(".scrubber")!;
  for (let place = 0; place <= 20; place++) {
    scrubber.value = String(Math.floor((place / 20) * Number(scrubber.max)));
    scrubber.dispatchEvent(new InputEvent("input", { bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve, 150));
  }
}

async function longestSinceLast(page: Page): Promise<number> {
  await page.waitForTimeout(200);
  return page.evaluate(() => {
    const longest = Math.round(longestTask);
    longestTask = 0;
    return longest;
  });
}

async function timeOpening(page: Page, open: () => Promise<unknown>): Promise<Record<string, number>> {
  const start = performance.now();
  await open();
  await page.waitForFunction(() => !document.querySelector(".notice.working"), null, { polling: 50, timeout: 0 });
  // An input that was refused would give a time that is misleadingly short.
  await expect(page.getByRole("alert").filter({ hasNotText: "budget" })).toHaveCount(0);
  const seconds = Math.round((performance.now() - start) / 100) / 10;
  const opening = await longestSinceLast(page);
  await page.evaluate(seekAbout);
  const seeking = await longestSinceLast(page);
  return { seconds, opening, seeking, "÷ limit": Math.max(opening, seeking) / LONGEST_TASK_MILLISECONDS };
}

async function follow(page: Page, address: string): Promise<void> {
  await page.evaluate((hash) => (location.hash = hash), `#/${address}`);
  await page.waitForFunction(() => document.querySelector(".stage figure, .notice"));
}

async function pickLargeFile(page: Page, path: string): Promise<void> {
  writeFileSync(path, Buffer.alloc(10_000_000, readFileSync("www/samples/essay.txt")));
  await page.getByLabel("Your own file").setInputFiles(path);
  await page.locator(".notice.working").waitFor();
}

test("the longest task in a lesson", async ({ page }) => {
  test.setTimeout(1_200_000);
  const rows: Record<string, Record<string, number>> = {};
  for (const [name, address] of Object.entries(cases)) {
    await watchTasks(page);
    rows[name] = await timeOpening(page, () => follow(page, address));
  }
  console.table(rows);
});

test("the longest task on a 10 MB file", async ({ site, page }, info) => {
  test.setTimeout(1_200_000);
  const rows: Record<string, Record<string, number>> = {};
  await watchTasks(page);
  await follow(page, "files");
  await site.settle();
  rows["a 10 MB file"] = await timeOpening(page, () => pickLargeFile(page, info.outputPath("large.txt")));
  console.table(rows);
});

test("Cancel", async ({ site, page }, info) => {
  const cancel = async (): Promise<number> => {
    await page.waitForTimeout(300);
    return site.button("Cancel").evaluate(async (button: HTMLElement) => {
      const start = performance.now();
      await inOneGo(() => button.click());
      if (document.querySelector(".notice.working")) throw new Error("the work went on");
      await new Promise(requestAnimationFrame);
      return Math.round(performance.now() - start);
    });
  };
  await page.goto(`#/${searchAtItsBudget}`);
  await page.locator(".notice.working").waitFor();
  const search = await cancel();
  await site.open("files");
  await site.settle();
  await pickLargeFile(page, info.outputPath("large.txt"));
  await page.getByText("Working: CTW").waitFor({ timeout: 100_000 });
  console.table({ "ms to the next frame": { search, file: await cancel() } });
});

test("memory over a long playback", async ({ site, page, context }) => {
  test.setTimeout(600_000);
  const tools = await context.newCDPSession(page);
  const memoryInUse = async (): Promise<number[]> => {
    await tools.send("HeapProfiler.collectGarbage");
    const wasm = await page.evaluate(async () => {
      const app = (await import(document.querySelector<HTMLLinkElement>("[rel=modulepreload]")!.href)) as {
        start: () => Promise<{ memory: WebAssembly.Memory }>;
      };
      // The program is running already, so this only returns its exports.
      const { memory } = await app.start();
      return memory.buffer.byteLength;
    });
    return [wasm, (await tools.send("Runtime.getHeapUsage")).usedSize, (await tools.send("Memory.getDOMCounters")).nodes];
  };
  const rows: Record<string, Record<string, string>> = {};
  for (const address of ["ctw?length=100000&depth=8", "aifv?length=100000", searchAtItsBudget]) {
    await page.goto("about:blank");
    await page.goto(`#/${address}&speed=1000`);
    await site.stage.locator("figure").first().waitFor({ timeout: 100_000 });
    const playFor = async (seconds: number): Promise<number[]> => {
      await site.button("Play").click();
      await page.waitForTimeout(1000 * seconds);
      await site.button("Pause").click();
      return [Number(await site.scrubber.inputValue()), ...(await memoryInUse())];
    };
    const early = await playFor(10);
    const late = await playFor(30);
    const names = ["step", "wasm bytes", "script bytes", "nodes"];
    rows[address.split("?")[0]] = Object.fromEntries(names.map((name, index) => [name, `${early[index]} → ${late[index]}`]));
  }
  console.table(rows);
});

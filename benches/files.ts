// Each file coder's time in the site's worker, against the command's on the same file.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

import { fileMethods } from "../src/lessons/files/browser.data.js";
import { test } from "../tests/browser/site.js";

declare global {
  /** The milliseconds that each job took, by the label of its progress bar. */
  var jobTimes: Record<string, number>;
}

/** Runs in the page: times a job from its posting to the worker's last message. */
function timeJobs(): void {
  globalThis.jobTimes = {};
  globalThis.Worker = class extends Worker {
    override postMessage(job: ArrayBuffer): void {
      const label = document.querySelector(".notice label")!.textContent;
      const start = performance.now();
      this.addEventListener("message", ({ timeStamp }) => (jobTimes[label] = timeStamp - start));
      super.postMessage(job, [job]);
    }

    // The page ends a worker as soon as it hears the answer, which may be before the listener above does.
    override terminate(): void {
      setTimeout(() => super.terminate());
    }
  };
}

// The four quick methods get twenty copies of the book, as on one copy most of their time is a new worker's warming up.
// Even then a busy moment can spoil a round, so they get more rounds too.
const trials = [
  { books: 20, rounds: 9, methods: fileMethods.slice(0, 4) },
  { books: 1, rounds: 3, methods: fileMethods.slice(4) },
];

for (const { books, rounds, methods } of trials) {
  test(`${books} × book1 in the browser and natively`, async ({ site, page }, info) => {
    test.setTimeout(1_800_000);
    const file = info.outputPath("books");
    const book = readFileSync(`${process.env.BITGROVE_CORPUS}/calgary/book1`);
    writeFileSync(file, Buffer.concat(Array<Buffer>(books).fill(book)));
    const best = new Map(methods.map(({ name }) => [name, { browser: Infinity, native: Infinity }]));
    const labels = methods.map(({ name }) => `Working: ${name}…`);
    await page.addInitScript(timeJobs);
    for (let round = 0; round < rounds; round++) {
      await site.open("files");
      await site.settle();
      await page.evaluate(() => (jobTimes = {}));
      await page.getByLabel("Your own file").setInputFiles(file);
      const areDone = (labels: string[]) =>
        labels.every((label) => label in jobTimes && label !== document.querySelector(".notice label")?.textContent);
      await page.waitForFunction(areDone, labels, { polling: 1000, timeout: 0 });
      const inBrowser = await page.evaluate(() => jobTimes);
      await page.goto("about:blank");
      // The browser is still freeing the page, which would slow the first native run.
      await page.waitForTimeout(2000);
      for (const [index, { name, flags }] of methods.entries()) {
        const times = best.get(name)!;
        const start = performance.now();
        execFileSync("target/release/bitgrove", ["compress", ...flags, "--force", file, info.outputPath("out")]);
        times.native = Math.min(times.native, Math.round(performance.now() - start));
        times.browser = Math.min(times.browser, Math.round(inBrowser[labels[index]]));
      }
    }
    console.table([...best].map(([name, ms]) => ({ name, ...ms, ratio: Math.round((100 * ms.browser) / ms.native) / 100 })));
  });
}

// The option `isSlow`, which BITGROVE_SLOW_PAGE turns on for every test. It causes, every time, the delays that a busy
// machine or a poor network causes only sometimes. A test that races the page then fails reliably.

import { test as base } from "@playwright/test";

/** Runs in the page. The clock jumps 16 ms whenever it is read, so Yew pauses whenever it may, and each pause lasts 60 ms. */
function makeEveryPauseLong(): void {
  const realNow = Date.now.bind(Date);
  const realSetTimeout = setTimeout.bind(globalThis);
  let lead = 0;
  Date.now = () => {
    lead += 16;
    return realNow() + lead;
  };
  globalThis.setTimeout = ((handler: () => void, milliseconds?: number) =>
    realSetTimeout(handler, milliseconds === 0 ? 60 : milliseconds)) as typeof setTimeout;
}

/** Runs in the page. Each part of the program and each worker starts late, by differing times, so that they overtake one another. */
function makeEveryStartLate(): void {
  const realSetTimeout = setTimeout.bind(globalThis);
  const compile = WebAssembly.compile;
  let count = 0;
  const delay = () => new Promise((resolve) => realSetTimeout(resolve, 200 + ((++count * 370) % 600)));
  WebAssembly.compile = (bytes) => delay().then(() => compile(bytes));
  globalThis.Worker = class extends Worker {
    override postMessage(job: ArrayBuffer): void {
      void delay().then(() => super.postMessage(job, [job]));
    }
  };
}

export const test = base.extend<{ isSlow: boolean }>({
  isSlow: [Boolean(process.env.BITGROVE_SLOW_PAGE), { option: true }],
  context: async ({ context, isSlow }, use) => {
    if (isSlow) {
      await context.addInitScript(makeEveryPauseLong);
      await context.addInitScript(makeEveryStartLate);
    }
    await use(context);
  },
});

// Keeps the tests from seeing a page that is half drawn.
//
// Yew renders in microtasks. When it sees that 16 ms have passed, it pauses, and goes on after a timer of 0 ms. A viewer
// cannot act during that pause, but a test can. So the page's timers are watched, and `<html>` has the attribute
// `data-paused` while one of 0 ms is pending. Every action, assertion and read then waits for the pause to end.

import type { Locator, Page } from "@playwright/test";

declare global {
  /** Does something to the page, and resolves once all that follows from it is drawn. */
  function inOneGo(act: () => void): Promise<void>;
  /** Resolves when Yew is no longer paused. */
  function endOfPauses(): Promise<void>;
  var navigation: EventTarget;
}

/** Runs in the page. It defines the two global functions above. */
function watchPauses(): void {
  const realSetTimeout = setTimeout.bind(globalThis);
  const pauses = new Set<Promise<unknown>>();
  const updateAttribute = () => document.documentElement.toggleAttribute("data-paused", pauses.size > 0);
  const pauseUntil = (end: Promise<unknown>) => {
    pauses.add(end);
    updateAttribute();
    void end.then(() => pauses.delete(end)).then(updateAttribute);
  };
  globalThis.setTimeout = ((handler: () => void, milliseconds?: number) => {
    const timer = realSetTimeout(handler, milliseconds);
    if (milliseconds === 0) pauseUntil(new Promise((resolve) => realSetTimeout(resolve, 0)));
    return timer;
  }) as typeof setTimeout;
  // The page learns of a new address a moment after it has changed, which counts as a pause too.
  navigation.addEventListener("navigate", (event) => {
    if (!("hashChange" in event && event.hashChange)) return;
    pauseUntil(new Promise((resolve) => addEventListener("hashchange", resolve, { once: true })));
  });
  globalThis.endOfPauses = async () => {
    // Under fast playback, one pause may follow another for ever, so the wait is limited.
    for (let turn = 0; turn < 30 && pauses.size > 0; turn++) await Promise.all(pauses);
  };
  globalThis.inOneGo = async (act) => {
    // While the clock stands still, Yew sees no reason to pause.
    const realNow = Date.now.bind(Date);
    const frozenTime = Date.now();
    Date.now = () => frozenTime;
    await endOfPauses();
    act();
    // This lets the microtasks run in which Yew renders.
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    Date.now = realNow;
  };
}

async function pausesEnded(page: Page): Promise<void> {
  try {
    await page.evaluate(() => endOfPauses());
  } catch {
    // The test has navigated away during the pause, so there is nothing more to wait for.
  }
}

/** Playwright calls a locator handler before each action and assertion, but not before these methods. */
const READS = ["allTextContents", "boundingBox", "count", "evaluateAll", "getAttribute", "innerText", "inputValue", "isVisible", "textContent"] as const;
type Reads = Record<(typeof READS)[number], (this: Locator, ...args: unknown[]) => Promise<unknown>>;
let doReadsWait = false;

/** Wraps those methods for all locators. Playwright does not export their class, so it is reached through one of them. */
function makeReadsWait(anyLocator: Locator): void {
  if (doReadsWait) return;
  doReadsWait = true;
  const prototype = Object.getPrototypeOf(anyLocator) as Reads;
  for (const name of READS) {
    const read = prototype[name];
    prototype[name] = async function (...args) {
      await pausesEnded(this.page());
      return read.apply(this, args);
    };
  }
}

/** Makes every action, assertion and read wait for the end of a pause. */
export async function waitOutPauses(page: Page): Promise<void> {
  const paused = page.locator("html[data-paused]");
  makeReadsWait(paused);
  await page.addInitScript(watchPauses);
  await page.addLocatorHandler(paused, () => pausesEnded(page), { noWaitAfter: true });
}

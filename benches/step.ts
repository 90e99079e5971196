// The script time of one step, on every built-in example, against the 16 ms of one frame.

import { lessons, test } from "../tests/browser/site.js";

const FRAME_MILLISECONDS = 16;
const SAMPLES = 120;

interface Timing {
  /** From the event until the page is updated and the chart is painted. */
  script: number;
  /** The same, and the browser's style and layout work. */
  withLayout: number;
}

/** Runs in the page: at places all over the run, times a jump there and then a step forward. */
async function measure(samples: number): Promise<{ jumps: Timing[]; steps: Timing[] }> {
  const scrubber = document.querySelector<HTMLInputElement>(".scrubber")!;
  const forward = document.querySelector<HTMLElement>('[aria-label="Step forward"]')!;
  const counter = document.querySelector(".counter")!;
  const time = async (step: number, act: () => void): Promise<Timing> => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const start = performance.now();
    act();
    // Yew renders and runs effects in microtasks, and these all come after its own.
    for (let turn = 0; turn < 20; turn++) await Promise.resolve();
    const script = performance.now() - start;
    if (!counter.textContent.startsWith(`${step} /`)) throw new Error(`step ${step} was not drawn in time to be timed`);
    document.body.getBoundingClientRect();
    return { script, withLayout: performance.now() - start };
  };

  const timings = { jumps: [] as Timing[], steps: [] as Timing[] };
  const last = Number(scrubber.max);
  for (let sample = 0; sample < Math.min(samples, last); sample++) {
    // The golden ratio spreads the places evenly, and far from one another.
    const step = Math.floor(((sample * 0.618034) % 1) * last);
    const jump = (): void => {
      scrubber.value = String(step);
      scrubber.dispatchEvent(new InputEvent("input", { bubbles: true }));
    };
    timings.jumps.push(await time(step, jump));
    timings.steps.push(await time(step + 1, () => forward.click()));
  }
  return timings;
}

function quantile(timings: Timing[], part: keyof Timing, share: number): number {
  const sorted = timings.map((timing) => timing[part]).sort((less, more) => less - more);
  return Number(sorted[Math.round(share * (sorted.length - 1))].toFixed(1));
}

for (const lesson of lessons) {
  test(lesson, async ({ site, page }) => {
    test.setTimeout(600_000);
    await site.open(lesson);
    const rows: Record<string, Record<string, number>> = {};
    for await (const example of site.examples()) {
      const { jumps, steps } = await page.evaluate(measure, SAMPLES);
      rows[example] = {
        "step median": quantile(steps, "script", 0.5),
        "step 95%": quantile(steps, "script", 0.95),
        "step worst": quantile(steps, "script", 1),
        "95% ÷ frame": Number((quantile(steps, "script", 0.95) / FRAME_MILLISECONDS).toFixed(2)),
        "with layout 95%": quantile(steps, "withLayout", 0.95),
        "jump 95%": quantile(jumps, "script", 0.95),
      };
    }
    console.table(rows);
  });
}

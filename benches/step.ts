// The script time of one step, on every built-in example, against the 16 ms of one frame.

import { lessons, test } from "../tests/browser/site.js";

const FRAME_MILLISECONDS = 16;
const SAMPLES = 120;

type Move = "jump" | "step";

/** Times are in microseconds: `ts` by the clock, and `tts` of the thread's own work. */
interface TraceEvent {
  args?: { data?: { message?: string } };
  ts: number;
  tts: number;
}

/** Runs in the page: jumps to places all over the run, and steps forward from each. */
async function drive(samples: number): Promise<void> {
  const scrubber = document.querySelector<HTMLInputElement>(".scrubber")!;
  const forward = document.querySelector<HTMLElement>('[aria-label="Step forward"]')!;
  const counter = document.querySelector(".counter")!;
  const time = async (move: Move, step: number, act: () => void): Promise<void> => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    console.timeStamp(move);
    await inOneGo(act);
    console.timeStamp(move);
    if (!counter.textContent.startsWith(`${step} /`)) throw new Error(`step ${step} was not drawn while it was timed`);
  };

  const last = Number(scrubber.max);
  for (let sample = 0; sample < Math.min(samples, last); sample++) {
    // The golden ratio spreads the places evenly, and far from one another.
    const step = Math.floor(((sample * 0.618034) % 1) * last);
    await time("jump", step, () => {
      scrubber.value = String(step);
      scrubber.dispatchEvent(new InputEvent("input", { bubbles: true }));
    });
    await time("step", step + 1, () => forward.click());
  }
}

function milliseconds(events: TraceEvent[], move: Move, clock: "ts" | "tts", quantile: number): number {
  const times = events.filter(({ args }) => args?.data?.message === move).map((event) => event[clock]);
  times.sort((earlier, later) => earlier - later);
  const spans = times.flatMap((time, index) => (index % 2 === 1 ? [time - times[index - 1]] : []));
  spans.sort((shorter, longer) => shorter - longer);
  return Math.round(spans[Math.round(quantile * (spans.length - 1))] / 100) / 10;
}

for (const lesson of lessons) {
  test(lesson, async ({ site, page, browser }) => {
    test.setTimeout(600_000);
    await site.open(lesson);
    const rows: Record<string, Record<string, number>> = {};
    for await (const example of site.examples()) {
      await browser.startTracing(page, { categories: ["devtools.timeline"] });
      await page.evaluate(drive, SAMPLES);
      const { traceEvents } = JSON.parse((await browser.stopTracing()).toString()) as { traceEvents: TraceEvent[] };
      const worst = milliseconds(traceEvents, "step", "tts", 1);
      rows[example] = {
        "median": milliseconds(traceEvents, "step", "tts", 0.5),
        "worst": worst,
        "worst ÷ frame": Math.round((100 * worst) / FRAME_MILLISECONDS) / 100,
        "95% by the clock": milliseconds(traceEvents, "step", "ts", 0.95),
        "worst jump": milliseconds(traceEvents, "jump", "tts", 1),
      };
    }
    console.table(rows);
  });
}

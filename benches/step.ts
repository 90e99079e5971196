// On every built-in example: the script time of one step against the 16 ms of one frame, and the frames of playback.

import { lessons } from "../tests/browser/registry.js";
import { test } from "../tests/browser/site.js";

const FRAME_MILLISECONDS = 16;
const PLACES = 15;
// Each place is timed in several rounds, so that its median leaves out pauses of the machine.
const ROUNDS = 3;

type Move = "jump" | "step";

/** Times are in microseconds: `ts` by the clock, and `tts` of the thread's own work. */
interface TraceEvent {
  args?: { data?: { message?: string } };
  ts: number;
  tts: number;
}

/** Runs in the page: jumps to places all over the run, and steps forward from each. */
async function drive(places: number): Promise<void> {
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
  for (let place = 0; place < places; place++) {
    // The golden ratio spreads the places evenly, and far from one another.
    const step = Math.floor(((place * 0.618034) % 1) * last);
    await time("jump", step, () => {
      scrubber.value = String(step);
      scrubber.dispatchEvent(new InputEvent("input", { bubbles: true }));
    });
    await time("step", step + 1, () => forward.click());
  }
}

/** Runs in the page: plays from the start for a second, or to the end. */
async function framesPerSecond(): Promise<number> {
  const click = (name: string): void => document.querySelector<HTMLElement>(`[aria-label="${name}"]`)?.click();
  const frame = (): Promise<number> => new Promise(requestAnimationFrame);
  await inOneGo(() => dispatchEvent(new KeyboardEvent("keydown", { key: "Home" })));
  await frame();
  await inOneGo(() => click("Play"));
  const start = await frame();
  let frames = 1;
  while ((await frame()) - start < 1000) frames++;
  await inOneGo(() => click("Pause"));
  return frames;
}

/** How long each move of this kind took. `drive` leaves a time stamp before and after each. */
function milliseconds(events: TraceEvent[], move: Move, clock: "ts" | "tts"): number[] {
  const times = events.filter(({ args }) => args?.data?.message === move).map((event) => event[clock]);
  times.sort((earlier, later) => earlier - later);
  return times.flatMap((time, index) => (index % 2 === 1 ? [(time - times[index - 1]) / 1000] : []));
}

/** The result is rounded to one decimal place. */
function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((less, more) => less - more);
  return Math.round(10 * sorted[Math.round(share * (sorted.length - 1))]) / 10;
}

/** Takes the median of each place's rounds, and returns the largest of those. */
function atSlowestPlace(times: number[]): number {
  const medianAt = (place: number): number => quantile(times.filter((_, index) => index % PLACES === place), 0.5);
  return Math.max(...Array.from({ length: PLACES }, (_, place) => medianAt(place)));
}

for (const lesson of lessons) {
  test(lesson, async ({ site, page, browser }) => {
    test.setTimeout(600_000);
    await site.open(lesson);
    const rows: Record<string, Record<string, number>> = {};
    for await (const example of site.examples()) {
      await page.getByLabel("Speed").selectOption({ label: "4×" });
      await browser.startTracing(page, { categories: ["devtools.timeline"] });
      for (let round = 0; round < ROUNDS; round++) await page.evaluate(drive, PLACES);
      const { traceEvents } = JSON.parse((await browser.stopTracing()).toString()) as { traceEvents: TraceEvent[] };
      const steps = milliseconds(traceEvents, "step", "tts");
      rows[example] = {
        "median": quantile(steps, 0.5),
        "slowest step": atSlowestPlace(steps),
        "÷ frame": Math.round((100 * atSlowestPlace(steps)) / FRAME_MILLISECONDS) / 100,
        "worst sample": quantile(steps, 1),
        "95% by the clock": quantile(milliseconds(traceEvents, "step", "ts"), 0.95),
        "slowest jump": atSlowestPlace(milliseconds(traceEvents, "jump", "tts")),
        "frames a second": await page.evaluate(framesPerSecond),
      };
    }
    console.table(rows);
  });
}

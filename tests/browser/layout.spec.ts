// Whether anything overlaps or is clipped, measured in the browser with its real fonts.
//
// src/lessons/tests/fit.rs checks the labels, titles, narration and figures natively, at many more steps. So each example
// is measured here only where the rest of the page changes: at the start of each chapter, and at the last step.

import type { Page } from "@playwright/test";

import { defineLayoutFaults } from "./layout-faults.js";
import { lessons, testData } from "./registry.js";
import { expect, test } from "./site.js";
import { fibonacciWeights, risingWeights } from "./sources.js";

/**
 * Goes to each of these steps, and to the start of each chapter, and returns the faults there. It does so inside the
 * page, where a step costs far less than it does through Playwright.
 */
function faultsAt(page: Page, steps: number[]): Promise<string[]> {
  return page.evaluate(async (steps) => {
    const scrubber = document.querySelector<HTMLInputElement>(".scrubber")!;
    const seek = (step: number) => {
      scrubber.value = String(step);
      scrubber.dispatchEvent(new InputEvent("input", { bubbles: true }));
    };
    const chapters = [...document.querySelectorAll<HTMLElement>(".chapters button")];
    const moves = [...chapters.map((button) => () => button.click()), ...steps.map((step) => () => seek(step))];

    const faultsByStep = new Map<string, string[]>();
    for (const move of moves) {
      await inOneGo(move);
      if (!faultsByStep.has(scrubber.value)) faultsByStep.set(scrubber.value, layoutFaults());
    }
    return [...faultsByStep].flatMap(([step, faults]) => faults.map((fault) => `step ${step}: ${fault}`));
  }, steps);
}

/** Resizes the window, and waits until the panels fit the stage again. */
async function resize(page: Page, width: number, height: number): Promise<void> {
  await page.setViewportSize({ width, height });
  await page.waitForFunction(() => {
    const stage = document.querySelector(".stage")!.getBoundingClientRect();
    const panels = [...document.querySelectorAll(".stage .panel")].map((panel) => panel.getBoundingClientRect());
    const right = Math.max(...panels.map((panel) => panel.right));
    const bottom = Math.max(...panels.map((panel) => panel.bottom));
    return Math.abs(right - stage.right) < 3 && bottom < stage.bottom + 3;
  });
}

// Only the places where marks come to rest are measured, and painting their movements would take most of the time.
test.use({ reducedMotion: "reduce" });
test.beforeEach(({ page }) => page.addInitScript(defineLayoutFaults));

const screensByLanguage = { en: [[1280, 720], [390, 844], [1920, 1080]], ja: [[1280, 720]] };

for (const [lang, screens] of Object.entries(screensByLanguage)) {
  for (const lesson of lessons) {
    test(`${lesson} in ${lang} has nothing overlapping or clipped`, async ({ site, page }) => {
      await site.open(lesson, { lang });
      // The screens are the inner loop, so that an example's long jobs are done only once.
      for await (const example of site.examples()) {
        const last = await site.lastStep();
        for (const [width, height] of screens) {
          await resize(page, width, height);
          expect.soft(await faultsAt(page, [0, last]), `${example}, at ${width}×${height}`).toEqual([]);
        }
      }
    });
  }
}

for (const [width, height, lang] of [[1024, 768, "en"], [1920, 1080, "ja"]] as const) {
  test(`the lectures can be presented in ${lang} at ${width}×${height}, in large type`, async ({ site, page }) => {
    await page.setViewportSize({ width, height });
    for (const lecture of ["prefix-codes", "beyond-huffman", "learning", "first-codes"]) {
      await page.goto(`#/lectures?lang=${lang}`);
      await page.locator(`a[href*="mode=present"][href$="lecture=${lecture}"]`).dispatchEvent("click");
      const place = page.locator(".lecture-bar .place");
      const slides = Number((await place.innerText()).split("/")[1]);
      expect(slides).toBeGreaterThan(1);
      for (let slide = 1; slide <= slides; slide++) {
        // The address changes first, and the slide follows once its lesson has loaded.
        await expect(place).toHaveText(`${slide} / ${slides}`);
        const isText = page.url().includes("#/slide");
        const words = isText ? page.locator(".text-slide .prose") : page.locator(".narration, #prompt").first();
        if (isText) {
          await expect.poll(() => words.evaluate((text) => text.scrollHeight - text.clientHeight)).toBe(0);
        } else {
          await expect(site.stage.locator("figure").first()).toBeVisible();
          await site.settle();
          expect.soft(await page.evaluate(() => layoutFaults()), page.url()).toEqual([]);
        }
        expect.soft(await words.evaluate((text) => parseFloat(getComputedStyle(text).fontSize)), page.url()).toBeGreaterThan(height / 37);
        // A game takes the letters as moves.
        await page.keyboard.press(page.url().includes("game=") ? "PageDown" : "n");
      }
    }
  });
}

for (const lesson of lessons.filter((lesson) => testData[lesson].takesLargeSources)) {
  test(`${lesson} fits or folds 26 equal weights, 30 Fibonacci weights and 256 symbols`, async ({ site, page }) => {
    for (const source of ["1 ".repeat(26), fibonacciWeights(30), risingWeights(256)]) {
      await site.open(lesson, { source, message: "a" });
      await expect(site.source).toHaveValue(source);
      await site.settle();
      const last = await site.lastStep();
      const steps = [];
      for (let step = last; step >= 0; step -= Math.ceil(last / 12)) steps.push(step);
      expect.soft(await faultsAt(page, steps), source.slice(0, 20)).toEqual([]);
    }
  });
}

test("a long code table comes whole, with its cells under their headings", async ({ site, page }) => {
  await site.open("huffman", { source: "1 ".repeat(256), step: "end" });
  const table = page.getByRole("group", { name: "Code table" });
  await expect(table.locator("tbody tr")).toHaveCount(256);
  const word = table.locator("td").last();
  await word.scrollIntoViewIfNeeded();
  await expect(word).toHaveText(/^[01]{8}$/);
  const heading = table.getByRole("columnheader").last();
  await expect(heading).toBeInViewport();
  expect((await word.boundingBox())!.x).toBe((await heading.boundingBox())!.x);
});

test.describe("on a dense screen", () => {
  test.use({ deviceScaleFactor: 2.5 });

  test("a chart has a pixel for each of the screen's", async ({ site }) => {
    await site.open("ctw", { focus: "chart", step: "50" });
    const density = await site.stage
      .locator("canvas")
      .first()
      .evaluate((canvas: HTMLCanvasElement) => canvas.width / canvas.getBoundingClientRect().width);
    expect(density).toBeCloseTo(2.5, 2);
  });
});

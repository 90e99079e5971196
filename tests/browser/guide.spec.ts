// The tours, the terms and the workings.

import { readFileSync } from "node:fs";

import { defineLayoutFaults } from "./layout-faults.js";
import { lessons } from "./registry.js";
import { expect, test } from "./site.js";

test.describe("with less motion", () => {
  test.use({ reducedMotion: "reduce" });

  for (const [index, lesson] of lessons.entries()) {
    // The native tests check every stop in both languages. Here the lessons take turns.
    const lang = index % 2 === 0 ? "en" : "ja";
    test(`the tour of ${lesson} leads to the lesson, with nothing overlapping or clipped in ${lang}`, async ({ site, page }) => {
      await page.addInitScript(defineLayoutFaults);
      await site.open(lesson, { tour: "0", lang });
      const last = await site.lastStep();
      for (let stop = 0; stop <= last; stop++) {
        await expect(site.scrubber).toHaveValue(String(stop));
        await site.settle();
        await expect(site.stage.locator("figure").first()).toBeVisible();
        if (await page.getByTestId("question").isVisible()) {
          await page.locator(".choices button").first().click();
          await expect(page.getByTestId("verdict")).not.toBeEmpty();
        }
        expect.soft(await page.evaluate(() => layoutFaults()), `stop ${stop}`).toEqual([]);
        const hiddenHeight = await page.locator(".tour-words").evaluate((words) => words.scrollHeight - words.clientHeight);
        expect.soft(hiddenHeight, `the words of stop ${stop} need scrolling`).toBe(0);
        await page.locator(".tour-words .main").click();
      }
      await expect(page).toHaveURL(new RegExp(`#/${lesson}\\?step=0&lang=${lang}$`));
    });
  }
});

test("a first visit is offered the tour, which gives her own inputs back, and is then no longer pressed on her", async ({ site, page }) => {
  await site.open("huffman", { source: "x:3 y:1 z:1", step: "2" });
  await page.getByRole("link", { name: "New here? Take the tour" }).click();
  await expect(page.getByRole("heading", { level: 2 }).last()).toContainText("?");
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/tour=1$/);
  await page.reload();
  await expect(site.scrubber).toHaveValue("1");
  await page.getByRole("link", { name: "Full lesson" }).click();
  await expect(site.source).toHaveValue("x:3 y:1 z:1");
  await expect(site.scrubber).toHaveValue("2");
  await expect(page.getByRole("link", { name: "Tour", exact: true })).toBeVisible();
});

test("the record of tours has version 1, and an offer can be turned down", async ({ site, page }) => {
  const golden = readFileSync("tests/golden/tours-v1.txt", "utf8");
  for (const lesson of ["huffman", "hu-tucker"]) {
    await page.goto("about:blank");
    await site.open(lesson);
    await site.button("No tour, thanks").click();
  }
  expect(await page.evaluate(() => localStorage.getItem("bitgrove.tours"))).toBe(golden);
  await page.reload();
  await expect(page.getByRole("link", { name: "Tour", exact: true })).toBeVisible();
});

test("a link to no stop opens the nearest, and a stop plays by itself", async ({ site, page }) => {
  await site.open("ctw", { tour: "999" });
  const last = await site.lastStep();
  await expect(site.scrubber).toHaveValue(String(last));
  while (!(await site.button("Play it again").isVisible())) await site.button("Step back").click();
  await site.button("Play it again").click();
  const start = await site.picture();
  await expect.poll(() => site.picture()).not.toEqual(start);
  await site.open("ctw", { tour: "<b>" });
  await expect(page).toHaveURL(/tour=0$/);
});

test("a term opens its definition in place, from the narration, a figure and a legend, by pointer and by key", async ({ site, page }) => {
  await site.open("aifv");
  const card = page.getByRole("dialog");
  const term = site.narration.getByRole("button", { name: /^master/ });
  await term.press("Enter");
  await expect(card.getByRole("heading")).toContainText(/master/i);
  await page.keyboard.press("Escape");
  await expect(card).toBeHidden();
  await expect(term).toBeFocused();

  await page.locator(".figures").getByRole("button", { name: "Entropy H" }).click();
  await expect(card.getByRole("heading")).toContainText("Entropy");
  await expect(card).toBeInViewport({ ratio: 1 });
  await site.button("Close").click();
  await site.stage.getByText("slave").first().click();
  await expect(card.getByRole("heading").first()).toContainText(/slave/i);
});

test("a number shows its working, whose terms light their places, and which follows the steps", async ({ site, page }) => {
  await site.open("huffman", { source: "a:0.5 b:0.3 c:0.2", step: "6" });
  await site.averageLength.getByRole("button").click();
  const working = page.getByTestId("working");
  await expect(working).toHaveText("= 0.5 × 1 + 0.3 × 2 + 0.2 × 2 = 1.5");
  await working.getByRole("button", { name: "0.3 × 2" }).hover();
  const undimmed = () =>
    site.stage.locator(".mark").evaluateAll((marks) =>
      marks.filter((mark) => getComputedStyle(mark).opacity === "1").map((mark) => mark.textContent.slice(-1)),
    );
  await expect.poll(async () => new Set(await undimmed())).toEqual(new Set(["b"]));
  await site.source.fill("a:0.6 b:0.2 c:0.2");
  await expect(working).toHaveText("= 0.6 × 1 + 0.2 × 2 + 0.2 × 2 = 1.4");
  await site.button("Quiz").click();
  await expect(page.locator(".worked")).toHaveCount(0);
});

test("the glossary is searched in both languages, and leads to the lessons", async ({ page }) => {
  await page.goto("#/glossary");
  await page.getByLabel("Find a term").fill("aifv");
  await expect(page.getByRole("listitem").first()).toContainText(/almost instantaneous/i);
  await page.getByLabel("Find a term").fill("<b>no such term");
  await expect(page.getByRole("status")).toHaveText("0 terms");
  await page.getByRole("button", { name: "日本語" }).click();
  await page.getByLabel("用語を探す").fill("エントロピー");
  await page.getByRole("listitem").first().getByRole("link").click();
  await expect(page).toHaveURL(/#\/entropy\?tour=0/);
});

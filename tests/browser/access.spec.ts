// Accessibility: the checks of axe, the keyboard, and touch on a phone.

import { readFileSync } from "node:fs";

import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";

import { lessons } from "./registry.js";
import { expect, test } from "./site.js";
import { risingWeights } from "./sources.js";

async function expectNoSeriousFault(page: Page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect.soft(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)} ${nodes[0].failureSummary}`), page.url()).toEqual([]);
}

const assignment = readFileSync("tests/golden/assignment-v1.txt", "utf8").trim();

/** The pages and modes other than a plain lesson, each with a selector for what is drawn last on it. */
const otherPages: Record<string, string> = {
  "?": ".course .cards:last-child .card:last-child svg text",
  "glossary?": ".glossary li",
  "huffman?tour=1&": ".stage figure",
  "ctw?tour=0&mode=present&": ".choices",
  "aifv?mode=present&pseudocode=yes&": ".listing",
  "lectures?": 'a[href*="mode=present"]',
  "huffman?lecture=huffman&": ".lecture-bar",
  "huffman?mode=present&lecture=huffman&": ".lecture-bar",
  "slide?lecture=first-codes&slide=17&": ".boxed math",
  "handout?lecture=first-codes&steps=last&": ".stills img",
  "huffman?view=proof&step=2&": ".statement math",
  "huffman?game=merge&mode=present&lecture=prefix-codes&slide=13&": ".lecture-bar",
  "ctw-memory?quiz=yes&": ".choices",
  "aifv?mode=worksheet&": ".questions img",
  "aifv?mode=embed&": ".stage figure",
  "aifv?mode=solve&moves=1&": ".target",
  "ctw?mode=solve&depth=1&message=1&past=1&moves=1_:7&": ".answer",
  "homework?": ".tasks",
  "homework?view=mark&": ".drop-zone",
  [`homework?assignment=${assignment}&`]: "#student",
  [`homework?view=print&assignment=${assignment}&`]: ".variant img",
};

/** Waits until the page is fully drawn, as an empty page would pass any check. */
async function visit(page: Page, route: string, lang: string) {
  await page.goto("about:blank");
  await page.goto(`#/${route}lang=${lang}`);
  await expect(page.locator(otherPages[route]).last()).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("lang", lang);
}

for (const colorScheme of ["light", "dark"] as const) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme, reducedMotion: "reduce" });

    for (const lesson of lessons) {
      test(`axe finds no serious fault in ${lesson}`, async ({ site, page }) => {
        await site.open(lesson, { step: "5" });
        await site.settle();
        await expect(page.locator(".term").first()).toBeVisible();
        await expectNoSeriousFault(page);
      });
    }

    test("axe finds no serious fault in the other pages, the dialogs and the modes", async ({ site, page }) => {
      for (const tool of ["The idea", "Tables", "Export", "Animation", "Share", "Keys", "Check my code", "Quiz", "Add to lecture"]) {
        await page.goto("about:blank");
        await site.open("aifv", { step: "5" });
        await (tool === "Quiz" ? site.button(tool).click() : site.openTool(tool));
        await expect(tool === "Quiz" ? page.getByTestId("question") : page.getByRole("dialog")).toBeVisible();
        await expectNoSeriousFault(page);
      }
      await site.button("Add this step").click();
      await expect(page.getByRole("dialog")).toContainText("Added.");
      await site.open("huffman", { step: "15" });
      await site.averageLength.getByRole("button").click();
      await page.locator(".figures .term").first().click();
      await expect(page.getByRole("dialog")).toBeVisible();
      await expectNoSeriousFault(page);
      for (const route of Object.keys(otherPages)) {
        await visit(page, route, "en");
        await expectNoSeriousFault(page);
      }
    });
  });
}

test("Tab reaches every control with a visible focus, and a dialog gives it back", async ({ site, page }) => {
  await site.open("huffman");
  await expect(page.locator(".term").first()).toBeVisible();
  const controls = await page.locator(":is(a, button, input, select, textarea, summary, [tabindex]):visible").count();
  for (let count = 0; count < controls; count++) {
    await page.keyboard.press("Tab");
    await expect(page.locator(":focus-visible")).not.toHaveCSS("outline-style", "none");
  }
  // The first dialog may have to wait for its download. The others open before the menu has closed.
  for (const tool of ["Tables", "Keys", "The idea"]) {
    await site.button("Tools").press("Enter");
    await site.button(tool).press("Enter");
    await site.button("Close").press("Enter");
    await expect(site.button("Tools")).toBeFocused();
  }
});

const large = { source: risingWeights(120), step: "end" };

test("a large tree is zoomed and moved by keyboard", async ({ site, page }) => {
  await site.open("huffman", large);
  for (let count = 0; count < 2; count++) await site.button("Zoom in").press("Enter");
  const camera = site.stage.locator(".camera");
  const step = await site.scrubber.inputValue();
  const before = (await camera.getAttribute("style"))!;
  await page.getByRole("group", { name: "The tree, zoomed in" }).press("Shift+ArrowLeft");
  await expect(camera).not.toHaveAttribute("style", before);
  await expect(site.scrubber).toHaveValue(step);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a pinch unfolds a large tree, and a finger then moves it", async ({ site, page, context }) => {
    await site.open("huffman", large);
    const input = await context.newCDPSession(page);
    /** `fingers` gives the x of each finger at each turn of the gesture. */
    const swipe = async (fingers: (turn: number) => number[]) => {
      for (let turn = 0; turn <= 8; turn++) {
        const touchPoints = fingers(turn).map((x, id) => ({ x, y: 250, id }));
        await input.send("Input.dispatchTouchEvent", { type: turn ? "touchMove" : "touchStart", touchPoints });
      }
      await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await swipe((turn) => [170 - 14 * turn, 220 + 14 * turn]);
    await expect(site.button("Zoom out")).toBeVisible();
    const before = (await site.stage.locator(".camera").getAttribute("style"))!;
    await swipe((turn) => [120 + 15 * turn]);
    await expect(site.stage.locator(".camera")).not.toHaveAttribute("style", before);
  });

  test("the other pages and the quiz do not scroll sideways, in either language", async ({ page }) => {
    for (const route of Object.keys(otherPages)) {
      for (const lang of ["en", "ja"]) {
        await visit(page, route, lang);
        expect(await page.evaluate(() => document.documentElement.scrollWidth), route + lang).toBe(390);
      }
    }
  });
});

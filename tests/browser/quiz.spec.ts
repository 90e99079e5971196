// Quizzes, exercises and printed worksheets.

import type { Page } from "@playwright/test";

import { lessons } from "./registry.js";
import { expect, test } from "./site.js";

test("the quiz hides the next step, explains a wrong answer, and keeps the score, all by keyboard", async ({ site, page }) => {
  const choices = page.locator(".choices button");
  await site.open("huffman");
  await site.button("Quiz").click();
  await page.keyboard.press("End");
  await expect(site.scrubber).toHaveValue("0");
  await choices.filter({ hasNotText: /e.*f/ }).first().press("Enter");
  await expect(page.getByTestId("verdict")).toContainText(/Not quite\. .*\d/);
  await expect(site.narration).toContainText("The two lightest are e (0.1) and f (0.05)");
  await expect(site.button("Next question")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(choices.first()).toBeFocused();
  await expect(page.getByTestId("question")).toContainText("entropy H");
  await expect(site.stage).not.toContainText("2.36");
  await choices.filter({ hasText: "2.36" }).press("Enter");
  await expect(site.stage).toContainText("H = 2.36");
  await page.keyboard.press("Enter");
  await choices.filter({ hasText: /d/ }).filter({ hasText: /\{e, f\}/ }).click();
  await expect(page.getByTestId("verdict")).toContainText("Right.");
  await expect(page.getByTestId("score")).toHaveText("2 / 3");
});

test("every answer to a tie is right", async ({ site, page }) => {
  const verdicts = [];
  for (const pair of [/a.*b|b.*a/, /a.*c|c.*a/, /b.*c|c.*b/]) {
    await page.goto("about:blank");
    await site.open("huffman", { source: "a:1 b:1 c:1 z:5", quiz: "yes" });
    await expect(page.getByTestId("question")).toBeVisible();
    await page.locator(".choices button").filter({ has: page.locator(".chip") }).filter({ hasNotText: "z" }).evaluateAll((buttons, pair) => {
      const names = (button: Element) => [...button.querySelectorAll(".chip")].map((chip) => chip.textContent).join("");
      (buttons.find((button) => pair.test(names(button))) as HTMLElement).click();
    }, pair);
    await expect(page.getByTestId("score")).toBeVisible();
    verdicts.push(await page.getByTestId("score").textContent());
  }
  expect(verdicts).toEqual(["1 / 1", "1 / 1", "1 / 1"]);
});

const target = (page: Page, name: string) => page.locator(".targets").getByRole("button", { name, exact: true });

test("a merge is answered on the picture by picking both nodes, and a pick can be put back", async ({ site, page }) => {
  await site.open("huffman", { quiz: "yes" });
  await target(page, "a").click();
  await expect(target(page, "a")).toHaveAttribute("aria-pressed", "true");
  await expect(target(page, "f")).toHaveCount(0);
  await target(page, "a").click();
  await target(page, "f").click();
  await expect(page.getByTestId("score")).toHaveCount(0);
  await target(page, "e").click();
  await expect(page.getByTestId("verdict")).toContainText("Right.");
  await expect(page.locator(".target")).toHaveCount(0);
});

test("a row of OPEN is picked by keyboard, and the focus goes on to the verdict", { tag: "@partition" }, async ({ site, page }) => {
  await site.open("partition", { quiz: "yes" });
  while (!(await page.getByTestId("question").textContent())!.includes("OPEN")) {
    await page.locator(".choices button").first().press("Enter");
    await site.button("Next question").press("Enter");
    await expect(page.locator(".choices button").first()).toBeEnabled();
  }
  await expect(page.locator(".target")).toHaveCount(await page.locator(".choices button").count());
  const label = (await page.locator(".target").last().getAttribute("aria-label"))!;
  await page.locator(".target").last().press("Enter");
  await expect(page.locator(".choices button").filter({ hasText: label })).toContainText(/[✓✗]/);
  await page.keyboard.press("Tab");
  await expect(site.button("Next question")).toBeFocused();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a quiz's tree is picked by touch, and the verdict comes into sight", { tag: "@aifv" }, async ({ site, page }) => {
    await site.open("aifv", { message: "cba", quiz: "yes", step: "2" });
    await expect(page.getByTestId("question")).toContainText("Which tree codes the next symbol?");
    await expect(site.stage).not.toContainText("master → T₁");
    await target(page, "T₀").tap();
    await expect(page.getByTestId("verdict")).toContainText("Not quite. T₀ follows a leaf.");
    await expect(page.getByTestId("verdict")).toBeInViewport();
  });
});

for (const lesson of lessons) {
  test(`${lesson} has a fresh exercise, which prints with its answer key`, async ({ site, page }) => {
    await site.open(lesson, { quiz: "yes" });
    await site.button("New exercise").click();
    await site.settle();
    await expect(page.getByLabel("Exercise", { exact: true })).toHaveValue("1");
    const prompt = (await page.getByTestId("question").textContent())!;
    await page.getByRole("link", { name: "Worksheet" }).click();
    await expect(page.getByRole("heading", { level: 1 })).toContainText("exercise 1");
    await site.settle();
    await expect(page.locator(".questions li").first()).toContainText(prompt);
    await expect(page.locator(".answer-key li")).toHaveCount(await page.locator(".questions li img").count());
    await page.emulateMedia({ media: "print" });
    await expect(site.button("Print")).toBeHidden();
  });
}

test("a quiz keeps its message out of sight, its first choice one Tab away, and its score through a reload", async ({ site, page }) => {
  await site.open("huffman", { message: "face" });
  await site.button("Quiz").press("Enter");
  await expect(page.locator(".asking")).toBeFocused();
  await expect(site.message).toBeHidden();
  await page.keyboard.press("Tab");
  await expect(page.locator(".choices button").first()).toBeFocused();
  await page.keyboard.press("Enter");
  await site.button("Next question").dblclick();
  await expect(site.scrubber).toHaveValue("1");
  const score = (await page.getByTestId("score").textContent())!;
  expect(score).toMatch(/ \/ 1$/);
  await page.reload();
  await expect(page.getByTestId("score")).toHaveText(score);
  await expect(site.scrubber).toHaveValue("1");
  await page.getByText("Message (has the answers)").click();
  await expect(site.message).toHaveValue("face");
  await site.button("Start again").click();
  await expect(page.getByTestId("score")).toHaveCount(0);
});

test("a worksheet's questions are on different sources, print large enough, and lead back to an embedded quiz", async ({ site, page }) => {
  await site.open("huffman", { quiz: "yes", mode: "embed" });
  await page.getByRole("link", { name: "Worksheet" }).click();
  const sources = page.locator(".questions dl div:first-child dd");
  await expect(sources).toHaveCount(6);
  expect(new Set(await sources.allTextContents()).size).toBe(6);

  // This is the width of an A4 page between margins of 15 mm.
  await page.setViewportSize({ width: 680, height: 1000 });
  await page.emulateMedia({ media: "print" });
  // For each picture, this is the size of its smallest type as printed, in points. A CSS pixel is 0.75 points.
  const points = await page.locator(".questions img").evaluateAll((images: HTMLImageElement[]) => Promise.all(images.map(async (image) => {
    await image.decode();
    const sizes = [...decodeURIComponent(image.src).matchAll(/font-size="([\d.]+)"/g)].map((match) => Number(match[1]));
    return (0.75 * Math.min(...sizes) * image.width) / image.naturalWidth;
  })));
  expect(Math.min(...points)).toBeGreaterThan(7);
  expect(Math.max(...points)).toBeLessThan(14);

  await page.emulateMedia({ media: "screen" });
  await page.getByRole("link", { name: "Back to the quiz" }).click();
  await expect(page.locator("html")).toHaveAttribute("data-mode", "embed");
  await expect(page.getByTestId("question")).toBeVisible();
});

test("Tables gives away no answer that the page hides", { tag: "@radix" }, async ({ site, page }) => {
  await site.open("radix", { exercise: "3" });
  for (const count of [1, 0]) {
    await site.openTool("Tables");
    await expect(page.getByRole("dialog").getByRole("table").first()).toBeVisible();
    await expect(page.getByRole("dialog").getByText("212.22₄")).toHaveCount(count);
    await site.button("Close").click();
    await site.button("Quiz").click();
    await expect(page.getByTestId("question")).toHaveCount(count);
  }
});

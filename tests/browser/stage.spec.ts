// The viewer's choice of panels and columns, the size of the type on a projector, the phone's first screen, and motion.

import { lessons } from "./registry.js";
import { expect, test, type Site } from "./site.js";

test("a panel is enlarged, hidden and brought back, and the link keeps that", async ({ site, page }) => {
  await site.open("huffman", { step: "8" });
  const usual = await site.panels();
  const nodeHeight = async () => (await site.panel("tree").locator("[data-symbol]").first().boundingBox())!.height;
  const before = await nodeHeight();
  const press = async (panel: string, name: string) => {
    await site.panel(panel).hover();
    await site.panel(panel).getByRole("button", { name }).click();
  };

  await press("tree", "Enlarge this panel");
  await expect(page).toHaveURL(/focus=tree&step=8$/);
  await page.reload();
  await expect.poll(() => site.panels()).toEqual(["tree"]);
  expect(await nodeHeight()).toBeGreaterThan(1.2 * before);
  await site.button("All panels").click();
  await expect.poll(() => site.panels()).toEqual(usual);

  await site.button("Show: Reduced sources").click();
  await expect(page).toHaveURL(/pin=columns&step=8$/);
  await press("columns", "Let this panel go");
  await expect(page).toHaveURL(/huffman\?step=8$/);
  await expect.poll(() => site.panels()).toEqual(usual);

  await press("length", "Hide this panel");
  await expect(page).toHaveURL(/hide=length&step=8$/);
  await expect(site.panel("length")).toBeHidden();
  await page.getByRole("button", { name: /^Show: Each merge/ }).click();
  await expect.poll(() => site.panels()).toEqual(usual);
});

test("the side columns fold, but not over a fault in an input", async ({ site, page }) => {
  await site.open("huffman");
  for (const name of ["Inputs", "Details"]) await site.button(name).click();
  await expect(site.source).toBeHidden();
  await expect(site.averageLength).toBeHidden();
  expect((await site.stage.boundingBox())!.width).toBeGreaterThan(1240);
  await expect(page).toHaveURL(/fold=inputs%2Cdetails/);
  await site.open("huffman", { fold: "inputs", source: "a:-1" });
  await expect(site.alert).toBeVisible();
});

test.describe("on a projector", () => {
  test.use({ viewport: { width: 1024, height: 768 }, reducedMotion: "reduce" });

  const labelSizes = (site: Site) =>
    site.stage.locator("text").evaluateAll((labels: SVGTextElement[]) =>
      labels
        .map((label) => {
          const { a, b } = label.getScreenCTM()!;
          return parseFloat(getComputedStyle(label).fontSize) * Math.hypot(a, b);
        })
        .sort((one, other) => one - other),
    );

  for (const lesson of lessons) {
    test(`${lesson} has a median label of 22 pixels, and none under 16`, async ({ site, page }) => {
      await site.open(lesson, { mode: "present" });
      await site.settle();
      for (const key of ["Home", "ArrowRight", "ArrowRight", "ArrowRight", "End"]) {
        await page.keyboard.press(key);
        const sizes = await labelSizes(site);
        expect(sizes[0], page.url()).toBeGreaterThanOrEqual(16);
        expect(sizes[Math.floor((sizes.length - 1) / 2)], page.url()).toBeGreaterThanOrEqual(22);
      }
    });
  }

  test("the pseudocode can be kept", async ({ site, page }) => {
    await site.open("huffman", { mode: "present", step: "1" });
    await page.keyboard.press("c");
    await expect(page.locator(".listing [aria-current]")).toHaveText("pick the two lightest");
    await expect(page).toHaveURL(/pseudocode=yes/);
    await expect.poll(async () => (await labelSizes(site))[0]).toBeGreaterThanOrEqual(16);
  });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true, reducedMotion: "reduce" });

  for (const lesson of ["huffman", "aifv", "partition", "ctw"]) {
    test(`${lesson} has its hero, narration and player on one screen, and the picture stays while she types`, async ({ site, page }) => {
      await site.open(lesson, { step: "8" });
      const hero = site.stage.locator(".hero").first();
      for (const part of [hero, site.narration, site.button("Play"), site.scrubber]) await expect(part).toBeInViewport({ ratio: 0.99 });

      await site.button("Inputs").tap();
      await site.source.tap();
      await expect(site.source).toBeInViewport({ ratio: 0.99 });
      await expect(hero).toBeInViewport({ ratio: 0.99 });
      const [stage, source] = await Promise.all([site.stage.boundingBox(), site.source.boundingBox()]);
      expect(stage!.y + stage!.height).toBeLessThan(source!.y);
      await page.evaluate(() => scrollTo(0, 0));
      await expect(site.button("Quiz")).toBeInViewport();
    });
  }

  test("a panel that is put away is one tap away", async ({ site }) => {
    await site.open("huffman", { step: "8" });
    await site.button("Show: Reduced sources").tap();
    await expect.poll(() => site.panels()).toEqual(["columns"]);
  });
});

/** Takes a step, and stops the clock. Returns where the first flight is at its start and at its end. */
function flightOfNextStep(site: Site) {
  return site.button("Step forward").evaluate(async (button: HTMLElement) => {
    await inOneGo(() => button.click());
    const flight = document.querySelector(".flight");
    const [animation] = flight?.getAnimations() ?? [];
    if (!flight || !animation) return [];
    const { delay = 0, endTime } = animation.effect!.getComputedTiming();
    animation.pause();
    return [delay + 1, Number(endTime) - 1].map((instant) => {
      animation.currentTime = instant;
      const { x, y, width, height } = flight.getBoundingClientRect();
      return document.elementsFromPoint(x + width / 2, y + height / 2).find((under) => under.matches(".panel"))?.getAttribute("data-panel");
    });
  });
}

test("in aifv the symbol after a master crosses to the other tree, unless the viewer asks for less motion", async ({ site, page }) => {
  await site.open("aifv", { message: "ca", step: "2" });
  expect((await flightOfNextStep(site)).at(-1)).toBe("t1");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("about:blank");
  await site.open("aifv", { message: "ca", step: "2" });
  expect(await flightOfNextStep(site)).toEqual([]);
});

test("a mark that has gone fades out, and is then removed", async ({ site }) => {
  await site.open("huffman", { step: "2" });
  const fading = await site.button("Step back").evaluate(async (button: HTMLElement) => {
    await inOneGo(() => button.click());
    return document.querySelector('[data-mark="node6"]')!.getAnimations().map((animation) => (animation as CSSAnimation).animationName);
  });
  expect(fading).toContain("leave");
  await expect(site.panel("tree").locator('[data-mark="node6"]')).toHaveCount(0);
});

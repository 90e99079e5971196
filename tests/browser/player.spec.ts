// The player's buttons and keys, and how the stage moves and answers the pointer.

import { expect, test, type Site } from "./site.js";

test("Play advances until Pause", async ({ site, page }) => {
  await page.clock.install();
  await site.open("huffman");
  await page.clock.pauseAt(Date.now() + 60_000);
  await site.button("Play").click();
  await page.clock.runFor(4100);
  await expect(site.scrubber).toHaveValue("3");
  await page.getByLabel("Speed").selectOption("4×");
  await page.clock.runFor(2100);
  await expect(site.scrubber).toHaveValue("7");
  await site.button("Pause").click();
  await page.clock.runFor(5000);
  await expect(site.scrubber).toHaveValue("7");
});

test.describe("on a page that is slower than its playback", () => {
  test.use({ isSlow: true });

  test("the end of playback brings it to rest", async ({ site, page }) => {
    await site.open("ctw", { speed: "1000" });
    await site.button("Play").click();
    await expect(site.scrubber).toHaveValue(String(await site.lastStep()));
    await expect(page.locator("html")).not.toHaveAttribute("data-paused");
  });

  test("a key and a file that come the moment a lesson is drawn are taken", async ({ site, page }) => {
    await site.open("fano");
    const isDropTaken = await page.evaluate(() => new Promise((resolve) => {
      const fanoScrubber = document.querySelector(".scrubber")!;
      new MutationObserver((_, observer) => {
        if (fanoScrubber.isConnected || !document.querySelector(".scrubber")) return;
        observer.disconnect();
        dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File(["abc"], "abc.txt"));
        resolve(!dispatchEvent(new DragEvent("dragover", { dataTransfer, cancelable: true })));
      }).observe(document.body, { childList: true, subtree: true, characterData: true });
      location.hash = "#/files";
    }));
    expect(isDropTaken).toBe(true);
    await expect(site.scrubber).toHaveValue("1");
  });
});

test("the keys drive the player, even after a click, but not while typing", async ({ site, page }) => {
  await site.open("huffman");
  const last = await site.lastStep();
  await site.button("Step forward").click();
  const presses: [string, number][] = [["ArrowRight", 2], ["PageDown", 3], ["PageUp", 2], ["ArrowLeft", 1], ["End", last], ["ArrowRight", last], ["Home", 0]];
  for (const [key, step] of presses) {
    await page.keyboard.press(key);
    await expect(site.scrubber).toHaveValue(String(step));
  }
  await page.keyboard.press("Space");
  await expect(site.button("Pause")).toBeVisible();
  await page.keyboard.press("Space");
  await expect(site.button("Play")).toBeVisible();

  await site.scrubber.fill("4");
  await page.keyboard.press("ArrowRight");
  await expect(site.scrubber).toHaveValue("5");
  await site.source.press("End");
  await expect(site.scrubber).toHaveValue("5");
  await page.keyboard.press("Escape");
  await page.keyboard.press("ArrowRight");
  await expect(site.scrubber).toHaveValue("6");
});

test("a chapter's button goes to its first step", async ({ site }) => {
  await site.open("huffman");
  await site.button("Decode").click();
  await expect(site.narration).toContainText("The decoder reads");
  await site.button("Step back").click();
  await expect(site.button("Encode")).toHaveAttribute("aria-current", "true");
});

/** How many marks slide from one place to another in the next step. */
function slidesOfNextStep(site: Site) {
  return site.button("Step forward").evaluate(async (button: HTMLElement) => {
    await inOneGo(() => button.click());
    const slides = (animation: Animation) => animation instanceof CSSTransition && animation.transitionProperty === "transform";
    return document.getAnimations().filter(slides).length;
  });
}

test("nodes slide to their new places, unless the viewer asks for less motion", async ({ site, page }) => {
  await site.open("huffman", { step: "2" });
  expect(await slidesOfNextStep(site)).toBeGreaterThan(3);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.reload();
  await expect(site.panel("tree")).toBeVisible();
  expect(await slidesOfNextStep(site)).toBe(0);
});

test("what is already on the stage does not fade in again at the next step", async ({ site }) => {
  // The next step only lights two nodes.
  await site.open("huffman", { step: "3" });
  const fading = await site.button("Step forward").evaluate(async (button: HTMLElement) => {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    await inOneGo(() => button.click());
    return document.getAnimations().filter((animation) => animation instanceof CSSAnimation).length;
  });
  expect(fading).toBe(0);
});

test("pointing at a symbol lights it everywhere, and no other", async ({ site, page }) => {
  await site.open("aifv", { step: "10" });
  await site.panel("t0").locator('[data-symbol="2"]').hover();
  const lit = () =>
    page.locator("[data-symbol]").evaluateAll((marks) =>
      marks.filter((mark) => getComputedStyle(mark).filter !== "none").map((mark) => mark.getAttribute("data-symbol")),
    );
  await expect.poll(async () => new Set(await lit())).toEqual(new Set(["2"]));
  expect((await lit()).length).toBeGreaterThan(4);
});

test("a folded tree unfolds when zoomed, and can be dragged", async ({ site, page }) => {
  await site.open("huffman", { source: "1 ".repeat(40), message: "", step: "end" });
  const leaves = site.panel("tree").locator("[data-symbol]");
  expect(await leaves.count()).toBeLessThan(40);
  while (await site.button("Zoom in").isVisible()) await site.button("Zoom in").click();
  await expect(leaves).toHaveCount(40);

  const before = (await leaves.first().boundingBox())!;
  await site.panel("tree").hover();
  await page.mouse.down();
  const panel = (await site.panel("tree").boundingBox())!;
  await page.mouse.move(panel.x + panel.width / 2 + 100, panel.y + panel.height / 2);
  await page.mouse.up();
  await expect.poll(async () => (await leaves.first().boundingBox())!.x).toBeCloseTo(before.x + 100, -1);

  await site.example.selectOption({ index: 0 });
  await expect(site.button("Zoom out")).toBeHidden();
});

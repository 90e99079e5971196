// A range of steps as a GIF, a Beamer frame and a handout, and a whole lecture as the last two.

import type { Page } from "@playwright/test";

import { expect, test, type Site } from "./site.js";

async function chooseRange(site: Site, first: string, last: string) {
  await site.openTool("Animation");
  await site.page.getByLabel("From step").fill(first);
  await site.page.getByLabel("to step").fill(last);
}

/** Decodes a GIF with the browser's own decoder. It gives each frame's time, and how many of its pixels are not white. */
function decode(page: Page, bytes: Buffer) {
  return page.evaluate(async (base64) => {
    const decoder = new ImageDecoder({ type: "image/gif", data: Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)) });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const frames = [];
    for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack!.frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      const [width, height] = [image.displayWidth, image.displayHeight];
      const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true })!;
      context.drawImage(image, 0, 0);
      const inkFrom = (top: number) => new Uint32Array(context.getImageData(0, top, width, height - top).data.buffer).filter((pixel) => pixel !== 0xffffffff).length;
      frames.push({ width, height, milliseconds: image.duration! / 1000, ink: inkFrom(0), narrationInk: inkFrom(height - 90) });
      image.close();
    }
    return frames;
  }, bytes.toString("base64"));
}

test("a GIF rests at each step and moves between them", async ({ site, page }) => {
  await site.open("huffman");
  await chooseRange(site, "1", "3");
  const file = await site.download(site.button("GIF"));
  expect(file.name).toBe("huffman-1-3.gif");
  const frames = await decode(page, file.bytes);
  expect(frames[0]).toMatchObject({ width: 1280, height: 720 });
  expect(frames.filter((frame) => frame.milliseconds >= 1000)).toHaveLength(3);
  expect(new Set(frames.map((frame) => frame.ink)).size).toBeGreaterThan(15);
  expect(Math.min(...frames.map((frame) => frame.narrationInk))).toBeGreaterThan(2000);
});

test("a range that is wrong or too long is refused, and long work can be cancelled", async ({ site, page }) => {
  await site.open("aifv");
  await chooseRange(site, "5", "9999");
  await expect(site.alert).toContainText("whole number from 0 to");
  await page.getByLabel("to step").fill("70");
  await expect(site.alert).toContainText("66 steps. The limit is 60 for a GIF, 100 for Beamer and 300 for a handout.");
  await expect(site.button("GIF")).toBeDisabled();
  await page.getByLabel("to step").fill("60");
  await site.button("GIF").click();
  await expect.poll(() => page.getByRole("progressbar").evaluate((bar: HTMLProgressElement) => bar.value)).toBeGreaterThan(0);
  await site.button("Cancel").click();
  const frame = (await site.download(site.button("Beamer"))).bytes.toString();
  expect(frame.match(/\\only</g)).toHaveLength(56);
});

test("a range of one panel becomes a handout without narration", async ({ site, page }) => {
  await site.open("huffman");
  await chooseRange(site, "0", "4");
  await page.getByLabel("Picture").selectOption("Code tree");
  await page.getByLabel("With narration").uncheck();
  await site.button("Handout").click();
  await expect(page.locator(".stills img")).toHaveCount(5);
  await expect(page.locator(".stills figcaption")).toHaveCount(0);
  expect(decodeURIComponent((await page.locator(".stills img").last().getAttribute("src"))!)).not.toContain("Each merge adds");
  await page.getByLabel("With narration").check();
  await expect(page.locator(".stills figcaption")).toHaveCount(5);
});

test("a whole lecture becomes a handout and a Beamer file, with the slides that need a worker", async ({ site, page }) => {
  await page.goto("#/handout?lecture=learning&steps=last");
  await expect(page.locator(".handout > ol > li")).toHaveCount(18, { timeout: 90_000 });
  await expect(page.locator(".stills img")).toHaveCount(13);
  const file = await site.download(site.button("Save as Beamer"));
  expect(file.bytes.toString().match(/\\begin\{frame\}/g)).toHaveLength(18);
});

test("a lecture with too many steps is refused, with the way out", async ({ site, page }) => {
  const lecture = { format: "bitgrove-lecture", version: 2, title: "", slides: [{ lesson: "ctw", query: "", steps: 400 }] };
  await page.addInitScript((json) => localStorage.setItem("bitgrove.lecture", json), JSON.stringify(lecture));
  await page.goto("#/handout?lecture=mine");
  await expect(site.alert).toContainText("401 pictures");
  await page.getByLabel("Every step").uncheck();
  await expect(page.locator(".stills img")).toHaveCount(1);
});

// Long jobs in the web worker: their results, their progress, cancelling them, and failure.

import { expect, test } from "./site.js";

const manyWeights = Array.from({ length: 500 }, (_, index) => 1000 + index).join(" ");

test("a long job is done in a worker, with the same result as the direct solver", async ({ site, page }) => {
  const source = "1 2 3 4 5 6 7 8 9 10 11";
  await site.open("aifv", { source });
  const optimal = Number(await site.averageLength.textContent());
  const started = page.waitForEvent("worker");
  await page.goto(`#/partition?source=${source}&budget=200000&step=end`);
  await started;
  await expect(site.narration).toContainText("optimal AIFV code");
  expect(Number(await site.averageLength.textContent())).toBeCloseTo(optimal, 3);
  await expect.poll(() => page.workers().length).toBe(0);
});

test("the worker reports its progress", async ({ site, page }) => {
  await site.open("aifv");
  const hasMoved = page.waitForFunction(() => (document.querySelector("progress")?.value ?? 0) > 0);
  await site.source.fill(manyWeights);
  await hasMoved;
  await expect(site.averageLength).toHaveText(/^8\.9/);
});

test("Cancel ends the job and keeps the picture, and the job can be tried again", async ({ site, page, context }) => {
  await site.open("aifv", { step: "1" });
  const picture = await site.picture();
  // This worker never answers, so the job lasts however fast the machine is.
  await context.route("**/worker_loader.js", (route) => route.fulfill({ contentType: "text/javascript", body: "" }));
  await site.source.fill(manyWeights);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(1);
  await site.button("Cancel").click();
  await expect.poll(() => page.workers().length).toBe(0);
  expect(await site.picture()).toEqual(picture);

  await context.unrouteAll();
  await site.button("Try again").click();
  await expect(site.averageLength).toHaveText(/^8\.9/);
});

test("a worker that cannot load is reported", async ({ page, context }) => {
  await context.route("**/worker_bg.wasm", (route) => route.abort());
  await page.goto("#/ctw?length=50000");
  await expect(page.getByRole("alert")).toContainText("background calculation failed");
});

// What a browser that is too old is told, and what a frame must allow.

import { expect, test } from "@playwright/test";

test.use({ serviceWorkers: "block" });

/** For each feature that the site needs, a script that takes it away. */
const removals: Record<string, () => void> = {
  "popovers": () => Reflect.deleteProperty(HTMLElement.prototype, "popover"),
  "WebAssembly": () => Reflect.deleteProperty(globalThis, "WebAssembly"),
  "WebAssembly SIMD": () => (WebAssembly.validate = () => false),
};

for (const [feature, remove] of Object.entries(removals)) {
  test(`a browser without ${feature} is told which browsers work`, async ({ page }) => {
    await page.addInitScript(remove);
    await page.goto("#/huffman");
    // Where the program can start at all, it empties the body.
    if (feature !== "WebAssembly") await expect(page.locator(".stage figure").first()).toBeVisible();
    await expect(page.locator("#outdated")).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole("alert")).toContainText("Use Chrome or Edge 114, Firefox 125, Safari 17, or later.");
    await page.evaluate(() => dispatchEvent(new Event("bitgrove-download-failed")));
    await expect(page.getByRole("alertdialog")).toHaveCount(0);
  });
}

test("a recent browser is told nothing, even if the program does not come", async ({ page }) => {
  await page.route("**/*.wasm", (route) => route.abort());
  await page.goto("#/huffman");
  await expect(page.locator("#outdated")).toHaveCount(0);
});

test("a sandboxed frame works with what the manual says to allow", async ({ page, baseURL }) => {
  const sandbox = "allow-scripts allow-same-origin allow-downloads allow-modals allow-popups allow-popups-to-escape-sandbox";
  const frame = `<iframe sandbox="${sandbox}" src="${baseURL}#/files?sample=picture&step=end" width="1200" height="680"></iframe>`;
  await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body: frame }));
  await page.goto("course.html");
  const lesson = page.frameLocator("iframe");
  await expect(lesson.getByTestId("narration")).toContainText("CTW on bytes is our smallest", { timeout: 60_000 });
  await lesson.getByRole("button", { name: "Tools" }).click();
  await lesson.getByRole("button", { name: "Export" }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), lesson.getByRole("button", { name: "SVG" }).click()]);
  expect(download.suggestedFilename()).toMatch(/^files-\d+\.svg$/);
});

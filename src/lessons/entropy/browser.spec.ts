// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { expect, test, testAverageLength } from "../../../tests/browser/site.js";

testAverageLength("entropy", { source: "1/2 1/4 1/8 1/8" }, 1.75);

test("entropy: moving the model's bar to the true probability leaves no divergence", async ({ site, page }) => {
  await site.open("entropy", { source: "a:0.75 b:0.25", step: "end" });
  await expect(site.narration).toContainText("D = 0.189 bits");
  await page.getByRole("slider", { name: "Model q for a" }).fill("75");
  await expect(page.getByRole("textbox", { name: "Model q" })).toHaveValue("0.75 0.25");
  await expect(site.narration).toContainText("its divergence D is 0");
  await expect(site.source).toHaveValue("a:0.75 b:0.25");
  await expect(page).toHaveURL(/model=0\.75/);
});

test("entropy: a model that rules out a symbol is refused, and its bars wait", async ({ site, page }) => {
  await site.open("entropy", { source: "a:0.75 b:0.25" });
  await page.getByRole("textbox", { name: "Model q" }).fill("1 0");
  await expect(site.alert).toContainText("The weight for “b” is zero");
  await expect(page.getByRole("slider", { name: "Model q for a" })).toBeDisabled();
});

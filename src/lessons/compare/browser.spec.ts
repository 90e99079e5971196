// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { expect, test } from "../../../tests/browser/site.js";

test("a row of compare opens its lesson on the same source, and Back returns", async ({ site, page }) => {
  await site.open("compare", { step: "3" });
  await site.source.fill("x:.1 y:.6 z:.1 w:.2");
  await site.stage.getByRole("link", { name: "Hu-Tucker" }).click();
  await expect(page).toHaveTitle(/Hu-Tucker/);
  await expect(site.averageLength).toHaveText("2.000000");
  await page.goBack();
  await expect(site.averageLength).toHaveText("1.600000");
});

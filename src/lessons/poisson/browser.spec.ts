// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { expect, test } from "../../../tests/browser/site.js";

test("the channel runs both codes on the same arrivals, and follows its sliders", async ({ site, page }) => {
  const figures = page.locator(".aside");
  await site.open("poisson", { step: "12" });
  await expect(figures).toContainText("0.476008");
  await expect(figures).toContainText("0.468605");
  await expect(site.narration).toContainText("Huffman’s 00 is cut off, but the optimal code’s 1 gets through");

  await page.getByRole("slider", { name: "Channel rate R" }).fill("8");
  await expect(page.getByRole("textbox", { name: "Channel rate R" })).toHaveValue("8");
  await expect(site.narration).toContainText("both get through");
  await expect(site.averageLength).toHaveText("2.000000");
  await expect(page).toHaveURL(/channel-rate=8/);

  await page.getByRole("textbox", { name: "Arrival rate λ" }).fill("0");
  await expect(site.alert).toContainText("above zero");
});

test("a search that is too long points to the merge, which takes the same source", async ({ site, page }) => {
  await site.open("poisson", { search: "all", step: "4" });
  await expect(site.panel("log")).toContainText("repeats 1");
  await site.source.fill("1 2 3 4 5 6 7 8 9 10");
  await expect(site.alert).toContainText("362,880 trees");
  await page.getByLabel("View").selectOption({ label: "Exact merge" });
  await expect(site.alert).toHaveCount(0);
  await site.button("Last").click();
  await expect(site.narration).toContainText("The last weight is I");
});

test("the bounds need no source, and say where a formula ends", async ({ site, page }) => {
  await site.open("poisson", { view: "bounds", step: "2" });
  await expect(site.source).toHaveCount(0);
  await expect(site.narration).toContainText("fair bound");
  await page.getByRole("textbox", { name: "Arrival rate λ" }).fill("3");
  await expect(site.narration).toContainText("does not hold");
  await expect(page.locator("main")).not.toContainText("NaN");
});

// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { expect, test, testAverageLength } from "../../../tests/browser/site.js";

testAverageLength("aifv-optimal", { source: ".9 .05 .049 .001", solver: "ip" }, 0.751526);

test("dragging the price changes the trees, and A* links to its search at that price", async ({ site, page }) => {
  await site.open("aifv-optimal", { solver: "astar", step: "end" });
  const slider = page.getByRole("slider", { name: "Price C, to drag" });
  await slider.fill("1");
  await expect(site.panel("t0")).toContainText("1.8000");
  await slider.fill("0.2");
  await expect(site.panel("t0")).toContainText("1.5000");
  await site.button("Step forward").click();
  await site.narration.getByRole("link").click();
  await expect(page).toHaveTitle(/partition/);
  await expect(page.getByRole("textbox", { name: "Price C" })).toHaveValue("0.2");
});

// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { expect, test } from "../../../tests/browser/site.js";

test("a rank past 64 bits gives a tree, whose path gives the rank again", async ({ site, page }) => {
  const rank = "123456789012345678901234567890";
  await site.open("aifv-shapes", { symbols: "50", rank });
  const path = await page.getByRole("row", { name: /^Path/ }).getByRole("cell").textContent();
  await page.getByLabel("Start from").selectOption("A path");
  await page.getByRole("textbox", { name: "Path" }).fill(path!);
  await expect(page.getByRole("row", { name: /^Rank/ })).toContainText(rank);
});

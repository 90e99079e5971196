// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { expect, test, testAverageLength } from "../../../tests/browser/site.js";

testAverageLength("huffman", { source: "a:0.2 b:0.3 c:0.1 d:0.4" }, 1.9);
testAverageLength("huffman", { source: "1 2 3 4 5 6 7", radix: "3" }, 1.75);

test("huffman takes a tie rule and blocks, and refuses too long a block", async ({ site, page }) => {
  await site.open("huffman", { source: "a:0.9 b:0.1" });
  await page.getByLabel("Block").fill("2");
  await expect(site.averageLength).toHaveText("0.645000");
  await site.button("Table").click();
  await site.button("Step forward").click();
  await expect(site.panel("chart").locator("canvas").first()).toBeVisible();
  await page.getByLabel("Block", { exact: true }).fill("10");
  await expect(site.alert).toContainText("2¹⁰ = 1,024 symbols");
  await expect(site.averageLength).toHaveText("0.645000");

  await site.open("huffman", { source: ".4 .2 .2 .1 .1", step: "12" });
  await page.getByLabel("First on a tie").selectOption("Merged");
  await site.button("Step forward").click();
  await expect(site.panel("sum")).toContainText("1, 2, 3, 4, 4");
  await expect(site.panel("rival-sum")).toContainText("2, 2, 2, 3, 3");
});

test("a long name is whole in the code table beside the stage", async ({ site, page }) => {
  await site.open("huffman", { source: "Wednesday_evening:5 Monday:3 Tuesday:2" });
  const name = page.locator(".side-table .chip").first();
  await expect(name).toHaveText("Wednesday_evening");
  expect(await name.evaluate((chip) => chip.scrollWidth - chip.clientWidth)).toBe(0);
});

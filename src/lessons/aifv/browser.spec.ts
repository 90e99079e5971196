// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { expect, test, testAverageLength } from "../../../tests/browser/site.js";

testAverageLength("aifv", { source: "a:0.9 b:0.05 c:0.05" }, 69 / 95);
testAverageLength("aifv", { source: "0.45 0.3 0.2 0.05" }, 313 / 180);
testAverageLength("aifv", { source: "1 2 3 4 5 6 7", radix: "3" }, 1.665966);
testAverageLength("aifv", { source: ".33 .3 .119 .1 .05 .04 .03 .02 .01 .001", trees: "5" }, 2.50004);

test("a typed table is checked, and all of its trees are on the stage", async ({ site, page }) => {
  await site.open("aifv", { source: "a:.9 b:.05 c:.05", message: "aaabac" });
  await page.getByLabel("Code", { exact: true }).selectOption("Typed");
  const table = page.getByRole("textbox", { name: "Table" });
  await table.fill("a=λ/2 b=0000 c=0001\na=1 b=010 c=011\na=λ/1 b=0010 c=0011");
  await expect(site.panel("t2")).toBeVisible();
  await table.fill("a=λ/1 b=000 c=001\na=1 b=010 c=001");
  await expect(site.alert).toContainText("In T₁: the output of this tree must never start with 00");
  await expect(site.panel("t2")).toBeVisible();
});

test("AIFV frames the tree in use, and shows the peek", async ({ site }) => {
  await site.open("aifv", { source: "a:0.45 b:0.3 c:0.2 d:0.05", message: "cb", step: "2" });
  await expect(site.panel("t0")).toHaveClass(/active/);
  await site.button("Step forward").click();
  await expect(site.panel("t1")).toHaveClass(/active/);
  await site.seek(8);
  await expect(site.narration).toContainText("it peeks, and sees 01");
  await site.button("Step forward").click();
  await expect(site.panel("tape")).toContainText("still unread");
});

test("a long name is whole in the code table beside the stage", async ({ site, page }) => {
  await site.open("aifv", { source: "Wednesday_evening:5 Monday:3 Tuesday:2" });
  const name = page.locator(".side-table .chip").first();
  await expect(name).toHaveText("Wednesday_evening");
  expect(await name.evaluate((chip) => chip.scrollWidth - chip.clientWidth)).toBe(0);
});

// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { expect, test, testAverageLength } from "../../../tests/browser/site.js";

testAverageLength("arithmetic", { source: "a:.1 b:.4 c:.5", view: "machine" }, 1.4);

test("the state machine follows its grouping, and leads on to the search", async ({ site, page }) => {
  await site.open("arithmetic");
  await page.getByLabel("View").selectOption("State machine");
  await site.button("Last").click();
  await expect(site.narration).toContainText("0.039036");
  const grouping = page.getByRole("textbox", { name: "Grouping" });
  await expect(grouping).toHaveValue("{a c} b");
  await grouping.fill("a {b c}");
  await expect(site.averageLength).toHaveText("1.500000");
  await site.narration.getByRole("link").click();
  await expect(page).toHaveURL(/#\/partition/);
  await expect(site.source).toHaveValue("a:0.1 b:0.4 c:0.5");
});

test("a long code is copied whole, and decodes when it is pasted with no message", async ({ site, page, context }) => {
  await context.grantPermissions(["clipboard-read"]);
  const source = "e:1 n:1 t:1 r:1 o:1 p:1 y:1";
  await site.open("arithmetic", { source, message: "entropy", step: "end" });
  await site.button("Copy").click();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  expect(code).toMatch(/^0\.[01]{20,21}₂$/);

  await site.open("arithmetic", { source, message: "" });
  await page.getByLabel("Point to decode").fill(code);
  await expect(page.locator(".figures")).toContainText(/read in\s*binary/);
  await expect(page.locator(".figures")).toContainText(/Decodes to\s*entropy/);
});

// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { expect, test } from "../../../tests/browser/site.js";

test("radix converts a typed number, and turns round with the numeral that it found", async ({ site, page }) => {
  await site.open("radix", { step: "end" });
  await page.getByRole("textbox", { name: "Number" }).fill("0.3");
  await expect(site.panel("formula")).toContainText("0.0(1001)₂ = 0.3");
  await page.getByLabel("Convert").selectOption("To decimal");
  const numeral = page.getByRole("textbox", { name: "Numeral" });
  await expect(numeral).toHaveValue("0.0(1001)");
  await numeral.fill("43.21");
  await expect(site.alert).toContainText("“4” is not a digit");
  await page.getByLabel("Radix").fill("5");
  await site.button("Last").click();
  await expect(site.panel("formula")).toContainText("43.21₅ = 23.44");
});

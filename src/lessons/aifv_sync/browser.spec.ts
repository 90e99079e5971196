// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { expect, test } from "../../../tests/browser/site.js";

test("a click on a bit flips that one", async ({ site, page }) => {
  await site.open("aifv-sync");
  await site.panel("stream").locator(".mark", { hasText: /Flip bit 5[01]$/ }).first().locator("a").click();
  await expect(page.getByRole("spinbutton", { name: "Flip bit" })).toHaveValue("5");
  await expect(site.narration).toContainText("The flipped bit arrives");
});

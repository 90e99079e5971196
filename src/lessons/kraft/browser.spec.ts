// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { expect, test } from "../../../tests/browser/site.js";

test("kraft judges a typed code, and keeps names as text", async ({ site, page }) => {
  await site.open("kraft", { step: "end" });
  const code = page.getByRole("textbox", { name: "Code" });
  await code.fill("{0, 01, 11}");
  await expect(site.narration).toContainText("uniquely decodable, but not instantaneous");
  await code.fill("<b>:0 y:01 z:10");
  await expect(site.narration).toContainText("010 could be y <b> or <b> z");
  await code.fill("0 01 1x");
  await expect(site.alert).toContainText("“1x”");
  await expect(site.narration).toContainText("010 could be");
});

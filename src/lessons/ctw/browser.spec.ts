// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { expect, test, testAverageLength } from "../../../tests/browser/site.js";

testAverageLength("ctw", { message: "0110100", past: "010", depth: "3" }, Math.log2(32768 / 95) / 7);

test("10,000 bits play to the end, where CTW has found the source's tree", async ({ site }) => {
  await site.open("ctw", { source: "00:0.5 10:0.3 1:0.1", length: "10000", depth: "6", by: "bit", speed: "1000", step: "8000" });
  await site.button("Play").click();
  await expect(site.scrubber).toHaveValue("10001", { timeout: 90_000 });
  await expect(site.narration).toContainText("{00, 10, 1}");
});

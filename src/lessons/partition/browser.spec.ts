// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { expect, test, testAverageLength } from "../../../tests/browser/site.js";

testAverageLength("partition", { source: "0.45 0.3 0.2 0.05" }, 313 / 180);

test("OPEN is listed by rising f, with f = g + h", async ({ site }) => {
  await site.open("partition", { step: "41" });
  const labels = await site.panel("open").locator("text").allTextContents();
  const numbers = labels.filter((label) => /^\d\.\d{4}$/.test(label)).map(Number);
  const tops = await site.panel("open").locator("text").evaluateAll((texts) =>
    texts.filter((text) => /^\d\.\d{4}$/.test(text.textContent)).map((text) => text.getBoundingClientRect().y),
  );
  const rows = [];
  for (let cell = 0; cell < numbers.length; cell += 3) {
    expect(numbers[cell] + numbers[cell + 1]).toBeCloseTo(numbers[cell + 2], 3);
    rows.push({ top: tops[cell], f: numbers[cell + 2] });
  }
  const downwards = rows.sort((upper, lower) => upper.top - lower.top).map(({ f }) => f);
  expect(downwards.length).toBeGreaterThan(5);
  expect(downwards).toEqual(downwards.toSorted());
});

test("a search past its budget stops with a message", async ({ site }) => {
  await site.open("partition", { source: "1 ".repeat(24), budget: "3000", step: "end" });
  await expect(site.alert).toContainText("budget of 3,000 expansions");
  await expect(site.alert).toBeInViewport({ ratio: 1 });
  await expect(site.narration).toContainText("The search stops");
});

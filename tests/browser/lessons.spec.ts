// Every lesson, played from its first step to its last.

import { lessons, testData } from "./registry.js";
import { expect, test } from "./site.js";

for (const lesson of lessons) {
  test(`${lesson} steps to its end and back, through the same pictures`, async ({ site }) => {
    await site.open(lesson);
    await site.settle();
    const last = await site.lastStep();
    // The clicks are made inside the page, as a thousand clicks from outside would take minutes.
    const walk = (name: string) =>
      site.button(name).evaluate(async (button: HTMLElement, steps) => {
        const seen = [];
        for (let step = 0; step <= steps; step++) {
          const text = (selector: string) => document.querySelector(selector)!.textContent;
          const litLines = document.querySelectorAll(".listing [aria-current]").length;
          // A mark that is fading out belongs to the step before, which differs between the two directions.
          const parts = document.querySelectorAll<SVGElement>(".stage :is(figcaption, .chart, .mark:not(.leaving))");
          const stage = [...parts].map((part) => part.textContent + part.style.transform).join();
          seen.push({ narration: text(".narration"), stage, litLines });
          await inOneGo(() => button.click());
        }
        return seen;
      }, last);

    const forwards = await walk("Step forward");
    await expect(site.scrubber).toHaveValue(String(last));
    const backwards = await walk("Step back");
    await expect(site.scrubber).toHaveValue("0");
    expect(backwards.reverse()).toEqual(forwards);
    expect(forwards.filter(({ narration, litLines }) => narration.length < 30 || litLines === 0)).toEqual([]);
    expect(new Set(forwards.map(({ stage }) => stage)).size).toBeGreaterThan(last / 4);
    await expect(site.page).toHaveURL(/step=0$/);
  });

  test(`${lesson} reaches the end of every example`, async ({ site }) => {
    const { result } = testData[lesson];
    await site.open(lesson);
    for await (const name of site.examples()) {
      await site.button("Last").click();
      await expect(site.scrubber, name).toHaveValue(String(await site.lastStep()));
      // A proof ends in its conclusion, and has none of the lesson's own panels.
      if (name.startsWith("Proof")) await expect(site.page.getByTestId("statement").locator(".general math"), name).toBeVisible();
      else if (result === "average length") await expect(site.averageLength, name).toHaveText(/^\d+\.\d{6}$/);
      else if (result) await expect(site.panel(result.panel), name).toContainText(result.text);
      await expect(site.alert).toHaveCount(0);
    }
  });
}

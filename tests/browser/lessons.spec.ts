import { expect, lessons, test } from "./site.js";

for (const lesson of lessons) {
  test(`${lesson} steps to its end and back, through the same pictures`, async ({ site }) => {
    await site.open(lesson);
    await site.settle();
    const last = await site.lastStep();
    // Inside the page, as a thousand clicks from outside would take minutes.
    const walk = (name: string) =>
      site.button(name).evaluate(async (button: HTMLElement, steps) => {
        const seen = [];
        for (let step = 0; step <= steps; step++) {
          const text = (selector: string) => document.querySelector(selector)!.textContent;
          const lit = document.querySelectorAll(".listing [aria-current]").length;
          const places = [...document.querySelectorAll<SVGElement>(".stage .mark")].map((mark) => mark.style.transform);
          seen.push({ narration: text(".narration"), stage: text(".stage") + places.join(), lit });
          await inOneGo(() => button.click());
        }
        return seen;
      }, last);

    const forwards = await walk("Step forward");
    await expect(site.scrubber).toHaveValue(String(last));
    const backwards = await walk("Step back");
    await expect(site.scrubber).toHaveValue("0");
    expect(backwards.reverse()).toEqual(forwards);
    expect(forwards.filter(({ narration, lit }) => narration.length < 30 || lit === 0)).toEqual([]);
    expect(new Set(forwards.map(({ stage }) => stage)).size).toBeGreaterThan(last / 4);
    await expect(site.page).toHaveURL(/step=0$/);
  });

  test(`${lesson} reaches the end of every example`, async ({ site }) => {
    await site.open(lesson);
    for await (const name of site.examples()) {
      await site.button("Last").click();
      if (lesson === "radix") await expect(site.panel("formula"), name).toContainText("Result");
      else if (lesson === "kraft") await expect(site.panel("classes"), name).toContainText("this code");
      else if (lesson === "aifv-shapes") await expect(site.panel("counts"), name).toContainText("1,806");
      else await expect(site.averageLength, name).toHaveText(/^\d+\.\d{6}$/);
      await expect(site.alert).toHaveCount(0);
    }
  });
}

const known: [string, Record<string, string>, number][] = [
  ["huffman", { source: "a:0.2 b:0.3 c:0.1 d:0.4" }, 1.9],
  ["huffman", { source: "1 2 3 4 5 6 7", radix: "3" }, 1.75],
  ["shannon", { source: "a:0.2 b:0.3 c:0.1 d:0.4" }, 2.4],
  ["fano", { source: "3 1 1 1 1" }, 15 / 7],
  ["hu-tucker", { source: ".1 .6 .1 .2" }, 2],
  ["arithmetic", { source: "a:.1 b:.4 c:.5", view: "machine" }, 1.4],
  ["aifv", { source: "a:0.9 b:0.05 c:0.05" }, 69 / 95],
  ["aifv", { source: "0.45 0.3 0.2 0.05" }, 313 / 180],
  ["aifv", { source: "1 2 3 4 5 6 7", radix: "3" }, 1.665966],
  ["aifv", { source: ".33 .3 .119 .1 .05 .04 .03 .02 .01 .001", trees: "5" }, 2.50004],
  ["aifv-optimal", { source: ".9 .05 .049 .001", solver: "ip" }, 0.751526],
  ["aifv-simple", { source: "0.45 0.3 0.2 0.05" }, 1.74],
  ["partition", { source: "0.45 0.3 0.2 0.05" }, 313 / 180],
  ["ctw", { message: "0110100", past: "010", depth: "3" }, Math.log2(32768 / 95) / 7],
];
for (const [lesson, params, length] of known) {
  test(`${lesson} gives ${length.toFixed(4)} for ${Object.values(params)[0]}`, async ({ site }) => {
    await site.open(lesson, { ...params, step: "end" });
    await expect(site.averageLength).toHaveText(length.toFixed(6));
  });
}

test("AIFV frames the tree in use, and shows the peek", { tag: "@aifv" }, async ({ site }) => {
  await site.open("aifv", { source: "a:0.45 b:0.3 c:0.2 d:0.05", message: "cb", step: "2" });
  await expect(site.panel("t0")).toHaveClass(/active/);
  await site.button("Step forward").click();
  await expect(site.panel("t1")).toHaveClass(/active/);
  await site.seek(8);
  await expect(site.narration).toContainText("it peeks, and sees 01");
  await site.button("Step forward").click();
  await expect(site.panel("tape")).toContainText("still unread");
});

test("OPEN is listed by rising f, with f = g + h", { tag: "@partition" }, async ({ site }) => {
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

test("10,000 bits play to the end, where CTW has found the source's tree", { tag: "@ctw" }, async ({ site }) => {
  await site.open("ctw", { source: "00:0.5 10:0.3 1:0.1", length: "10000", depth: "6", by: "bit", speed: "1000", step: "8000" });
  await site.button("Play").click();
  await expect(site.scrubber).toHaveValue("10001", { timeout: 90_000 });
  await expect(site.narration).toContainText("{00, 10, 1}");
});

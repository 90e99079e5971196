// Every lesson in Firefox and in WebKit, against the same link in Chromium, which tests/browser covers in depth.

import { expect, test as base } from "@playwright/test";

import { lessons, testData } from "../browser/registry.js";
import { playwrightTab, type Session, webDriverTab } from "./browser.js";
import { startFirefox } from "./firefox.js";
import { Viewer } from "./viewer.js";
import { startWebKit } from "./webkit.js";

const browsers = [
  { name: "Firefox", start: startFirefox, variable: "BITGROVE_FIREFOX", packages: "firefox-esr" },
  { name: "WebKit", start: startWebKit, variable: "BITGROVE_WEBKIT", packages: "webkit2gtk-driver, xvfb and xauth" },
];

/** A step of each kind of movement, and the properties or animations that make it. */
const movements = {
  "nodes and edges that slide": { link: "huffman?step=4", moving: ["transform", "enter"] },
  "boxes that stretch": { link: "arithmetic?step=2", moving: ["x", "width"] },
  "dots that run down a path": { link: "huffman?step=15", moving: ["travel"] },
};

const test = base.extend<{ chromium: Viewer }>({
  chromium: ({ page, baseURL }, use) => use(new Viewer(playwrightTab(page), baseURL!)),
});
test.use({ serviceWorkers: "block" });

/** Takes one step of a lesson, goes to its end and exports that picture. Returns all that two browsers must agree on. */
async function visit(viewer: Viewer, lesson: string) {
  const { workerQuery = "", withoutBrowserDifferences } = testData[lesson];
  await viewer.open(`${lesson}?${workerQuery}`);
  await viewer.step();
  const afterStep = await viewer.currentStep();
  await viewer.step("End");
  const { step: lastStep, narration } = await viewer.currentStep();
  const sidewaysOverflow = await viewer.tab.run(() =>
    [...document.querySelectorAll("html, .editors")].map((panel) => panel.scrollWidth - panel.clientWidth),
  );
  const { labels, ...exported } = await viewer.exported();
  const ending = withoutBrowserDifferences?.({ narration, labels }) ?? { narration, labels };
  const { faults, workerAnswers } = await viewer.watched();
  return { afterStep, lastStep, ending, sidewaysOverflow, exported, faults, hadWorker: workerAnswers > 0 };
}

for (const { name, start, variable, packages } of browsers) {
  test.describe(name, () => {
    const binary = process.env[variable];
    if (!binary) {
      // The reason is in the title, so that it shows in the list of results.
      test.skip(`is not tested, as ${variable} is empty: scripts/test found no ${packages}, and could not install any`, () => {});
      return;
    }
    let session: Session | undefined;
    let viewer: Viewer;
    test.beforeAll(async () => {
      session = await start(binary);
      viewer = new Viewer(await webDriverTab(session), test.info().project.use.baseURL!);
    });
    test.afterAll(() => session?.close());

    for (const lesson of lessons) {
      const needsWorker = testData[lesson].workerQuery !== undefined;
      test(`${lesson} steps, ${needsWorker ? "works in a worker, " : ""}and exports as in Chromium`, async ({ chromium }) => {
        const [seen, expected] = await Promise.all([visit(viewer, lesson), visit(chromium, lesson)]);
        expect(seen).toEqual(expected);
        expect(seen).toMatchObject({ faults: [], exported: { isDrawn: true } });
        if (needsWorker) expect(seen.hadWorker).toBe(true);
      });
    }

    for (const [movement, { link, moving }] of Object.entries(movements)) {
      test(`in mid-motion, ${movement} are where Chromium has them`, async ({ chromium }) => {
        const [seen, expected] = await Promise.all([viewer, chromium].map(async (viewer) => {
          await viewer.open(link);
          expect(await viewer.stepPartWay()).toEqual(expect.arrayContaining(moving));
          await viewer.hideStrokes();
          // A mark that is fading out is removed by a timer, which the stopped clock does not hold back.
          return viewer.boxes(".mark:not(.leaving) :is(rect, .traveller)");
        }));
        expect(seen).toHaveLength(expected.length);
        for (const [index, box] of seen.entries()) {
          expect(Math.hypot(box.x - expected[index].x, box.y - expected[index].y), `the place of shape ${index}`).toBeLessThan(3);
          expect(Math.abs(box.width - expected[index].width), `the width of shape ${index}`).toBeLessThan(3);
        }
      });
    }

    test("a proof is saved as a GIF, with its statement and its narration", async () => {
      await viewer.open("huffman?view=proof&source=3 2 1");
      expect(await viewer.animated()).toEqual(["GIF89a", 1280]);
      expect((await viewer.watched()).faults).toEqual([]);
    });

    test("a click on a node of the picture picks it, and two such clicks merge", async () => {
      await viewer.open("huffman?mode=solve&source=a:0.2 b:0.3 c:0.1 d:0.4", ".target");
      await viewer.finishMoving();
      for (const node of ["node0", "node2"]) await viewer.tab.click((await viewer.boxes(`[data-mark=${node}]`))[0]);
      await expect.poll(() => viewer.tab.run(() => document.querySelector("[data-testid=verdict]")?.textContent)).toBe("a + c weigh 0.2 + 0.1 = 0.3.");
      expect((await viewer.watched()).faults).toEqual([]);
    });

    test("pointing at a symbol lights it elsewhere on the stage, where no text can be selected", async ({ chromium }) => {
      for (const each of [viewer, chromium]) {
        await each.open("huffman?step=end");
        await each.finishMoving();
        const [leaf, other] = await each.boxes(".mark[data-symbol='0'] > rect:first-of-type");
        // The page is white, so the glow around the other mark shows as a fall in the red channel just beside it.
        const redBeside = async () => {
          const [[red]] = await each.coloursAt([{ x: other.x - other.width / 2 - 2, y: other.y }]);
          return red;
        };
        await each.tab.hover({ x: 1, y: 1 });
        await expect.poll(redBeside).toBe(255);
        await each.tab.hover(leaf);
        await expect.poll(redBeside).toBeLessThan(235);
        expect(await each.tab.run(() => getComputedStyle(document.querySelector(".stage")!).getPropertyValue("-webkit-user-select"))).toBe("none");
      }
    });
  });
}

test("in Chromium, a guide over moving marks keeps its length", async ({ chromium }) => {
  await chromium.open("arithmetic?step=2");
  await chromium.stepPartWay();
  // The tape lies below the left guide, and nothing below the right one.
  const [, guide] = await chromium.boxes(".mark:not(.leaving) line.dashed");
  const below = [-1, 0, 1].map((shift) => ({ x: guide.x + shift, y: guide.y + guide.height / 2 + 40 }));
  expect(await chromium.coloursAt(below)).toEqual(below.map(() => [255, 255, 255]));
});

test("in Chromium, a table's rules keep their length on a stage that an error has faded", async ({ chromium, page }) => {
  await chromium.open("kraft?step=1");
  await page.getByRole("textbox", { name: "Code" }).fill("0 1x");
  await expect(page.locator(".stage")).toHaveCSS("opacity", "0.6");
  const rules = (await chromium.boxes("[data-panel=words] .mark line")).filter((box) => box.height > 100);
  expect(rules).toHaveLength(5);
  const inHeader = rules.flatMap(({ x }) => [-1, 0, 1].map((shift) => ({ x: x + shift, y: 4 })));
  expect(await chromium.coloursAt(inHeader)).toEqual(inHeader.map(() => [255, 255, 255]));
});

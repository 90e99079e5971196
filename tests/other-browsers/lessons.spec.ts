// Every lesson in Firefox and in WebKit, against the same link in Chromium, which tests/browser covers in depth.

import { expect, test as base } from "@playwright/test";

import { lessons } from "../browser/site.js";
import { playwrightTab, type Session, webDriverTab } from "./browser.js";
import { startFirefox } from "./firefox.js";
import { Viewer } from "./viewer.js";
import { startWebKit } from "./webkit.js";

const browsers = [
  { name: "Firefox", start: startFirefox, variable: "BITGROVE_FIREFOX", packages: "firefox-esr" },
  { name: "WebKit", start: startWebKit, variable: "BITGROVE_WEBKIT", packages: "webkit2gtk-driver, xvfb and xauth" },
];

const weights = (count: number) => `source=${Array.from({ length: count }, (_, index) => index + 1).join("+")}`;
const manyWords = Array.from({ length: 200 }, (_, index) => (256 + index).toString(2)).join("+");

/** For each lesson that has a worker's job, inputs that are too large to be done on the page. */
const jobs: Record<string, string> = {
  "kraft": `code=${manyWords}`,
  "tunstall": "words=256",
  "partition": `${weights(9)}&budget=200000`,
  "aifv": `${weights(8)}&trees=3`,
  "aifv-optimal": "solver=ip",
  "aifv-sync": weights(8),
  "ctw": "length=20000",
  "ctw-memory": "view=sweep&sample=picture&file-depth=6",
  "compare": weights(8),
  "files": "sample=picture",
};

/** A step of each kind of movement, and the properties or animations that make it. */
const movements = {
  "nodes and edges that slide": { link: "huffman?step=2", moving: ["transform", "enter"] },
  "boxes that stretch": { link: "arithmetic?step=2", moving: ["x", "width"] },
  "dots that run down a path": { link: "huffman?step=15", moving: ["travel"] },
};

const test = base.extend<{ chromium: Viewer }>({
  chromium: ({ page, baseURL }, use) => use(new Viewer(playwrightTab(page), baseURL!)),
});
test.use({ serviceWorkers: "block" });

async function visit(viewer: Viewer, lesson: string) {
  await viewer.open(`${lesson}?${jobs[lesson] ?? ""}`);
  await viewer.step();
  const afterStep = await viewer.said();
  await viewer.step("End");
  const atEnd = await viewer.said();
  const sideways = await viewer.tab.run(() =>
    [...document.querySelectorAll("html, .editors")].map((panel) => panel.scrollWidth - panel.clientWidth),
  );
  const exported = await viewer.exported();
  if (lesson === "files") {
    // The size and the rate for gzip are the browser's own, and each has another gzip.
    atEnd[1] = atEnd[1].replace(/gzip takes [\d,]+/, "gzip takes some");
    exported.labels.splice(exported.labels.indexOf("gzip, for scale") + 1, 2);
  }
  const { faults, workerAnswers } = await viewer.watched();
  return { afterStep, atEnd, sideways, exported, faults, hadWorker: workerAnswers > 0 };
}

for (const { name, start, variable, packages } of browsers) {
  test.describe(name, () => {
    const binary = process.env[variable];
    if (!binary) {
      // A reason in the title shows in the list of results.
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
      test(`${lesson} steps, ${lesson in jobs ? "works in a worker, " : ""}and exports as in Chromium`, async ({ chromium }) => {
        const [seen, expected] = await Promise.all([visit(viewer, lesson), visit(chromium, lesson)]);
        expect(seen).toEqual(expected);
        expect(seen).toMatchObject({ faults: [], hadWorker: lesson in jobs, exported: { isDrawn: true } });
      });
    }

    for (const [movement, { link, moving }] of Object.entries(movements)) {
      test(`in mid-motion, ${movement} are where Chromium has them`, async ({ chromium }) => {
        const [seen, expected] = await Promise.all([viewer, chromium].map(async (viewer) => {
          await viewer.open(link);
          expect(await viewer.stepPartWay()).toEqual(expect.arrayContaining(moving));
          return viewer.boxes(".mark :is(rect, .traveller)");
        }));
        expect(seen).toHaveLength(expected.length);
        for (const [index, box] of seen.entries()) {
          expect(Math.hypot(box.x - expected[index].x, box.y - expected[index].y), `the place of shape ${index}`).toBeLessThan(3);
          expect(Math.abs(box.width - expected[index].width), `the width of shape ${index}`).toBeLessThan(6);
        }
      });
    }

    test("pointing at a symbol lights it elsewhere on the stage, where no text can be selected", async ({ chromium }) => {
      for (const each of [viewer, chromium]) {
        await each.open("huffman?step=end");
        await each.finishMoving();
        const [leaf, other] = await each.boxes(".mark[data-symbol='0'] > rect:first-of-type");
        const redBeside = async () => (await each.coloursAt([{ x: other.x - other.width / 2 - 2, y: other.y }]))[0][0];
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
  const [guide] = await chromium.boxes(".mark line.dashed");
  const below = [-1, 0, 1].map((shift) => ({ x: guide.x + shift, y: guide.y + guide.height / 2 + 40 }));
  expect(await chromium.coloursAt(below)).toEqual(below.map(() => [255, 255, 255]));
});

test("in Chromium, a table's rules keep their length on a stage that an error has faded", async ({ chromium, page }) => {
  await page.goto("#/kraft?code=0+1x");
  await expect(page.locator(".stage")).toHaveCSS("opacity", "0.6");
  const rules = (await chromium.boxes("[data-panel=words] .mark line")).filter((box) => box.height > 100);
  expect(rules).toHaveLength(5);
  const inHeader = rules.flatMap(({ x }) => [-1, 0, 1].map((shift) => ({ x: x + shift, y: 4 })));
  expect(await chromium.coloursAt(inHeader)).toEqual(inHeader.map(() => [255, 255, 255]));
});

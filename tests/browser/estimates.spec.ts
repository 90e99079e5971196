// src/lessons/tests/fit.rs works out, with no browser, whether each step's text fits on the page. It relies on the widths
// of characters and the sizes of boxes in fit.json. These tests check that file against the real page.

import { readdirSync, readFileSync } from "node:fs";

import type { Page } from "@playwright/test";

import { expect, test } from "./site.js";

/** The regular and the bold width of each character of a key, in thousandths of an em. */
type Widths = Record<string, number[]>;

const { widths, widthsInJapanese, ...boxes } = JSON.parse(readFileSync("src/lessons/tests/fit.json", "utf8")) as {
  widths: Widths;
  widthsInJapanese: Widths;
};

const WEIGHTS = [400, 650];
/** Kerning mostly narrows a text, but it widens a few by a little. */
const KERNING_ALLOWANCE = 1.005;

function readFiles(isWanted: (path: string) => boolean): string[] {
  const paths = ["src", "www"].flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => `${folder}/${path}`));
  return paths.filter(isWanted).map((path) => readFileSync(path, "utf8"));
}

/** Every line of every message in a language, and every character in the code of the lessons and the scenes. */
function sampleTexts(lang: string): string[] {
  const messages = readFiles((path) => path.endsWith(".ftl") && path.split(/\W/).includes(lang));
  const code = readFiles((path) => /^src\/(lessons?|scene)\/.*\.rs$/.test(path) && !path.includes("tests"));
  const lines = messages.flatMap((file) => file.split("\n")).map((line) => line.slice(line.indexOf("=") + 1).trim());
  const characters = [...messages, ...code].flatMap((file) => [...file]).filter((character) => character >= " ");
  return [...new Set([...lines, ...characters])];
}

/** The width of each character at one of the two weights, in thousandths of an em. */
function widthByCharacter(lang: string, weightIndex: number): Map<string, number> {
  const groups = Object.entries(widths);
  if (lang === "ja") groups.push(...Object.entries(widthsInJapanese));
  return new Map(groups.flatMap(([characters, pair]) => [...characters].map((character) => [character, pair[weightIndex]])));
}

/** The width of each text in the page's font, in thousandths of an em. */
function measure(page: Page, texts: string[], weight: number): Promise<number[]> {
  return page.evaluate(({ texts, weight }) => {
    const holder = document.createElement("div");
    holder.style.cssText = `font-size: 100px; font-weight: ${weight}; white-space: pre`;
    for (const text of texts) {
      const line = holder.appendChild(document.createElement("div"));
      line.style.width = "max-content";
      line.textContent = text;
    }
    document.querySelector("main")!.append(holder);
    const measured = [...holder.children].map((line) => 10 * line.getBoundingClientRect().width);
    holder.remove();
    return measured;
  }, { texts, weight });
}

/** The name of the font that the browser has chosen for the narration. */
async function narrationFont(page: Page): Promise<string> {
  const tools = await page.context().newCDPSession(page);
  const { root } = await tools.send("DOM.getDocument");
  const { nodeId } = await tools.send("DOM.querySelector", { nodeId: root.nodeId, selector: ".narration" });
  await tools.send("CSS.enable");
  const { fonts } = await tools.send("CSS.getPlatformFontsForNode", { nodeId });
  return fonts.toSorted((first, second) => second.glyphCount - first.glyphCount)[0].familyName;
}

for (const lang of ["en", "ja"]) {
  test(`no text is wider than the native tests take it to be, in ${lang}`, async ({ site, page }) => {
    await site.open("huffman", { lang: "en" });
    const font = await narrationFont(page);
    test.skip(font !== "Noto Sans", `The widths are those of Noto Sans, and this system's font is ${font}.`);
    await site.open("huffman", { lang });
    await expect(page.locator("html")).toHaveAttribute("lang", lang);

    const texts = sampleTexts(lang);
    expect(texts.length).toBeGreaterThan(1000);
    const tooWide = [];
    for (const [weightIndex, weight] of WEIGHTS.entries()) {
      const known = widthByCharacter(lang, weightIndex);
      const measured = await measure(page, texts, weight);
      for (const [index, text] of texts.entries()) {
        const estimate = [...text].reduce((sum, character) => sum + (known.get(character) ?? 1000), 0);
        if (measured[index] > KERNING_ALLOWANCE * (estimate + 1)) tooWide.push({ text, weight, estimate, measured: measured[index] });
      }
    }
    expect(tooWide).toEqual([]);
  });
}

test("the page's boxes have the sizes that the native tests take them to have", async ({ site, page }) => {
  await site.open("huffman");
  const zoom = await site.stage.locator("> div").evaluate((panels) => parseFloat(getComputedStyle(panels).fontSize) / 16);
  const onLaptop = await page.evaluate((zoom) => {
    const pixels = (selector: string, property: string) => parseFloat(getComputedStyle(document.querySelector(selector)!).getPropertyValue(property));
    return {
      narration: {
        width: pixels(".narration", "width"),
        fontSize: pixels(".narration", "font-size"),
        lines: Math.floor(pixels(".narration", "height") / pixels(".narration", "line-height")),
      },
      title: { fontSize: Math.round(pixels("figcaption", "font-size") / zoom), padding: Math.round(2 * pixels("figcaption", "padding-left") / zoom) },
      figures: {
        width: Math.floor(pixels(".figures", "width")),
        gap: pixels(".figures div", "column-gap"),
        labelSize: pixels(".figures dt", "font-size"),
        valueSize: pixels(".figures dd:not([data-testid])", "font-size"),
        averageLengthSize: pixels(".figures [data-testid]", "font-size"),
      },
    };
  }, zoom);
  expect(onLaptop).toEqual(boxes);
});

test("the stages have the sizes that the native tests take them to have", async ({ site, page }) => {
  const source = readFileSync("src/lessons/tests/helpers/stages.rs", "utf8");
  const assumed = [...source.matchAll(/size\((\d+)\.0, (\d+)\.0\)/g)].map(([, width, height]) => [Number(width), Number(height)]);
  const screens: [number, number, Record<string, string>][] = [
    [1280, 720, {}],
    [390, 844, {}],
    [1024, 768, { mode: "present" }],
    [1280, 720, { tour: "0" }],
    [390, 844, { tour: "0" }],
  ];
  const measured = [];
  for (const [width, height, params] of screens) {
    await page.goto("about:blank");
    await page.setViewportSize({ width, height });
    await site.open("huffman", params);
    measured.push(await site.stage.evaluate((stage) => {
      const unit = parseFloat(getComputedStyle(stage).fontSize) / 16;
      const box = stage.getBoundingClientRect();
      return [Math.floor(box.width / unit), Math.floor(box.height / unit)];
    }));
  }
  expect(measured).toEqual(assumed);
});

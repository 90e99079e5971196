// What surrounds the lessons: the home page, the menu, addresses and history, and the theme.

import { readFileSync } from "node:fs";

import { lessons } from "./registry.js";
import { expect, test } from "./site.js";

test("the home page has a picture for each lesson, and leads to it", async ({ site, page }) => {
  await page.goto("");
  const cards = page.getByRole("region", { name: "The course" }).getByRole("link");
  await expect(cards).toHaveCount(lessons.length);
  for (const card of await cards.all()) await expect(card.locator("svg text").nth(4)).toBeVisible();
  await cards.nth(lessons.indexOf("aifv")).click();
  await expect(page).toHaveTitle("AIFV codes · Bitgrove");

  await site.button("Lessons").click();
  await page.getByRole("navigation").getByRole("link", { name: "Context-tree weighting" }).click();
  await expect(page).toHaveURL(/#\/ctw/);
  await expect(page.getByRole("navigation")).toBeHidden();
});

for (const [width, height] of [[1280, 720], [390, 844]]) {
  test(`at ${width}×${height} the home page's first screen says what it is, compresses a text, and has the main lessons`, async ({ site, page }) => {
    await page.setViewportSize({ width, height });
    await page.goto("");
    await expect(page.getByRole("heading", { level: 1 })).toContainText("data compression");
    // The counts 4, 4, 2 and 1 take codewords of 1, 2, 3 and 3 bits.
    await page.getByLabel("Type anything").fill("mississippi");
    await expect(page.locator(".size strong")).toHaveText(["88 bits", "21 bits"]);
    await expect(site.panel("tree").locator("[data-symbol]:not(.leaving)")).toHaveCount(4);
    const main = page.getByRole("region", { name: "The four main lessons" }).locator("strong");
    await expect(main).toHaveText(["Huffman’s code", "AIFV codes", "A* partition search", "Context-tree weighting"]);
    for (const title of await main.all()) await expect(title).toBeInViewport({ ratio: 1 });

    await page.getByLabel("Type anything").fill("");
    await expect(page.locator(".sizes[role=status]")).toContainText("Type a few letters");
    await page.getByRole("link", { name: /^Start here:/ }).click();
    await expect(page).toHaveURL(/#\/entropy\?tour=0$/);
  });
}

test("a link to no lesson says so, and offers the others", async ({ site, page }) => {
  await page.goto("#/<b>hufman");
  await expect(site.alert).toContainText("“<b>hufman”");
  await expect(page.getByRole("region", { name: "The course" }).getByRole("link")).toHaveCount(lessons.length);
});

test("reload, Back and a copied link all restore the step", async ({ site, page, context }) => {
  await site.open("aifv");
  await site.source.fill("é:5 +:3 &:1 #:1");
  await site.message.fill("é+&#é");
  await site.seek(9);
  await expect(page).toHaveURL(/step=9$/);
  const picture = await site.picture();
  const narration = await site.narration.textContent();
  const expectSame = async () => {
    await expect(site.narration).toHaveText(narration!);
    await expect(site.message).toHaveValue("é+&#é");
    await expect.poll(() => site.picture()).toEqual(picture);
  };

  await page.reload();
  await expectSame();
  await page.getByRole("link", { name: "Bitgrove" }).click();
  await page.goBack();
  await expectSame();
  await site.example.selectOption({ index: 1 });
  await expect(site.source).toHaveValue("a:0.9 b:0.05 c:0.05");
  await page.goBack();
  await expectSame();

  const other = await context.newPage();
  await other.goto(page.url());
  await expect(other.getByTestId("narration")).toHaveText(narration!);
});

test("Back restores the step even straight after fast scrubbing", async ({ site, page }) => {
  await site.open("ctw");
  await site.button("Step forward").evaluate(async (button: HTMLElement) => {
    for (let step = 0; step < 250; step++) {
      await inOneGo(() => button.click());
    }
    document.querySelector<HTMLElement>(".brand")!.click();
  });
  await expect(page).toHaveTitle("Bitgrove");
  await page.goBack();
  await expect(site.scrubber).toHaveValue("250");
});

test("the theme follows the system until it is chosen, and charts follow the theme", async ({ site, page }) => {
  // This reads the red channel of the chart's last opaque pixel, which belongs to a curve in the accent colour.
  const curveRed = () =>
    site.stage.locator("canvas").last().evaluate((canvas: HTMLCanvasElement) => {
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d")!;
      copy.drawImage(canvas, 0, 0);
      const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
      return data.findLast((_, index) => index % 4 === 0 && data[index + 3] === 255);
    });
  await site.open("aifv", { step: "end", focus: "chart" });
  await expect.poll(curveRed).toBe(0x5b);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(curveRed).toBe(0xb3);
  await site.button("Light theme").click();
  await expect.poll(curveRed).toBe(0x5b);
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("settings of version 1 are read", async ({ site, page }) => {
  const golden = readFileSync("tests/golden/settings-v1.json", "utf8");
  await page.addInitScript((settings) => localStorage.setItem("bitgrove.settings", settings), golden);
  await site.open("huffman");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("the menu takes the viewer's source and message along", async ({ site, page }) => {
  await site.open("huffman");
  await site.source.fill("x:9 y:1");
  await site.message.fill("xxy");
  await site.button("Lessons").click();
  await page.getByRole("navigation").getByRole("link", { name: "AIFV codes", exact: true }).click();
  await expect(page).toHaveTitle(/AIFV/);
  await expect(site.source).toHaveValue("x:9 y:1");
  await expect(site.message).toHaveValue("xxy");
});

test("Back brings back a typed message that Draw replaced", async ({ site, page }) => {
  await site.open("huffman", { message: "abcabc" });
  await site.button("Draw").click();
  await expect(site.message).not.toHaveValue("abcabc");
  await page.goBack();
  await expect(site.message).toHaveValue("abcabc");
});

test("a step that is taken just as a link is followed does not write over that link", async ({ site, page }) => {
  await site.open("huffman");
  await site.button("Step forward").evaluate((forward: HTMLElement) => inOneGo(() => {
    location.hash = "#/fano?step=3";
    forward.click();
  }));
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Fano");
  await expect(site.scrubber).toHaveValue("3");
});

test("Present works in a browser that has no navigator.userActivation", async ({ site, page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, "userActivation"));
  await site.open("huffman");
  await site.openTool("Present");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe("HTML");
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/step=1/);
});

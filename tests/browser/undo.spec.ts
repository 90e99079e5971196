// Undo and Redo, and the other ways in which the site keeps the viewer's input from being lost or leaked.

import { readFileSync } from "node:fs";

import type { Locator, Page } from "@playwright/test";

import { lessons } from "./registry.js";
import { expect, test, type Site } from "./site.js";

const counts = "name\tcount\nsun\t120\nrain\t45\nsnow\t7\nfog\t3\n";
const bar = (page: Page, name: string) => page.getByRole("slider", { name: `Probability of ${name}`, exact: true });

/** Drags a slider to each of these shares of its width in turn. Returns the y of its top before the drag and after each move. */
async function drag(slider: Locator, shares: number[]): Promise<number[]> {
  const page = slider.page();
  const box = (await slider.boundingBox())!;
  const tops = [box.y];
  await slider.hover();
  await page.mouse.down();
  for (const share of shares) {
    await page.mouse.move(box.x + share * box.width, box.y + box.height / 2);
    const shownShare = async () => Number(await slider.inputValue()) / Number(await slider.getAttribute("max"));
    await expect.poll(async () => Math.abs((await shownShare()) - share)).toBeLessThan(0.1);
    tops.push((await slider.boundingBox())!.y);
  }
  await page.mouse.up();
  return tops;
}

async function openFromMenu(site: Site, title: RegExp): Promise<void> {
  await site.button("Lessons").click();
  await site.page.getByRole("navigation").getByRole("link", { name: title }).click();
  await expect(site.page.getByRole("navigation")).toBeHidden();
  await expect(site.page).toHaveTitle(title);
  // The title changes at once, but a lesson hears no keys until it has been downloaded.
  await expect(site.stage.locator("figure").first()).toBeVisible();
}

for (const lesson of lessons) {
  test(`${lesson} undoes and redoes an edit of each of its inputs`, async ({ site, page }) => {
    await site.open(lesson);
    const fields = page.locator(".editors :is(select, textarea, input:not([type=file], [type=range], [type=checkbox]))");
    const values = () => fields.evaluateAll((all) => all.map((field) => (field as HTMLInputElement).value));
    const first = await values();
    await expect(site.button("Undo")).toBeDisabled();
    for (const [index, field] of (await fields.all()).entries()) {
      if (await field.isHidden()) await field.locator("xpath=ancestor::details/summary").click();
      if (await field.evaluate((element) => element.tagName === "SELECT")) {
        const selected = await field.evaluate((select: HTMLSelectElement) => select.selectedIndex);
        await field.selectOption({ index: selected === 0 ? 1 : 0 });
      } else {
        await field.fill(first[index] === "11" ? "10" : "11");
      }
      await expect(site.button("Undo")).toBeEnabled();
      const edited = await values();
      expect(edited).not.toEqual(first);
      for (const [key, expected] of [["Control+z", first], ["Control+Shift+Z", edited], ["Control+z", first]] as const) {
        await page.keyboard.press(key);
        await expect.poll(values).toEqual(expected);
      }
    }
  });
}

test("a drag stays under the pointer, and one Undo brings back the pasted counts", { tag: "@huffman" }, async ({ site, page }) => {
  await site.open("huffman");
  await site.source.fill(counts);
  await expect(page.locator(".editors .note").first()).toBeVisible();
  expect(new Set(await drag(bar(page, "rain"), [0.6, 0.7, 0.8])).size).toBe(1);
  const dragged = await site.source.inputValue();
  await drag(bar(page, "fog"), [0.3, 0.4]);
  for (const source of [dragged, counts]) {
    await site.button("Undo").click();
    await expect(site.source).toHaveValue(source);
  }
  await site.button("Redo").click();
  await expect(site.source).toHaveValue(dragged);
});

test("Source keeps the focus as notes and offers come and go, and one Undo takes the typing back", async ({ site, page }) => {
  await site.open("huffman", { source: "a:1" });
  await site.source.press("End");
  await page.keyboard.type(" b:2 c:0 d:1,200");
  await expect(site.source).toHaveValue("a:1 b:2 c:0 d:1,200");
  await page.keyboard.press("Control+z");
  await expect(site.source).toHaveValue("a:1");
  await expect(site.source).toBeFocused();
});

test("no slider writes over a typo", { tag: ["@huffman", "@aifv-optimal"] }, async ({ site, page }) => {
  const typo = "a:1/3 b:1/4 c:1/6 d:1/8x e:1/12 f:1/24";
  await site.open("aifv-optimal");
  for (const [field, text, slider] of [[site.source, typo, bar(page, "a")], [page.getByLabel("Price C", { exact: true }), "0.4x", page.locator(".share")]] as const) {
    await field.fill(text);
    await expect(slider).toBeDisabled();
    await slider.click({ force: true });
    await expect(field).toHaveValue(text);
    await field.fill(text.replace("x", ""));
    await expect(slider).toBeEnabled();
  }
});

test("a stray key in Source keeps the counted text, and a word in Message can be counted", { tag: "@huffman" }, async ({ site, page }) => {
  await site.open("huffman");
  await site.message.fill("hello");
  await site.button("Count it as the source").click();
  await expect(page.locator(".bars .name")).toHaveText(["h", "e", "l", "o"], { useInnerText: true });
  await site.source.press("x");
  await expect(site.alert).toBeVisible();
  await expect(page.getByRole("textbox", { name: "Text" })).toHaveValue("hello");
  await expect(site.message).toHaveValue("hello");
});

test("the source goes along by the home page, the same lesson, a lesson with none, and a reload", async ({ site, page }) => {
  await site.open("huffman");
  await site.source.fill("x:9 y:1");
  await site.message.fill("xxy");
  const expectOwnInputs = async () => {
    await expect(site.source).toHaveValue("x:9 y:1");
    await expect(site.message).toHaveValue("xxy");
  };
  await openFromMenu(site, /^Huffman/);
  await expectOwnInputs();
  for (const title of [/^Decodab/, /^Context-tree weighting/, /^Compar/]) await openFromMenu(site, title);
  await page.getByRole("link", { name: "Bitgrove" }).click();
  await expect(page).toHaveTitle("Bitgrove");
  await page.reload();
  await page.getByRole("main").getByRole("link", { name: /^AIFV codes/ }).first().click();
  await expectOwnInputs();

  await site.example.selectOption({ index: 0 });
  await openFromMenu(site, /^Huffman/);
  await expect(site.source).toHaveValue(/^a:0.35/);
});

test("Undo follows the source back to the lesson where it was edited", async ({ site, page }) => {
  await site.open("huffman", { source: "a:5 b:3 c:2", step: "2" });
  await drag(bar(page, "a"), [0.8]);
  await openFromMenu(site, /^AIFV codes/);
  await page.keyboard.press("Control+z");
  await expect(page).toHaveTitle(/^Huffman/);
  await expect(site.source).toHaveValue("a:5 b:3 c:2");
  await expect(site.scrubber).toHaveValue("2");
});

test("a lecture does not replace the source, and Undo first brings back what a link led away from", { tag: "@kraft" }, async ({ site, page }) => {
  await site.open("huffman");
  await site.source.fill("x:5 y:3 z:2");
  await site.open("huffman", { source: "a:0.9 b:0.05 c:0.05", lecture: "aifv" });
  await expect(page.getByTestId("caption")).toBeVisible();
  await openFromMenu(site, /^Fano/);
  await expect(site.source).toHaveValue("x:5 y:3 z:2");

  await openFromMenu(site, /^Decodab/);
  const code = page.locator("#code");
  await code.fill("x C1 C2\na 0 1\nb 10 01");
  await site.button("C2").click();
  for (const title of [/^Huffman/, /^Decodab/]) await openFromMenu(site, title);
  for (const text of ["a:1 b:01", "x C1 C2\na 0 1\nb 10 01"]) {
    await page.keyboard.press("Control+z");
    await expect(code).toHaveValue(text);
  }
});

test("a tab's record of version 1 is read", async ({ site, page }) => {
  await page.addInitScript((record) => sessionStorage.setItem("bitgrove.tab", record), readFileSync("tests/golden/tab-v1.txt", "utf8").trim());
  await site.open("huffman", { quiz: "yes" });
  await expect(page.getByTestId("score")).toHaveText("0 / 1");
  await openFromMenu(site, /^Fano/);
  await expect(site.source).toHaveValue("x:9 y:1");
});

test("a reload says that it has closed the viewer's file", { tag: "@files" }, async ({ site, page }) => {
  await site.open("files");
  await page.locator("#file").setInputFiles({ name: "notes.txt", mimeType: "text/plain", buffer: Buffer.from("my own notes") });
  await expect(site.narration).toContainText("notes.txt");
  await page.reload();
  await expect(page.getByText("Reloading closed notes.txt")).toBeVisible();
  await site.example.selectOption({ index: 1 });
  await site.example.selectOption({ index: 0 });
  await expect(page.getByText("Reloading closed")).toHaveCount(0);
});

test("a file that is no source reaches no link", { tag: ["@ctw-memory", "@huffman"] }, async ({ site, page }) => {
  for (const [lesson, said] of [["ctw-memory", "set View to Experiment"], ["huffman", "diary|Dear"]]) {
    await site.open(lesson);
    await page.getByLabel("Open a file").setInputFiles({ name: "d.txt", mimeType: "text/plain", buffer: Buffer.from("Dear diary") });
    await expect(site.alert).toContainText(new RegExp(said));
    if (lesson === "ctw-memory") await page.getByLabel("View").selectOption("Experiment");
    await site.openTool("Share");
    const link = await page.getByLabel("Link to this step").inputValue();
    const stored = await page.evaluate(() => sessionStorage.getItem("bitgrove.tab"));
    expect([link, page.url(), stored].join()).not.toContain("diary");
    await page.keyboard.press("Escape");
  }
});

test("a file of prose is counted without reaching a link, and a reload falls back on the last good source", { tag: "@huffman" }, async ({ site, page }) => {
  const openDiary = () => page.getByLabel("Open a file").setInputFiles({ name: "d.txt", mimeType: "text/plain", buffer: Buffer.from("dear diary") });
  await site.open("huffman");
  await site.source.fill("x:5 y:3 z:2");
  await openDiary();
  await expect(site.source).toHaveValue("dear diary");
  await expect(page).not.toHaveURL(/source=/);
  await page.reload();
  await expect(site.source).toHaveValue("x:5 y:3 z:2");

  await openDiary();
  await site.button("Count it as a text").click();
  await expect(site.source).toHaveValue('d:2 e:1 a:2 r:2 " ":1 i:1 y:1');
  await openFromMenu(site, /^AIFV codes/);
  await site.openTool("Share");
  const link = await page.getByLabel("Link to this step").inputValue();
  const stored = await page.evaluate(() => sessionStorage.getItem("bitgrove.tab"));
  expect(link).toContain("source=d:2");
  expect([link, page.url(), stored].join()).not.toContain("diary");
});

test("a file goes from lesson to lesson whole, and no address has the cells that are not read", { tag: "@huffman" }, async ({ site, page }) => {
  for (const count of ["30", "3O"]) {
    const table = `name,remark,count\nsun,secret,12\nrain,secret,${count}\nfog,secret,7\n`;
    await site.open("huffman", { source: "x:5 y:3 z:2" });
    await page.getByLabel("Open a file").setInputFiles({ name: "t.csv", mimeType: "text/csv", buffer: Buffer.from(table) });
    await expect(site.source).toHaveValue(table);
    await site.source.press("Control+End");
    await page.keyboard.type("snow,secret,4");
    for (const title of [/^Huffman/, /^AIFV codes/, /^Compar/, /^Huffman/]) {
      await openFromMenu(site, title);
      await expect(site.source).toHaveValue(`${table}snow,secret,4`);
      const links = await page.locator("a[href]").evaluateAll((all: HTMLAnchorElement[]) => all.map((link) => link.href));
      expect([page.url(), ...links].join()).not.toContain("secret");
    }
    for (const title of [/^Compar/, /^AIFV codes/]) {
      await page.goBack();
      await expect(page).toHaveTitle(title);
      await expect(site.source).toHaveValue(`${table}snow,secret,4`);
    }
  }
});

test("Undo brings back the message that stood beside a typo", { tag: ["@huffman", "@ctw"] }, async ({ site, page }) => {
  for (const [lesson, typo] of [["huffman", "x:5 y:3 z:2o"], ["ctw", "0:0.2 1:0.7x"]]) {
    await site.open(lesson);
    await site.source.fill(typo);
    await expect(site.alert).toBeVisible();
    const message = await site.message.inputValue();
    await site.example.selectOption({ index: 1 });
    await expect(site.message).not.toHaveValue(message);
    await page.keyboard.press("Control+z");
    await expect(site.source).toHaveValue(typo);
    await expect(site.message).toHaveValue(message);
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  async function swipe(slider: Locator, across: number, down: number): Promise<void> {
    await slider.evaluate((element) => element.scrollIntoView({ block: "center" }));
    const page = slider.page();
    const box = (await slider.boundingBox())!;
    const input = await page.context().newCDPSession(page);
    for (let turn = 0; turn <= 10; turn++) {
      const touchPoints = [{ x: box.x + 0.6 * box.width + (across * turn) / 10, y: box.y + box.height / 2 + (down * turn) / 10 }];
      await input.send("Input.dispatchTouchEvent", { type: turn ? "touchMove" : "touchStart", touchPoints });
    }
    // The finger rests before it lifts. Otherwise the page would coast on, and carry the next slider from under it.
    await page.waitForTimeout(200);
    await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }

  test("a finger that scrolls or taps changes nothing, and one that goes along a bar drags it", { tag: "@huffman" }, async ({ site, page }) => {
    const source = Array.from({ length: 26 }, (_, index) => index + 1).join(" ");
    await site.open("huffman", { source });
    await bar(page, "b").tap();
    await swipe(bar(page, "f"), 12, -90);
    await expect.poll(() => page.locator(".bars").evaluate((bars) => bars.scrollTop)).toBeGreaterThan(30);
    await swipe(site.scrubber, 5, 80);
    await expect(site.source).toHaveValue(source);
    await expect(bar(page, "b")).toHaveValue("1");
    await expect(site.scrubber).toHaveValue("0");
    await expect(site.button("Undo")).toBeDisabled();

    await site.scrubber.tap();
    await expect(site.scrubber).not.toHaveValue("0");
    await swipe(bar(page, "m"), -60, 4);
    await expect(site.source).toHaveValue(/ m:0\.[34]/);
    await site.button("Undo").tap();
    await expect(site.source).toHaveValue(source);
  });

  test("a finger that scrolls or taps does not move a setting's slider", { tag: "@poisson" }, async ({ site, page }) => {
    await site.open("poisson", { arrivals: "100" });
    const slider = page.locator(".share").first();
    await slider.tap();
    await swipe(slider, 0, -80);
    await swipe(slider, 40, 0);
    await site.button("Undo").tap();
    await expect(page.locator("#arrival-rate")).toHaveValue("1");
    await expect(site.button("Undo")).toBeDisabled();
  });
});

// The tools above a lesson: presenting, the idea, sharing, export and tables.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

import jsQR from "jsqr";

import { lessons } from "./registry.js";
import { expect, test } from "./site.js";

test("Present shows only the stage and the narration in full screen, and a clicker steps it", async ({ site, page }) => {
  await site.open("huffman");
  await site.openTool("Present");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect(page.locator(".header, .editors, .aside, .player")).toHaveCount(0);
  for (const key of ["PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await expect(site.narration).toContainText("The two lightest");
  await page.keyboard.press("Escape");
  await expect(site.scrubber).toHaveValue("1");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBe(null);
});

test("? lists the keys, which do nothing until the list is closed", async ({ site, page }) => {
  await site.open("huffman");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("Page Down");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.keyboard.press("ArrowRight");
  await expect(site.scrubber).toHaveValue("1");
});

test("every lesson has its idea, with MathML that fits a phone", async ({ site, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const lesson of lessons) {
    await site.open(lesson);
    await site.openTool("The idea");
    const body = page.getByRole("dialog").getByRole("group");
    await expect(body.getByRole("listitem").first()).toBeAttached();
    expect(await body.locator("math").first().evaluate((formula) => formula instanceof MathMLElement)).toBe(true);
    expect(await body.evaluate((box) => box.scrollWidth - box.clientWidth), lesson).toBe(0);
  }
});

test("the copied link, the QR code and the embedded view all show this step", async ({ site, page, context }, info) => {
  await context.grantPermissions(["clipboard-read"]);
  await site.open("aifv", { source: 'あ:5 "<&>":3 c:1', step: "4" });
  const narration = (await site.narration.textContent())!;
  await site.openTool("Share");
  await site.button("Copy the link").click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await expect(page).toHaveURL(link);

  const shot = await page.getByRole("img", { name: "QR code" }).screenshot();
  const { data, width, height } = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]), { resizeWidth: 400, resizeHeight: 400, resizeQuality: "high" });
    const canvas = new OffscreenCanvas(400, 400).getContext("2d")!;
    canvas.drawImage(image, 0, 0);
    return { data: [...canvas.getImageData(0, 0, 400, 400).data], width: 400, height: 400 };
  }, [...shot]);
  expect(jsQR.default(new Uint8ClampedArray(data), width, height)?.data).toBe(link);

  // This stands for a lecturer's own page, which has another origin.
  const course = info.outputPath("course.html");
  writeFileSync(course, `<!doctype html><meta charset="utf-8">${await page.getByLabel("To embed it").inputValue()}`);
  const host = await context.newPage();
  await host.goto(pathToFileURL(course).href);
  const frame = host.frameLocator("iframe");
  await expect(frame.getByTestId("narration")).toHaveText(narration);
  await expect(frame.locator(".header, .editors")).toHaveCount(0);
  await expect(frame.locator(".stage figure").first()).toBeVisible();
  expect(await frame.locator("html").evaluate((root) => root.scrollHeight - root.clientHeight)).toBe(0);
  await frame.getByRole("button", { name: "Step forward" }).click();
  await expect(frame.getByRole("link", { name: "Open in Bitgrove" })).toHaveAttribute("href", /step=5$/);
});

test("a link too long for a QR code says so", async ({ site, page }) => {
  await site.open("huffman", { message: "abc".repeat(1000) });
  await site.openTool("Share");
  await expect(page.getByRole("dialog")).toContainText("a QR code holds 2,953");
});

test("the picture is saved as SVG that stands alone, as PNG and as TikZ, and its names stay text", async ({ site, page }) => {
  await site.open("huffman", { source: '"<i>":3 "=A1":2 "\\x":1', step: "6" });
  await site.openTool("Export");
  await page.getByLabel("Picture", { exact: true }).selectOption({ label: "Code tree" });
  const svg = await site.download(site.button("SVG"));
  expect(svg.name).toBe("huffman-6-tree.svg");
  expect(svg.bytes.toString()).not.toMatch(/var\(|class=|href/);
  const labels = await page.evaluate((text) => {
    const file = new DOMParser().parseFromString(text, "image/svg+xml");
    return [...file.querySelectorAll("text, parsererror")].map((label) => label.textContent);
  }, svg.bytes.toString());
  expect(labels.sort()).toEqual(["Code tree", ...(await site.panel("tree").locator("text").allTextContents())].sort());

  const png = (await site.download(site.button("PNG"))).bytes;
  expect([png.toString("ascii", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 3 * Number(/width="(\d+)"/.exec(svg.bytes.toString())![1])]);
  expect(png.length).toBeGreaterThan(20_000);
  expect((await site.download(site.button("TikZ"))).bytes.toString()).toContain("{\\textbackslash{}x};");

  await site.button("Close").click();
  await site.openTool("Tables");
  await expect(page.getByRole("group", { name: "Code table" }).getByRole("row").nth(1)).toContainText("<i>");
  expect((await site.download(site.button("Save as CSV: Code table"))).bytes.toString()).toContain("\n'=A1,2/6,");
  expect((await site.download(site.button("Save as LaTeX: Code table"))).bytes.toString()).toContain("\\textless{}i\\textgreater{} & 3/6");
});

test("a long table is saved whole, however little of it the dialog shows", async ({ site, page }) => {
  await site.open("huffman", { source: "a:1 b:1", message: "ab".repeat(1500), step: "end" });
  await site.openTool("Tables");
  await expect(page.getByRole("group", { name: "The message over its bits" })).toContainText("2,500 more");
  const file = await site.download(site.button("Save as CSV: The message over its bits"));
  expect(file.bytes.toString()).toBe(`\ufeffsymbols,digits\n${"a,0\nb,1\n".repeat(1500)}`);
});

test("a folded tree is saved unfolded, and its PNG is no larger than a canvas can be", async ({ site, page }) => {
  const names = Array.from({ length: 200 }, (_, index) => `symbol_${index}`);
  await site.open("huffman", { source: names.map((name, index) => `${name}:${index + 1}`).join(" "), step: "end" });
  await site.openTool("Export");
  await page.getByLabel("Picture", { exact: true }).selectOption({ label: "Code tree, unfolded" });
  const svg = (await site.download(site.button("SVG"))).bytes.toString();
  expect(names.filter((name) => !svg.includes(`>${name}<`))).toEqual([]);
  const png = (await site.download(site.button("PNG"))).bytes;
  expect(png.readUInt32BE(16)).toBeGreaterThan(15_000);
  expect(png.readUInt32BE(16)).toBeLessThanOrEqual(16_000);
});

test("advice that is given where the inputs are hidden shows the way to them", { tag: "@partition" }, async ({ site, page }) => {
  await site.open("partition", { budget: "5", step: "end", mode: "present" });
  await expect(site.alert).toContainText(/Raise the budget.*Stop presenting/);
  for (const mode of ["embed", "worksheet"]) {
    await page.goto(`#/partition?budget=5&step=end&mode=${mode}`);
    await expect(page.locator("html")).toHaveAttribute("data-mode", mode);
    const link = await site.alert.getByRole("link").getAttribute("href");
    await page.goto(link!);
    await expect(page.locator("#budget")).toHaveValue("5");
  }
});

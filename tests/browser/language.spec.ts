// The choice between English and Japanese, and typing in Japanese.

import { readFileSync } from "node:fs";

import { expect, test } from "./site.js";

test.describe("in a Japanese browser", () => {
  test.use({ locale: "ja-JP" });

  test("the site is Japanese, unless the link or the switch says otherwise", async ({ site, page }) => {
    await site.open("huffman", { step: "2" });
    await expect(page.locator("html")).toHaveAttribute("lang", "ja");
    await expect(page.getByRole("main")).toContainText("平均符号長");
    await site.open("huffman", { lang: "en" });
    await expect(site.source).toBeVisible();
    await page.goto("");
    await site.button("English").click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("See how data compression works");
    await page.goto("");
    await expect(page.locator("html")).toHaveAttribute("lang", "en");
  });
});

test("the switch keeps the inputs and the step, and rewords the picture and the error", async ({ site, page }) => {
  await site.open("aifv", { source: "x:9 y:1", step: "5" });
  await site.source.fill("x:9 y:-1");
  await site.button("日本語").click();
  await expect(site.alert).toContainText(/-1.*。/);
  await expect(page.getByRole("textbox", { name: "情報源" })).toHaveValue("x:9 y:-1");
  await expect(site.scrubber).toHaveValue("5");
  await expect(site.stage).toContainText("マスター");
  await expect(page).toHaveURL(/lang=ja/);
});

test("settings of version 2 are read", async ({ site, page }) => {
  const golden = readFileSync("tests/golden/settings-v2.json", "utf8");
  await page.addInitScript((settings) => localStorage.setItem("bitgrove.settings", settings), golden);
  await site.open("huffman");
  await expect(page.locator('html[data-theme="dark"][lang="ja"]')).toBeAttached();
});

test("typing through an IME is not disturbed", async ({ site, page, context }) => {
  await site.open("huffman", { source: "晴:3 雨:1", message: "晴" });
  const input = await context.newCDPSession(page);
  for (const [box, value] of [[site.message, "晴雨"], [site.source, "晴:3 雨:1雨"]] as const) {
    await box.press("End");
    for (const text of ["あ", "あめ", "雨"]) {
      await input.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
      await expect(box).toHaveValue(value.slice(0, -1) + text);
    }
    await input.send("Input.insertText", { text: "雨" });
    await expect(box).toHaveValue(value);
  }
});

// Text slides, maths, several lectures, and slides of a tour, a game and a proof.

import { readFileSync } from "node:fs";

import { expect, test } from "./site.js";

test("a text slide is typeset, and bad LaTeX and markup stay as they were typed", async ({ site, page }) => {
  await page.goto("#/lectures");
  await site.button("Add a text slide").click();
  await expect(page.getByLabel("Heading")).toBeFocused();
  await page.getByLabel("Heading").fill("<img src=x> and $H$");
  const text = "- $\\frac{a}{b}$\n- $\\nosuch{x}$ <script>alert(1)</script>\n> Theorem\n> $\\text{<b>x</b>}$";
  await page.getByLabel("Text", { exact: true }).fill(text);
  await expect(page.locator(".own .problem")).toContainText("\\nosuch");
  await page.reload();
  await expect(page.getByLabel("Text", { exact: true })).toHaveValue(text);
  await page.getByRole("link", { name: "Start" }).last().click();
  const slide = page.getByTestId("text-slide");
  await expect(slide.locator("li mfrac")).toBeVisible();
  await expect(slide.locator("li").last()).toHaveText("$\\nosuch{x}$ <script>alert(1)</script>");
  await expect(slide.getByRole("heading")).toContainText("<img src=x> and");
  await expect(slide.locator("img, script, b")).toHaveCount(0);
  await site.button("Leave the lecture").click();
  await expect(page.getByLabel("Heading")).toBeVisible();
});

test("a title page has its text centred under its heading", async ({ site, page }) => {
  await page.goto("#/lectures");
  await site.button("Add a text slide").click();
  await page.getByLabel("Heading").fill("# Source coding");
  await page.getByLabel("Text", { exact: true }).fill("Lecture 3");
  await page.getByRole("link", { name: "Start" }).last().click();
  const slide = page.getByTestId("text-slide");
  await expect(slide.getByRole("heading")).toHaveText("Source coding");
  await expect(slide.getByText("Lecture 3")).toHaveCSS("text-align", "center");
});

test("a stored lecture of version 1 keeps its dollar signs, and stays when another is added", async ({ site, page }) => {
  const old = readFileSync("tests/golden/lecture-v1.json", "utf8").replace(/Two <b>.*"/, () => 'From $5 to $7"');
  await page.goto("#/");
  await page.evaluate((json) => localStorage.setItem("bitgrove.lecture", json), old);
  await page.goto("#/lectures");
  await site.button("Edit a copy").first().click();
  await expect(page.getByLabel("Title")).toHaveValue("From Shannon to Huffman");
  await page.reload();
  await page.getByLabel("Lecture", { exact: true }).selectOption("Golden");
  await page.getByRole("link", { name: "Start" }).last().click();
  await expect(page.getByTestId("caption")).toHaveText("From $5 to $7");
});

test("a tour's stop, a game and a proof are collected, and a clicker goes through them and back", async ({ site, page }) => {
  const add = async (caption: string, steps?: string, place?: string) => {
    await page.getByLabel("Caption").fill(caption);
    if (steps) await page.getByLabel("Further steps").fill(steps);
    if (place) await page.getByLabel("Place", { exact: true }).selectOption({ label: place });
    await site.button("Add this step").click();
    await expect(page.getByRole("dialog")).toContainText("Added.");
  };
  await site.open("huffman", { view: "proof", step: "2" });
  await site.openTool("Add to lecture");
  await add("proof of $L^*$");
  await site.open("huffman", { mode: "solve", source: "3 2 1" });
  await site.button("Add to lecture").click();
  await add("game");
  await site.open("huffman", { tour: "1" });
  await site.button("Add to lecture").click();
  await add("tour", "1", "Before slide 1: Huffman’s code: proof");
  await page.getByRole("link", { name: "Open your lecture" }).click();
  await page.getByRole("link", { name: "Present" }).last().click();

  const shown = [
    page.getByRole("heading", { name: "A first try" }),
    page.getByRole("heading", { name: "The rarest two belong" }),
    page.getByTestId("statement").getByText("Exchange lemma"),
    page.locator(".target").first(),
  ];
  for (const [key, order] of [["PageDown", shown], ["PageUp", [...shown].reverse()]] as const) {
    for (const [index, sign] of order.entries()) {
      if (index > 0) await page.keyboard.press(key);
      if (key === "PageDown" && index === 1) {
        await expect(page.locator(".choices .right")).toHaveCount(1);
        await page.keyboard.press(key);
      }
      await expect(sign).toBeVisible();
      await expect(page.getByTestId("caption")).toBeVisible();
      await expect(page.locator("html")).toHaveAttribute("data-mode", "present");
    }
  }
});

test("a book's conventions go along to another lesson", async ({ site, page }) => {
  await site.open("huffman", { source: "a:45 b:13 c:12 d:16 e:9 f:5" });
  await page.getByText("Conventions").click();
  await page.locator("#book").selectOption({ index: 1 });
  await site.seek(14);
  await expect(page.getByRole("group", { name: "Code table" }).locator("td")).toContainText(["0", "101", "100", "111", "1101", "1100"]);
  await site.button("Lessons").click();
  await page.getByRole("link", { name: /^Fano/ }).click();
  await expect(page).toHaveURL(/#\/fano.*book=clrs/);
});

test("a tour says that it does not follow the viewer's book", async ({ site, page }) => {
  const note = page.getByText("The tour keeps to the site’s own conventions.");
  await site.open("huffman", { tour: "1" });
  await expect(page.getByRole("heading", { name: "A first try" })).toBeVisible();
  await expect(note).toBeHidden();
  await site.open("huffman", { tour: "1", book: "clrs" });
  await expect(note).toBeVisible();
});

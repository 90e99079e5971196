// The controls and links that the AIFV family adds.

import { expect, test } from "./site.js";

test("dragging the price changes the trees, and A* links to its search at that price", { tag: "@aifv-optimal" }, async ({ site, page }) => {
  await site.open("aifv-optimal", { solver: "astar", step: "end" });
  const slider = page.getByRole("slider", { name: "Price C, to drag" });
  await slider.fill("1");
  await expect(site.panel("t0")).toContainText("1.8000");
  await slider.fill("0.2");
  await expect(site.panel("t0")).toContainText("1.5000");
  await site.button("Step forward").click();
  await site.narration.getByRole("link").click();
  await expect(page).toHaveTitle(/partition/);
  await expect(page.getByRole("textbox", { name: "Price C" })).toHaveValue("0.2");
});

test("a typed table is checked, and all of its trees are on the stage", { tag: "@aifv" }, async ({ site, page }) => {
  await site.open("aifv", { source: "a:.9 b:.05 c:.05", message: "aaabac" });
  await page.getByLabel("Code", { exact: true }).selectOption("Typed");
  const table = page.getByRole("textbox", { name: "Table" });
  await table.fill("a=λ/2 b=0000 c=0001\na=1 b=010 c=011\na=λ/1 b=0010 c=0011");
  await expect(site.panel("t2")).toBeVisible();
  await table.fill("a=λ/1 b=000 c=001\na=1 b=010 c=001");
  await expect(site.alert).toContainText("In T₁: the output of this tree must never start with 00");
  await expect(site.panel("t2")).toBeVisible();
});

test("a click on a bit flips that one", { tag: "@aifv-sync" }, async ({ site, page }) => {
  await site.open("aifv-sync");
  await site.panel("stream").locator(".mark", { hasText: /Flip bit 5[01]$/ }).first().locator("a").click();
  await expect(page.getByRole("spinbutton", { name: "Flip bit" })).toHaveValue("5");
  await expect(site.narration).toContainText("The flipped bit arrives");
});

test("a rank past 64 bits gives a tree, whose path gives the rank again", { tag: "@aifv-shapes" }, async ({ site, page }) => {
  const rank = "123456789012345678901234567890";
  await site.open("aifv-shapes", { symbols: "50", rank });
  const path = await page.getByRole("row", { name: /^Path/ }).getByRole("cell").textContent();
  await page.getByLabel("Start from").selectOption("A path");
  await page.getByRole("textbox", { name: "Path" }).fill(path!);
  await expect(page.getByRole("row", { name: /^Rank/ })).toContainText(rank);
});

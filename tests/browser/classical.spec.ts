// The controls and links that the classical lessons add.

import { expect, test } from "./site.js";

test("radix converts a typed number, and turns round with the numeral that it found", async ({ site, page }) => {
  await site.open("radix", { step: "end" });
  await page.getByRole("textbox", { name: "Number" }).fill("0.3");
  await expect(site.panel("formula")).toContainText("0.0(1001)₂ = 0.3");
  await page.getByLabel("Convert").selectOption("To decimal");
  const numeral = page.getByRole("textbox", { name: "Numeral" });
  await expect(numeral).toHaveValue("0.0(1001)");
  await numeral.fill("43.21");
  await expect(site.alert).toContainText("“4” is not a digit");
  await page.getByLabel("Radix").fill("5");
  await site.button("Last").click();
  await expect(site.panel("formula")).toContainText("43.21₅ = 23.44");
});

test("kraft judges a typed code, and keeps names as text", async ({ site, page }) => {
  await site.open("kraft", { step: "end" });
  const code = page.getByRole("textbox", { name: "Code" });
  await code.fill("{0, 01, 11}");
  await expect(site.narration).toContainText("uniquely decodable, but not instantaneous");
  await code.fill("<b>:0 y:01 z:10");
  await expect(site.narration).toContainText("010 could be y <b> or <b> z");
  await code.fill("0 01 1x");
  await expect(site.alert).toContainText("“1x”");
  await expect(site.narration).toContainText("010 could be");
});

test("huffman takes a tie rule and blocks, and refuses too long a block", async ({ site, page }) => {
  await site.open("huffman", { source: "a:0.9 b:0.1" });
  await page.getByLabel("Block").fill("2");
  await expect(site.averageLength).toHaveText("0.645000");
  await site.button("Table").click();
  await site.button("Step forward").click();
  await expect(site.panel("chart").locator("canvas").first()).toBeVisible();
  await page.getByLabel("Block", { exact: true }).fill("10");
  await expect(site.alert).toContainText("2¹⁰ = 1,024 symbols");
  await expect(site.averageLength).toHaveText("0.645000");

  await site.open("huffman", { source: ".4 .2 .2 .1 .1", step: "12" });
  await page.getByLabel("First on a tie").selectOption("Merged");
  await site.button("Step forward").click();
  await expect(site.panel("sum")).toContainText("1, 2, 3, 4, 4");
  await expect(site.panel("rival-sum")).toContainText("2, 2, 2, 3, 3");
});

test("the state machine follows its grouping, and leads on to the search", { tag: "@arithmetic" }, async ({ site, page }) => {
  await site.open("arithmetic");
  await page.getByLabel("View").selectOption("State machine");
  await site.button("Last").click();
  await expect(site.narration).toContainText("0.039036");
  const grouping = page.getByRole("textbox", { name: "Grouping" });
  await expect(grouping).toHaveValue("{a c} b");
  await grouping.fill("a {b c}");
  await expect(site.averageLength).toHaveText("1.500000");
  await site.narration.getByRole("link").click();
  await expect(page).toHaveURL(/#\/partition/);
  await expect(site.source).toHaveValue("a:0.1 b:0.4 c:0.5");
});

test("a row of compare opens its lesson on the same source, and Back returns", async ({ site, page }) => {
  await site.open("compare", { step: "3" });
  await site.source.fill("x:.1 y:.6 z:.1 w:.2");
  await site.stage.getByRole("link", { name: "Hu-Tucker" }).click();
  await expect(page).toHaveTitle(/Hu-Tucker/);
  await expect(site.averageLength).toHaveText("2.000000");
  await page.goBack();
  await expect(site.averageLength).toHaveText("1.600000");
});

test("a long code is copied whole, and decodes when it is pasted with no message", { tag: "@arithmetic" }, async ({ site, page, context }) => {
  await context.grantPermissions(["clipboard-read"]);
  const source = "e:1 n:1 t:1 r:1 o:1 p:1 y:1";
  await site.open("arithmetic", { source, message: "entropy", step: "end" });
  await site.button("Copy").click();
  const code = await page.evaluate(() => navigator.clipboard.readText());
  expect(code).toMatch(/^0\.[01]{20,21}₂$/);

  await site.open("arithmetic", { source, message: "" });
  await page.getByLabel("Point to decode").fill(code);
  await expect(page.locator(".figures")).toContainText(/read in\s*binary/);
  await expect(page.locator(".figures")).toContainText(/Decodes to\s*entropy/);
});

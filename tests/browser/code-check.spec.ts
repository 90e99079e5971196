// The dialog "Check my code".

import { expect, test } from "./site.js";

test("a pasted code is judged for the lesson's source, which she can change in the dialog alone", { tag: "@huffman" }, async ({ site, page }) => {
  const source = "a:0.3 b:0.3 c:0.2 d:0.2";
  await site.open("huffman", { source });
  await site.openTool("Check my code");
  const dialog = page.getByRole("dialog");
  const findings = dialog.getByRole("heading", { level: 3 });
  await expect(dialog.getByLabel("Source")).toHaveValue(source);
  await dialog.getByLabel("Your code").fill("a\t００\nb\t１０\nc\t０１\nd\t１１");
  await site.button("Check").click();
  await expect(findings).toHaveText(["✓ It is a prefix code", "✓ It is optimal", "✗ It is not a Huffman code"]);
  await expect(dialog.getByRole("status")).toContainText("c (0.2) + d (0.2)");

  await dialog.getByLabel("Source").fill("a:3 b:2 c:3 d:2");
  await expect(findings).toHaveCount(0);
  await dialog.getByLabel("Radix").press("Enter");
  await expect(findings.last()).toHaveText("✓ It is a Huffman code");
  await site.button("Close").click();
  await expect(site.source).toHaveValue(source);
  await site.openTool("Check my code");
  await expect(dialog.getByLabel("Your code")).toHaveValue(/^a\t００/);
});

test("a code that cannot be checked gets an alert with the cause, in which her text stays text", { tag: "@huffman" }, async ({ site, page }) => {
  await site.open("huffman", { source: "4 3 2 1" });
  await site.openTool("Check my code");
  const dialog = page.getByRole("dialog");
  for (const [code, cause] of [
    ['"<b>x</b>"=0 b=1', "“<b>x</b>” is not in the source"],
    ["0 ".repeat(200_000), "at most 512 words"],
    ["0 1 20 21", "set the radix to 3"],
  ]) {
    await dialog.getByLabel("Your code").fill(code);
    await site.button("Check").click();
    await expect(dialog.getByRole("alert")).toContainText(cause);
    await expect(dialog.getByLabel("Your code")).toHaveAttribute("aria-invalid", "true");
  }
  await dialog.getByLabel("Radix").fill("3");
  await site.button("Check").click();
  await expect(dialog.getByRole("status")).toContainText("L = 1.3 digits");
});

test("only a lesson with a list of symbols offers to check a code", { tag: "@ctw" }, async ({ site, page }) => {
  await site.open("ctw");
  await site.button("Tools").click();
  await expect(site.button("Tables")).toBeVisible();
  await expect(page.getByText("Check my code")).toHaveCount(0);
});

// Homework, from the lecturer's link through a student's work to the CSV, and on paper.

import { readFileSync } from "node:fs";

import type { Page } from "@playwright/test";

import { askForEveryAnswer, makeMoves, mergeLightest } from "./hands.js";
import { expect, test } from "./site.js";

test.use({ reducedMotion: "reduce" });

const GOLDEN_TOKEN = readFileSync("tests/golden/assignment-v1.txt", "utf8").trim();
const TITLE = "Week <b>3</b>";

function json(name: string, text: string) {
  return { name, mimeType: "application/json", buffer: Buffer.from(text) };
}

/** Sets an exercise of Huffman's code and one of CTW, and returns the link. */
async function setAssignment(page: Page): Promise<string> {
  await page.goto("#/homework");
  await expect(page.getByText("suits practice and not exams")).toBeVisible();
  await page.getByLabel("Title").fill(TITLE);
  await page.getByLabel("Huffman’s code").selectOption("1");
  await page.getByLabel("Context-tree weighting").selectOption("1");
  await expect(page.locator(".tasks .chosen")).toHaveCount(2);
  return page.getByLabel("The link for your students").inputValue();
}

async function signIn(page: Page, id: string) {
  await page.getByLabel("Student ID").fill(id);
  await page.keyboard.press("Enter");
  await expect(page.locator(".exercises")).toBeVisible();
}

test("an assignment goes from its link to the CSV, with 200 files of which some are bad", async ({ site, page }) => {
  await page.goto(await setAssignment(page));
  await expect(page.getByRole("heading", { name: TITLE })).toBeVisible();
  await signIn(page, "００７");
  await site.button("Start: 1. Huffman’s code").click();
  await expect(page.locator(".target").first()).toBeVisible();
  const merges = (await page.locator(".target").count()) - 1;
  await mergeLightest(page);

  // She stops, and resumes later.
  await page.reload();
  await expect(page.getByLabel("Student ID")).toHaveValue("007");
  await site.button("Start or resume").click();
  const early = await site.download(site.button("Save result file"));
  await site.button("Continue: 1. Huffman’s code").click();
  await expect(page.locator(".target")).toHaveCount(merges);
  for (let merge = 1; merge < merges; merge++) await mergeLightest(page);
  await expect(site.narration).toContainText("No prefix code for this source is shorter");
  await askForEveryAnswer(page);
  await expect(page.getByTestId("score")).toContainText(`Marks: ${merges} of ${merges + 6}.`);
  await site.button("Next exercise").click();
  await expect(site.narration).toContainText("The tree has learnt 6 bits");
  for (let asked = 0; asked < 2; asked++) await makeMoves(page, "mouse", ["Hint", "Show the answer"]);
  await makeMoves(page, "mouse", [{ type: "7" }]);
  await site.button("All exercises").click();
  const result = await site.download(site.button("Save result file"));
  const text = result.bytes.toString();

  const work = JSON.parse(text) as object;
  const idle = (student: string) => json(`${student}.json`, JSON.stringify({ ...work, student, moves: ["", ""], score: 100 }));
  await page.goto("#/homework?view=mark");
  await page.getByLabel("Open result files").setInputFiles([
    ...Array.from({ length: 193 }, (_, number) => idle(`s${number}`)),
    idle("=1+1"),
    idle("<img src=x>"),
    json("early.json", early.bytes.toString()),
    json(result.name, text),
    json("cut.json", text.slice(0, 90)),
    json("other.json", readFileSync("tests/golden/result-v1.json", "utf8")),
    json("lecture.json", readFileSync("tests/golden/lecture-v1.json", "utf8")),
  ]);
  await expect(page.getByTestId("marked")).toHaveText(`${TITLE}: 196 students marked, and 4 files left out.`);
  await expect(site.alert.getByRole("listitem")).toHaveText([
    /^cut.json: It is cut short/,
    /^early.json: It is a second, different file from 007/,
    /^lecture.json: It is not a Bitgrove result/,
    /^other.json: It is for another assignment/,
  ]);
  await expect(page.getByRole("rowheader", { name: "<img src=x>" })).toBeVisible();
  await expect(page.getByRole("row", { name: "Got Pe wrong in another way Context-tree weighting 1 1" })).toBeVisible();
  const lines = (await site.download(site.button("Save as CSV"))).bytes.toString().trim().split("\n");
  const percent = (share: number) => Math.round(1000 * share) / 10;
  const share = merges / (merges + 6);
  expect(lines).toHaveLength(197);
  expect(lines.slice(1, 5)).toEqual([
    `007,${percent(share / 2)},1,${percent(share)},0,Week-b-3-b-007.json`,
    "<img src=x>,0,0,0,0,<img src=x>.json",
    "'=1+1,0,0,0,0,'=1+1.json",
    "s0,0,0,0,0,s0.json",
  ]);
});

test("result files can be dropped on the page, and too many are refused", async ({ site, page }) => {
  await page.goto("#/homework?view=mark");
  await expect(page.getByLabel("Open result files")).toBeAttached();
  const drop = (count: number) =>
    page.evaluate(([count, text]) => {
      const dataTransfer = new DataTransfer();
      for (let number = 0; number < count; number++) dataTransfer.items.add(new File([text], `${number}.json`));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, [count, readFileSync("tests/golden/result-v1.json", "utf8")] as const);
  await drop(1001);
  await expect(site.alert).toContainText("At most 1000 files");
  await drop(2);
  await expect(site.alert).toHaveText("1.json: It is a duplicate of 0.json, from 007-a.");
  await page.getByRole("link", { name: "Set homework" }).click();
  await expect(page.getByLabel("Title")).toBeVisible();
  await page.goBack();
  await expect(page.getByTestId("marked")).toBeVisible();
  // The marks that the native tests hold must be those that the browser gives.
  const marks = [...readFileSync("tests/golden/result-v1-marks.txt", "utf8").matchAll(/ (\d+)\/(\d+)/g)];
  const cells = page.getByRole("row", { name: "007-a" }).getByRole("cell");
  expect((await cells.allTextContents()).slice(2, -1).map(Number)).toEqual(marks.map(([, earned, of]) => Math.round((1000 * Number(earned)) / Number(of)) / 10));
});

test("a student resumes from her file on another computer, and another ID starts afresh", async ({ site, page }) => {
  await page.goto(`#/homework?assignment=${GOLDEN_TOKEN}`);
  await site.button("Start or resume").click();
  await expect(site.alert).toContainText("Type your ID");
  await page.getByLabel("Open my result file").setInputFiles("tests/golden/result-v1.json");
  await expect(page.getByTestId("student")).toHaveText("007-a");
  await expect(page.locator(".exercises li:not(:has-text('Marks'))")).toHaveCount(0);
  await site.button("Use another ID").click();
  await signIn(page, "7");
  await expect(page.locator(".exercises")).not.toContainText("Marks");
  await page.locator(".exercises button").first().click();
  await expect(site.narration).toBeVisible();
  await page.goBack();
  await expect(page.getByTestId("student")).toHaveText("7");
  await page.goto(`#/homework?assignment=${GOLDEN_TOKEN.slice(0, -5)}`);
  await expect(site.alert).toContainText("cut short or changed");
});

test("variants are printed in one go, and their keys are another document", async ({ site, page }) => {
  await setAssignment(page);
  await page.getByLabel("Number of variants").fill("301");
  await expect(site.alert).toContainText("from 1 to 300");
  await page.getByLabel("Number of variants").fill("30");
  await page.getByRole("link", { name: "Question sheets" }).click();
  await expect(site.button("Print")).toBeEnabled();
  await expect(page.locator(".variant img")).toHaveCount(60);
  await expect(page.getByRole("main")).not.toContainText(/L = |Pw = /);
  const givens = await page.locator(".variant dl").allTextContents();
  expect(new Set(givens.filter((given) => given.startsWith("Source"))).size).toBeGreaterThan(27);
  // Each variant has a page of its own.
  expect((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type\s*\/Page\b/g)).toHaveLength(30);
  await page.getByRole("link", { name: "Answer keys" }).click();
  await expect(page.getByText(/^L = /)).toHaveCount(30);
  await expect(page.locator(".variant img")).toHaveCount(0);
  await expect(page.locator(".variant dl")).toHaveText(givens);
});

// Three ways to play a game: by mouse, by touch and by keyboard.

import type { Page } from "@playwright/test";

import { expect } from "./site.js";

/** A string picks the target whose name starts with it, and `{ type }` is a typed answer. */
export type GameMove = string | { type: string };
export type Hand = "mouse" | "touch" | "keyboard";

const DOUBLE_TAP_MILLISECONDS = 600;

export function target(page: Page, label: string) {
  const start = label.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  return page.getByRole("main").getByRole("button", { name: new RegExp(`^${start}(?![\\w.])`) });
}

async function pick(page: Page, hand: Hand, label: string) {
  const button = target(page, label);
  if (hand === "mouse") return button.click();
  if (hand === "touch") return button.tap();
  await expect(button).toBeVisible();
  const isOnStage = await button.evaluate((element) => element.matches(".target"));
  for (let presses = 0; !(await button.evaluate((element) => element.matches(":focus"))); presses++) {
    expect(presses, `the keys should reach ${label}`).toBeLessThan(60);
    await page.keyboard.press(isOnStage ? "ArrowRight" : "Tab");
  }
  await page.keyboard.press("Enter");
}

async function type(page: Page, hand: Hand, text: string) {
  const box = page.getByRole("textbox", { name: "Your answer" });
  if (hand === "touch") await box.tap();
  // With a mouse or a keyboard, the box takes the focus by itself.
  await expect(box).toBeFocused();
  await page.keyboard.type(text);
  if (hand === "keyboard") return page.keyboard.press("Enter");
  await pick(page, hand, "Check");
}

/** All that a move can change: the words, and which targets are pressed. */
function stateOf(page: Page): Promise<string> {
  return page.evaluate(() => `${document.querySelector(".tour-words")!.textContent} ${document.querySelectorAll("main [aria-pressed]").length}`);
}

/** Makes each move, and waits for the page to answer it. */
export async function makeMoves(page: Page, hand: Hand, moves: GameMove[]): Promise<void> {
  for (const [index, move] of moves.entries()) {
    // The page ignores the second half of a double tap, so a finger that means the same target again must pause.
    if (hand === "touch" && move === moves[index - 1]) await page.waitForTimeout(DOUBLE_TAP_MILLISECONDS);
    const before = await stateOf(page);
    await (typeof move === "string" ? pick(page, hand, move) : type(page, hand, move.type));
    await expect.poll(() => stateOf(page), JSON.stringify(move)).not.toBe(before);
  }
}

/** Asks for the hint and the answer at every turn, until the game is over. */
export async function askForEveryAnswer(page: Page): Promise<void> {
  await expect(page.getByTestId("narration")).toBeVisible();
  while ((await page.getByTestId("score").count()) === 0) {
    const before = await stateOf(page);
    // A turn that only leads on has no hint.
    await page.locator(".help > button, .move:not(:has(+ .help > button)) button").click();
    await expect.poll(() => stateOf(page)).not.toBe(before);
  }
}

/** Merges two of the lightest nodes, by the weights in the targets' names. */
export async function mergeLightest(page: Page): Promise<void> {
  const names = await page.locator(".target").evaluateAll((targets) => targets.map((each) => each.ariaLabel!));
  const weight = (name: string) => Number(/[\d.]+/.exec(name)![0]);
  await makeMoves(page, "mouse", names.sort((one, other) => weight(one) - weight(other)).slice(0, 2));
}

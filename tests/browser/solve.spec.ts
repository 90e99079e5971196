// "Do it yourself": the four main games by mouse, touch and keyboard, and what all games share.

import { readFileSync } from "node:fs";

import { askForEveryAnswer, type GameMove, makeMoves, target } from "./hands.js";
import { lessonsWithGames } from "./registry.js";
import { expect, test } from "./site.js";

const FOUR = { source: "a:0.2 b:0.3 c:0.1 d:0.4", message: "abd", mode: "solve" };
const PUBLISHED_AIFV = "a=0 b=10 c=11/1 d=1100\na=01 b=10 c=11/1 d=1100";

/** Each game with its moves, worked out by hand, and how it ends. */
const games: { title: string; lesson: string; params: Record<string, string>; moves: GameMove[]; ending: string }[] = [
  {
    title: "the merges",
    lesson: "huffman",
    params: FOUR,
    // Her tree is a 000, c 001, b 01, d 1. She encodes a b d, and decodes a c b.
    moves: [
      ...["c", "a", "0.3", "b", "d", "0.6", "Encode with this tree"],
      ...["0", "0", "a", "0", "b", "d", "0", "0", "a", "0", "0", "c", "0", "b"],
    ],
    ending: "The digits said a c b. Your tree has L = 1.9.",
  },
  {
    title: "the trees and the peek",
    lesson: "aifv",
    params: { table: PUBLISHED_AIFV, message: "ca" },
    moves: [
      ...["T₀", "1", "c", "T₁", "0", "a"],
      ...["T₀", "1", "c", "0", "d", "T₀", "1", "c", "c", "T₁", "0", "a", "T₀", "1", "c", "c"],
    ],
    ending: "The digits said d c a c.",
  },
  {
    title: "the workshop",
    lesson: "aifv",
    params: { game: "workshop", source: "a:0.9 b:0.1" },
    // T0 becomes a λ (a master) and b 00, and T1 becomes a 1 and b 01.
    moves: ["a in T₀", "λ", "a in T₀", "Make it a master", "b in T₀", "00", "a in T₁", "b in T₁"],
    ending: "L = 0.6263, against Huffman’s 1.",
  },
  {
    title: "the search",
    lesson: "partition",
    params: { source: "a:0.9 b:0.1" },
    moves: [
      ...["#0", "(0)λ", "(1)λ", "(0)0", { type: "0,4735" }],
      ...["#1", "(1)λ", { type: "0.37" }, "(0)11", { type: "1/5" }, "(0)0", "(0)1", { type: "１" }],
      ...["#2", "(0)11", { type: "0.5735" }, "(1)11", { type: ".24" }, "#4"],
    ],
    ending: "It costs 0.5735",
  },
  {
    title: "the free partition",
    lesson: "partition",
    params: { game: "layout", source: "a:0.9 b:0.1" },
    moves: ["(0)0", "(0)1"],
    ending: "Your partition costs 1. The search finds one that costs 0.5735",
  },
  {
    title: "the prediction",
    lesson: "ctw",
    params: { message: "110", past: "0", depth: "1" },
    moves: ["1", ...["1/2", "3/4", "5/8", "1,5"].map((type) => ({ type })), "1", ...["0.75", "5/6", "0.8", "1"].map((type) => ({ type }))],
    // The three bits have the probability 1/2 × 5/8 × 1/5.
    ending: "about 4.00 bits",
  },
  {
    title: "the bets",
    lesson: "ctw",
    params: { game: "bet", moves: Array<string>(38).fill("0_1").join("_") },
    moves: ["0", "1", "0", "1"],
    ending: "CTW wins",
  },
];

for (const hand of ["mouse", "touch", "keyboard"] as const) {
  test.describe(`by ${hand}`, () => {
    if (hand === "touch") test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

    for (const { title, lesson, params, moves, ending } of games) {
      test(`${lesson} is played to its end: ${title}`, async ({ site, page }) => {
        await site.open(lesson, { mode: "solve", ...params });
        await makeMoves(page, hand, moves);
        await expect(site.narration).toContainText(ending);
        if (!params.game) await expect(page.getByTestId("score")).toContainText("Solved without help");
        expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
      });
    }
  });
}

test.describe("with less motion", () => {
  test.use({ reducedMotion: "reduce" });

  for (const lesson of lessonsWithGames) {
    test(`${lesson} leads to its game, and shows every answer after a hint`, async ({ site, page }) => {
      await site.open(lesson, { exercise: "2" });
      await page.getByRole("link", { name: "Do it yourself" }).click();
      await askForEveryAnswer(page);
      await expect(page.getByTestId("score")).toContainText("Marks: 0 of");
    });
  }

  test("huffman merges by a drag of the mouse, and each button lies over its node", async ({ site, page }) => {
    await site.open("huffman", FOUR);
    const [button, node] = await Promise.all([target(page, "c"), site.stage.locator("[data-mark=node2]")].map((each) => each.boundingBox()));
    expect(Math.hypot(button!.x + button!.width / 2 - node!.x - node!.width / 2, button!.y + button!.height / 2 - node!.y - node!.height / 2)).toBeLessThan(2);
    await target(page, "c").dragTo(target(page, "a"));
    await expect(page.getByTestId("verdict")).toHaveText("a + c weigh 0.2 + 0.1 = 0.3.");
    await expect(page.locator("main [aria-pressed]")).toHaveCount(0);
    await target(page, "b").dragTo(site.narration);
    await expect(page).toHaveURL(/moves=2-0(&|$)/);
  });

  test.describe("on a phone", () => {
    test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

    test("huffman merges by a drag of a finger", async ({ site, page }) => {
      await site.open("huffman", FOUR);
      const middles = await Promise.all(["c", "b", "a"].map(async (name) => {
        const { x, y, width, height } = (await target(page, name).boundingBox())!;
        return { x: x + width / 2, y: y + height / 2 };
      }));
      const screen = await page.context().newCDPSession(page);
      for (const [index, at] of middles.entries()) {
        await screen.send("Input.dispatchTouchEvent", { type: index === 0 ? "touchStart" : "touchMove", touchPoints: [at] });
      }
      await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      await expect(page.getByTestId("verdict")).toHaveText("a + c weigh 0.2 + 0.1 = 0.3.");
    });
  });
});

test("huffman follows a bad merge, names it at the end, and keeps the moves through Undo, a reload and Japanese", async ({ site, page }) => {
  await site.open("huffman", FOUR);
  await makeMoves(page, "mouse", ["a", "c", "b", "d", "0.3", "0.7"]);
  await expect(site.narration).toContainText("Your tree has L = 2, and the best has 1.9. You lost it at merge 2");
  await page.keyboard.press("Control+z");
  await site.button("Undo").click();
  await expect(page.locator(".target")).toHaveCount(3);
  await site.button("Redo").click();
  await expect(page).toHaveURL(/moves=0-2_1-3_4-5_undo_undo_1-3/);
  await page.reload();
  await expect(page.locator(".target")).toHaveCount(2);
  await makeMoves(page, "mouse", ["0.3", "0.7"]);
  await site.button("日本語").click();
  await expect(site.narration).toContainText("差がついたのは2回目の併合です");
});

test("ctw explains a wrong number, gives the hint before the answer, and takes no mark for a slip of the keys", async ({ site, page }) => {
  await site.open("ctw", { mode: "solve", message: "11101", past: "0", depth: "1" });
  await expect(site.button("Show the answer")).toHaveCount(0);
  await makeMoves(page, "mouse", ["1", { type: "<b>" }]);
  await expect(site.alert).toContainText("“<b>” is not a number");
  await expect(page).toHaveURL(/moves=1(&|$)/);
  await makeMoves(page, "keyboard", [{ type: "2/2" }]);
  await expect(page.getByTestId("verdict")).toContainText("1 is the bare frequency, 2 of 2.");
  await expect(page.getByTestId("hint")).toContainText("(ones + ½)");
  await site.button("Show the answer").click();
  await expect(page.getByTestId("verdict")).toContainText("Pe = (2 + ½) / (0 + 2 + 1) = 0.8333");
});

test("partition marks no target after a typed answer, unless the viewer picks by keyboard", async ({ site, page }) => {
  await site.open("partition", { mode: "solve", moves: "0_2_3_4_6_5" });
  await makeMoves(page, "keyboard", [{ type: "0.7575" }]);
  await expect(site.narration).toBeFocused();
  await makeMoves(page, "keyboard", ["#1", "(1)λ", { type: "0.19" }]);
  await expect(page.locator(".target").first()).toBeFocused();
});

test("aifv takes a double click on a master as one move, and not as a stop there too", async ({ site, page }) => {
  await site.open("aifv", { mode: "solve", table: PUBLISHED_AIFV, message: "c", moves: "0_1_1_0_1" });
  await target(page, "c").dblclick();
  await expect(site.narration).toContainText("You are on the master c");
  await expect(page).toHaveURL(/moves=0_1_1_0_1_1(&|$)/);
});

test("ctw takes bits from the digit keys, however fast they come", async ({ site, page }) => {
  await site.open("ctw", { mode: "solve", game: "bet" });
  await page.keyboard.type("0110".repeat(20));
  await expect(site.narration).toContainText("CTW wins");
  await expect(page).toHaveURL(new RegExp(`moves=${Array<string>(20).fill("0_1_1_0").join("_")}(&|$)`));
});

test("a game keeps its moves while the viewer tries the lesson's other one", async ({ site, page }) => {
  await site.open("ctw", { mode: "solve", game: "bet" });
  await makeMoves(page, "mouse", ["0", "1"]);
  await page.getByRole("link", { name: "Predict a bit" }).click();
  await expect(site.narration).toContainText("walk down its context");
  await page.getByRole("link", { name: "Outguess CTW" }).click();
  await expect(site.narration).toContainText("78 more bits");
  await page.locator(".footnote a").first().click();
  await expect(site.narration).toContainText("80 more bits");
});

test("a link that cannot be played says why, and offers a way on", async ({ site, page }) => {
  await site.open("huffman", { ...FOUR, moves: "0-2_0-1_1-4", game: "<i>" });
  await expect(site.alert).toHaveText([/no game called “<i>”/, /Move 2 of this link cannot be made/]);
  await expect(page.locator(".target")).toHaveCount(3);
  await page.goto("#/huffman?mode=solve&text=the quick brown fox");
  await expect(site.alert).toContainText("from 2 to 8 symbols");
  await page.getByRole("link", { name: "New exercise" }).click();
  await expect(page.locator(".target").first()).toBeVisible();
  await page.goto("#/files?mode=solve");
  await expect(page.getByRole("main").getByRole("link", { name: "Quiz" })).toBeVisible();
});

test("progress is shown on the course map, and can be saved, cleared and opened", async ({ site, page }) => {
  await site.open("huffman", { ...FOUR, moves: "hint" });
  await makeMoves(page, "mouse", games[0].moves);
  await page.getByRole("link", { name: "Start again" }).click();
  await expect(page.getByTestId("score")).toHaveCount(0);
  await makeMoves(page, "mouse", games[0].moves);
  await site.open("aifv", { tour: "0" });
  await site.open("fano", { tour: "end" });
  await expect.poll(() => page.evaluate(() => localStorage.getItem("bitgrove.progress"))).toContain("fano");
  await page.goto("#/");
  const sum = page.getByTestId("progress");
  await expect(sum).toHaveText(/seen 1 of \d+ tours, and solved 1 exercise without/);
  await expect(page.locator(".card:has(.achieved)")).toHaveText([/Fano.*Tour seen$/s, /Huffman.*1 solved$/s]);
  const saved = await site.download(site.button("Save progress"));
  await site.button("Clear progress").click();
  await expect(sum).toContainText("seen 0 of");
  await site.button("Bring it back").click();
  await expect(sum).toContainText("seen 1 of");
  await site.button("Clear progress").click();
  const open = (name: string, buffer: Buffer) => page.getByLabel("Open progress").setInputFiles({ name, mimeType: "application/json", buffer });
  await open("cut.json", saved.bytes.subarray(0, 50));
  await expect(site.alert).toHaveText("cut.json cannot be opened. It is cut short.");
  await open(saved.name, saved.bytes);
  await expect(sum).toContainText("seen 1 of");
  await open("golden.json", readFileSync("tests/golden/progress-v1.json"));
  await expect(sum).toHaveText(/seen 2 of \d+ tours, and solved 3 exercises/);
});

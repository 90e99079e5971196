// Collecting, editing, storing, sharing and presenting lectures.

import { readFileSync } from "node:fs";

import { expect, test, type Site } from "./site.js";

const golden = readFileSync("tests/golden/lecture-v1.json", "utf8");

const appendSlides = "Add these slides to the lecture that I am editing";

/** Adds the step that is on show to the viewer's own lecture. */
async function collect(site: Site, caption: string, steps = "") {
  await site.openTool("Add to lecture");
  await site.page.getByLabel("Caption").fill(caption);
  await site.page.getByLabel("Further steps").fill(steps);
  await site.button("Add this step").click();
  await expect(site.page.getByRole("dialog")).toContainText("Added.");
}

const openFile = (site: Site, text: string) =>
  site.page.getByLabel("Open a lecture file").setInputFiles({ name: "talk.json", mimeType: "application/json", buffer: Buffer.from(text) });

test("a lecture is collected, ordered, saved, shared and played by clicker", async ({ site, page, browser }) => {
  await site.open("aifv", { step: "end" });
  await collect(site, "符号木 😀");
  await site.open("huffman", { source: "a:0.5 b:0.3 c:0.2", step: "1" });
  await collect(site, 'Two <b>merges</b> & a "quote"', "2");
  await page.getByRole("link", { name: "Open your lecture" }).click();
  await page.reload();
  await page.getByLabel("Title").fill("Golden");
  await site.button("Move slide 2 up").click();
  await site.button("Remove slide 1").click();
  await site.button("Undo").click();
  const saved = (await site.download(site.button("Save as a file"))).bytes.toString();
  expect(saved.replace(/"step=\d+"/, '"step=end"')).toBe(golden.replace('"version": 1', '"version": 2'));

  const student = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await student.goto(await page.getByLabel("A link that holds").inputValue());
  await student.getByRole("link", { name: "Start" }).first().click();
  await expect(student.getByTestId("caption")).toHaveText('Two <b>merges</b> & a "quote"');
  for (const step of ["2", "3"]) {
    await student.keyboard.press("PageDown");
    await expect(student.getByRole("slider", { name: "Step" })).toHaveValue(step);
  }
  await student.keyboard.press("PageDown");
  await expect(student).toHaveTitle(/AIFV/);
  await student.reload();
  await expect(student.getByTestId("caption")).toHaveText("符号木 😀");
  await student.close();
});

test("a file, good or damaged, and a damaged link leave the viewer's own lecture as it was", async ({ site, page }) => {
  const token = readFileSync("tests/golden/lecture-v1.txt", "utf8").trim();
  await site.open("fano");
  await collect(site, "Mine");
  await page.goto(`#/lectures?lecture=${token.slice(0, -9)}`);
  await expect(site.alert).toContainText("cut short or changed");
  await openFile(site, golden);
  await expect(page.getByRole("heading", { name: "Golden" })).toBeVisible();
  await openFile(site, golden.replace('"version": 1', '"version": 7'));
  await expect(site.alert).toContainText("talk.json cannot be opened. It has format version 7");
  await expect(page.getByLabel("Caption")).toHaveValue("Mine");
  await page.getByText("2 slides").click();
  await site.button(appendSlides).click();
  await expect(page.getByLabel("Caption")).toHaveCount(3);

  await site.open("fano", { lecture: token.slice(0, -9), step: "2" });
  await expect(site.alert).toContainText("cut short or changed");
  await expect(site.scrubber).toHaveValue("2");
});

test("a stored lecture that cannot be read is not written over", async ({ site, page }) => {
  await site.open("fano");
  await page.evaluate(() => localStorage.setItem("bitgrove.lecture", '{"format":"bitgrove-lecture","version":9}'));
  await site.openTool("Add to lecture");
  await site.button("Add this step").click();
  await expect(site.alert).toContainText("version 9");
  await page.getByRole("link", { name: "Open your lecture" }).click();
  expect((await site.download(site.button("Save it as a file, and start afresh"))).bytes.toString()).toContain('"version":9');
  await expect(page.getByLabel("Title")).toBeVisible();
});

for (const fault of ["blocked", "full"]) {
  test(`storage that is ${fault} breaks nothing, and says what will not last`, async ({ site, page }) => {
    await page.addInitScript((fault) => {
      const refuse = () => { throw new DOMException(fault); };
      if (fault === "full") Storage.prototype.setItem = refuse;
      else Object.defineProperty(window, "localStorage", { get: refuse });
    }, fault);
    await site.open("fano");
    await site.button("Dark theme").click();
    await collect(site, "Kept for now");
    await page.getByRole("link", { name: "Open your lecture" }).click();
    await expect(page.getByLabel("Caption")).toHaveValue("Kept for now");
    await expect(page.getByRole("main")).toContainText("lasts only until the page is closed");
    await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  });
}

test("the clicker goes back the way it came, also from a text box, and the keyboard keeps its place", async ({ site, page }) => {
  await site.open("dynamic", { by: "symbol", step: "1", lecture: "ctw" });
  const next = page.locator(".lecture-bar .main");
  await expect(next).toHaveText(/to go/);
  const first = Number(await site.scrubber.inputValue());
  const steps = Number(/\d+/.exec(await next.innerText()));
  for (let step = 0; step < steps; step++) await next.press("Enter");
  const lastStep = String(first + steps);
  await expect(site.scrubber).toHaveValue(lastStep);
  await expect(next).toHaveText("Next slide");
  await next.press("Enter");
  const place = page.locator(".lecture-bar .place");
  await expect(place).toContainText("3 /");
  await expect(next).toBeFocused();
  await page.keyboard.press("PageUp");
  await expect(place).toContainText("2 /");
  await expect(site.scrubber).toHaveValue(lastStep);
  await site.message.press("PageUp");
  await expect(site.scrubber).toHaveValue(String(first + steps - 1));
});

test("a quiz stays a quiz as a slide, and the file is named after the lecture", async ({ site, page }) => {
  await site.open("huffman", { quiz: "yes" });
  await collect(site, "Try it");
  await page.getByRole("link", { name: "Open your lecture" }).click();
  await page.getByLabel("Title").fill("週1/Week: 1");
  expect((await site.download(site.button("Save as a file"))).name).toBe("週1-Week-1.json");
  await page.getByRole("link", { name: "Start" }).last().click();
  await expect(page.getByTestId("question")).toBeVisible();
});

async function expectCaptions(site: Site, captions: string[]) {
  await expect.poll(() => site.page.getByLabel("Caption").evaluateAll((all) => all.map((box) => (box as HTMLInputElement).value))).toEqual(captions);
}

type Slide = [query: string, furtherSteps: number, caption: string];

/** Stores a lecture whose slides are all of `huffman`, and opens the page of lectures. */
async function store(site: Site, slides: Slide[]) {
  const lecture = { format: "bitgrove-lecture", version: 1, title: "", slides: slides.map(([query, steps, caption]) => ({ lesson: "huffman", query, steps, caption })) };
  await site.page.goto("#/");
  await site.page.evaluate((json) => localStorage.setItem("bitgrove.lecture", json), JSON.stringify(lecture));
  await site.page.goto("#/lectures");
}

test("a double click does its work once, and Undo takes back every edit of a lecture", async ({ site, page }) => {
  await store(site, [["", 0, "one"], ["", 0, "two"], ["", 0, "three"]]);
  await expect(page.getByText("Safari does after seven days")).toBeVisible();
  await site.button("Remove slide 1").dblclick();
  await expectCaptions(site, ["two", "three"]);
  await site.button("Move slide 2 up").press("Enter");
  await expectCaptions(site, ["three", "two"]);
  await expect(site.button("Move slide 1 up")).toBeFocused();
  await page.getByText("19 slides").first().click();
  await site.button(appendSlides).dblclick();
  await expect(page.locator(".own > ol > li")).toHaveCount(21);
  await site.button("Delete this lecture").click();
  await page.getByLabel("Title").pressSequentially("Week 2");
  await page.keyboard.press("Control+z");
  await expect(page.getByLabel("Title")).toHaveValue("");
  await site.button("Undo").click();
  await expect(page.locator(".own > ol > li")).toHaveCount(21);
  for (const captions of [["three", "two"], ["two", "three"], ["one", "two", "three"]]) {
    await site.button("Undo").click();
    await expectCaptions(site, captions);
  }
  await site.button("Redo").click();
  await page.reload();
  await expectCaptions(site, ["two", "three"]);
});

test("Undo does not take another tab's slide away unseen", async ({ site, page, context }) => {
  await store(site, [["", 0, "one"], ["", 0, "two"]]);
  await site.button("Remove slide 2").click();
  const other = await context.newPage();
  await other.goto(page.url());
  await other.getByLabel("Caption").fill("from the other tab");
  await expectCaptions(site, ["from the other tab"]);
  for (const [button, captions] of [["Undo", ["one"]], ["Undo", ["one", "two"]], ["Redo", ["one"]], ["Redo", ["from the other tab"]]] as const) {
    await site.button(button).click();
    await expectCaptions(site, [...captions]);
  }
});

test("a caption outlasts its dialog until it is added", async ({ site, page }) => {
  await site.open("fano");
  await site.openTool("Add to lecture");
  await page.getByLabel("Caption").fill("Half written");
  await page.mouse.click(5, 400);
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await site.button("Tools").click();
  await site.button("Add to lecture").dblclick();
  await expectCaptions(site, ["Half written"]);
  await site.button("Add this step").click();
  await site.button("Close").click();
  await site.openTool("Add to lecture");
  await expectCaptions(site, [""]);
});

test("a clicker goes through a quiz slide and back, in a window that scrolls", async ({ site, page }) => {
  await page.setViewportSize({ width: 960, height: 1000 });
  await store(site, [["step=0&quiz=yes", 4, "quiz"], ["step=9", 0, "after"]]);
  await page.getByRole("link", { name: "Start" }).last().click();
  await expect(page.getByTestId("question")).toBeVisible();
  for (const [key, steps] of [["PageDown", [1, 2, 3, 4, 9]], ["PageUp", [4, 3, 2, 1, 0]]] as const) {
    for (const step of steps) {
      await page.keyboard.press(key);
      await expect(site.scrubber).toHaveValue(String(step));
      await expect(page.getByTestId("caption")).toHaveText(step === 9 ? "after" : "quiz");
      if (step === 1 && key === "PageDown") await expect(page.getByTestId("verdict")).toContainText("no other nodes are lighter");
    }
  }
});

test("the address of a stored lecture's slide shows its picture to anyone, and its caption to its owner", async ({ site, page }) => {
  await store(site, [["step=1", 0, "the sender's"]]);
  await page.getByRole("link", { name: "Start" }).last().click();
  await site.source.fill("1 2 3");
  await expect(page).toHaveURL(/source=1%202%203/);
  const address = page.url();
  await page.reload();
  await expect(page.getByTestId("caption")).toHaveText("the sender's");
  for (const slides of [[], [["step=1", 0, "the recipient's"]]] as Slide[][]) {
    await store(site, slides);
    for (const link of [address, address.replace(/mine-\w+/, "mine")]) {
      await page.goto("about:blank");
      await page.goto(link);
      await expect(page.getByText("a lecture that this browser does not have")).toBeVisible();
      await expect(site.source).toHaveValue("1 2 3");
      await expect(site.alert.or(page.getByTestId("caption"))).toHaveCount(0);
    }
  }
  await site.open("huffman", { step: "1", lecture: "mine" });
  await expect(page.getByTestId("caption")).toHaveText("the recipient's");
});

for (const [width, height] of [[1280, 720], [1024, 768], [390, 844]]) {
  test(`Present at ${width}×${height} shows a long caption whole, and its buttons cover nothing`, async ({ site, page }) => {
    await page.setViewportSize({ width, height });
    await store(site, [["step=3", 0, "A caption may well run on for several sentences. ".repeat(9)]]);
    await page.getByRole("link", { name: "Present" }).last().click();
    const caption = page.getByTestId("caption");
    await expect.poll(() => caption.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
    for (const params of [{}, { quiz: "yes" }, { lecture: "huffman" }] as Record<string, string>[]) {
      await site.open("huffman", { mode: "present", ...params });
      await expect(page.locator(".choices")).toHaveCount(params.quiz ? 1 : 0);
      await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
      const covered = () => page.evaluate(() => {
        const corner = document.querySelector(".corner")!.getBoundingClientRect();
        return [...document.querySelectorAll("[data-testid=stage], .caption, .narration, .asking")].filter((element) => {
          const box = element.getBoundingClientRect();
          return box.left < corner.right - 1 && corner.left < box.right - 1 && box.top < corner.bottom - 1 && corner.top < box.bottom - 1;
        }).map((element) => element.className);
      });
      await expect.poll(covered).toEqual([]);
    }
  });
}

test("on a slide that is one question, the clicker shows the answer before it goes on", async ({ site, page }) => {
  await store(site, [["exercise=7&quiz=yes", 0, "question"], ["step=9", 0, "after"]]);
  await page.getByRole("link", { name: "Present" }).last().click();
  await expect(page.getByTestId("question")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(page.locator(".choices .right")).toHaveCount(1);
  await page.keyboard.press("PageDown");
  await expect(page.getByTestId("caption")).toHaveText("after");
});

test("Undo of the first edit on the lectures page is seen there", async ({ site, page }) => {
  await page.addInitScript((lecture) => localStorage.setItem("bitgrove.lecture", lecture), golden);
  await page.goto("#/lectures");
  for (const field of [page.locator("#caption-0"), page.locator("#title")]) {
    const before = await field.inputValue();
    await field.pressSequentially("more");
    await expect(field).toHaveValue(/more/);
    await site.button("Undo").click();
    await expect(field).toHaveValue(before);
    await expect(site.button("Redo")).toBeEnabled();
  }
});

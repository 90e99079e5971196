// The fields in which the viewer gives a source and a message, by typing, pasting, dragging or opening a file.

import { expect, test } from "./site.js";

test("each form of a source gives the same code", async ({ site }) => {
  await site.open("huffman");
  for (const form of ["a:0.4 b:0.3 c:0.2 d:0.1", "[0.4, 0.3, 0.2, 0.1]", "2/5 3/10 1/5 1/10", "a\t4\nb\t3\nc\t2\nd\t1\n"]) {
    await site.source.fill("1 1");
    await expect(site.averageLength).toHaveText("1.000000");
    await site.source.fill(form);
    await expect(site.averageLength).toHaveText("1.900000");
  }
  await site.source.fill(".33 .33 .33");
  await expect(site.page.getByRole("status")).toContainText("sum to 0.99");
});

test("bad input is explained beside its field, and loses nothing", async ({ site }) => {
  await site.open("huffman", { source: "a:3 b:2 c:1", message: "abc", step: "4" });
  const picture = await site.picture();
  const cases = [
    [site.source, "a:3 b:-2", "negative"],
    [site.source, "a:3 a:2", "repeated"],
    [site.source, "", "empty"],
    [site.source, "1e999999999 1", "limit"],
    [site.message, "abz", "“z” (symbol 3"],
  ] as const;
  for (const [field, text, cause] of cases) {
    await site.source.fill("a:3 b:2 c:1");
    await field.fill(text);
    await expect(site.alert).toContainText(cause);
    await expect(field).toHaveValue(text);
    await expect(field).toHaveAccessibleDescription((await site.alert.textContent())!);
    await expect.poll(() => site.picture()).toEqual(picture);
  }
});

test("a link with a bad source keeps its text, over the first example", async ({ site }) => {
  await site.open("aifv", { source: "a:1/0" });
  await expect(site.alert).toContainText("divides by zero");
  await expect(site.source).toHaveValue("a:1/0");
});

test("a number half typed stays as it is typed", async ({ site, page }) => {
  await site.open("ctw");
  const depth = page.getByLabel("Depth");
  await depth.clear();
  await depth.pressSequentially("1e");
  await expect(site.alert).toContainText("whole number from 0 to 16");
  await depth.press("Backspace");
  await depth.press("2");
  await expect(depth).toHaveValue("12");
  await expect(site.narration).toContainText("depth 12");
});

test("dragging a bar rescales the others", async ({ site, page }) => {
  await site.open("huffman", { source: "a:0.5 b:0.3 c:0.2" });
  const bar = page.getByRole("slider", { name: "Probability of a" });
  const box = (await bar.boundingBox())!;
  await bar.hover();
  await page.mouse.down();
  for (const share of [0.99, 0.9, 0.75]) await page.mouse.move(box.x + share * box.width, box.y + box.height / 2);
  await page.mouse.up();
  const [a, b, c] = (await site.source.inputValue()).match(/[\d.]+/g)!.map(Number);
  expect(Math.abs(a - 0.75)).toBeLessThan(0.02);
  // A drag rounds the probabilities to whole percentages.
  expect(b).toBeCloseTo(0.6 * (1 - a), 2);
  expect(c).toBeCloseTo(0.4 * (1 - a), 2);
  await expect(site.averageLength).toHaveText((2 - a).toFixed(6));
});

test("a text is counted by graphemes, and becomes the message", async ({ site, page }) => {
  await site.open("huffman");
  await page.getByText("Count a text").click();
  await page.getByRole("textbox", { name: "Text" }).pressSequentially("あ😀a a");
  await expect(page.getByRole("slider", { name: "Probability of" })).toHaveCount(4);
  await expect(site.message).toHaveValue("あ😀a a");
  await site.button("Last").click();
  await expect(site.narration).toContainText("5 symbols from 10 bits");
});

test("typed symbols stream in", async ({ site }) => {
  await site.open("aifv", { message: "" });
  for (const [key, said] of [["c", "In T₀ the path to c"], ["b", "In T₁ the path to b"]]) {
    await site.message.press(key);
    await expect(site.narration).toContainText(said);
  }
  await site.open("ctw", { message: "", by: "bit" });
  await site.message.pressSequentially("0110");
  await expect(site.narration).toContainText("Bit 4 is 0, after 011");
});

test("a seed fixes the drawn message, and Draw takes the next seed and plays", async ({ site, page }) => {
  await site.open("aifv", { length: "40", seed: "7" });
  const first = await site.message.inputValue();
  expect(first).toMatch(/^[a-d]{40}$/);
  await site.button("Draw").click();
  await expect(site.message).not.toHaveValue(first);
  await expect(site.button("Pause")).toBeVisible();
  await page.getByLabel("Seed").fill("7");
  await expect(site.message).toHaveValue(first);
});

test("names stay text", async ({ site, page }) => {
  const name = "<img src=x onerror=alert(1)>";
  await site.open("huffman", { source: JSON.stringify({ [name]: 1, "{ $p }": 1 }), step: "1" });
  await expect(site.narration).toContainText("<img src");
  await expect(site.narration).toContainText("{ $p }");
  await expect(page.getByRole("main").locator("img")).toHaveCount(0);
});

const table = "記号,確率\r\n晴,0.5\r\n雨,0.25\r\n雪,0.25\r\n";
const csv = (buffer: Buffer, name = "weather.csv") => ({ name, mimeType: "text/csv", buffer });

test("a pasted table is shown as it was read", async ({ site, page }) => {
  await site.open("huffman");
  await site.source.selectText();
  await page.keyboard.insertText("Weather\nname\tcount\tremark\nsun\t1 200\tdry\nlight rain\t400\t\nTotal\t1 600\t\n");
  await expect(page.locator(".bars .name")).toHaveText(["sun", "light rain"]);
  await expect(page.getByRole("slider", { name: "Probability of sun" })).toHaveValue("75");
  await expect(page.locator(".editors .note")).toContainText(["“Weather”", "“name count remark”", "not used: remark", "“Total”", "1600"]);
});

test("a source file opens in each usual encoding, and Back undoes it", async ({ site, page }) => {
  const japanese = ["晴", "雨", "雪"];
  const files = [
    [Buffer.from(table), japanese, null],
    [Buffer.from(`\ufeff${table}`), japanese, null],
    [Buffer.from(`\ufeff${table}`, "utf16le"), japanese, null],
    [Buffer.from(table, "utf16le").swap16(), japanese, "UTF-16BE"],
    [Buffer.from("\x90\xb0,2\r\n\x89\x4a,1\r\n\x90\xe1,1\r\n", "latin1"), japanese, "Shift_JIS"],
    [Buffer.from("été;0,5\rl\x92eau;0,25\rvent;0,25\r", "latin1"), ["été", "l’eau", "vent"], "windows-1252"],
  ] as const;
  await site.open("huffman", { source: "x:1 y:1" });
  for (const [buffer, names, guess] of files) {
    await page.getByLabel("Open a file").setInputFiles(csv(buffer));
    await expect(page.locator(".bars .name")).toHaveText([...names]);
    await expect(site.averageLength).toHaveText("1.500000");
    await expect(page.getByText("was read as")).toHaveText(guess ? [new RegExp(guess)] : []);
    await page.goBack();
    await expect(site.source).toHaveValue("x:1 y:1");
  }
});

test("a file that is no source is refused by name, and the source stays", async ({ site, page }) => {
  await site.open("huffman", { source: "x:1 y:1" });
  const files = [
    [csv(Buffer.from("PK\x03\x04\x14\0\0\0\x08\0\0\0"), "book.xlsx"), "book.xlsx is not a text file"],
    [csv(Buffer.from([0xef, 0xbb, 0xbf, 0xff])), "weather.csv is not valid UTF-8"],
    [csv(Buffer.alloc((4 << 20) + 1, "1 ")), "weather.csv is past the limit of 4 MiB"],
  ] as const;
  for (const [file, cause] of files) {
    await page.getByLabel("Open a file").setInputFiles(file);
    await expect(site.alert).toContainText(cause);
    await expect(site.source).toHaveValue("x:1 y:1");
  }
  await site.source.fill("1 1 1");
  await expect(site.alert).toHaveCount(0);
});

test("a file that is dropped on a lesson becomes its source", async ({ site, page }) => {
  await site.open("aifv");
  await site.stage.evaluate((stage, text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "weather.csv"));
    stage.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, table);
  await expect(page.locator(".bars .name")).toHaveText(["晴", "雨", "雪"]);
});

test("where a source has two readings or several columns, one click chooses, and the link keeps the choice", { tag: "@huffman" }, async ({ site, page }) => {
  const offers = page.getByRole("group", { name: "Ways to read it" }).getByRole("button");
  await site.open("huffman");
  const cases = [
    ['a,"1,200"\nb,400\nc,400', ["1.400000", "1.500749"]],
    ["letter,english,french\ne,2,1\nt,1,1\na,1,6", ["1.500000", "1.250000"]],
  ] as const;
  for (const [table, lengths] of cases) {
    await site.source.fill(table);
    await expect(site.alert).toBeVisible();
    await expect(offers).toHaveCount(2);
    for (const [index, length] of lengths.entries()) {
      await offers.nth(index).click();
      await expect(site.averageLength).toHaveText(length);
      await expect(offers.nth(index)).toHaveAttribute("aria-pressed", "true");
    }
    await page.reload();
    await expect(site.averageLength).toHaveText(lengths[1]);
    await expect(site.source).toHaveValue(table);
  }
});

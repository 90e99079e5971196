// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { bitgrove } from "../../../tests/browser/command.js";
import { expect, test, type Site } from "../../../tests/browser/site.js";
import { fileMethods } from "./browser.data.js";

/** Text, a long run of zeros and noise. The coders' counts then reach their limits, and any difference in rounding would show. */
function mixedFile() {
  // The noise comes from a linear congruential generator, so that it is the same in every run.
  const noise = Buffer.alloc(6000);
  let state = 1;
  for (let index = 0; index < noise.length; index++) {
    state = (state * 48271) % 2147483647;
    noise[index] = state & 255;
  }
  const essay = readFileSync("www/samples/essay.txt");
  return Buffer.concat([essay, Buffer.alloc(3000), noise, essay]);
}

async function chooseFile(site: Site, label: string, name: string, buffer: Buffer) {
  await site.page.getByLabel(label).setInputFiles({ name, mimeType: "application/octet-stream", buffer });
}

const download = (site: Site, label: string) => site.download(site.button(label));

async function drop(site: Site, names: string[], text: string) {
  const dataTransfer = await site.page.evaluateHandle(({ names, text }) => {
    const transfer = new DataTransfer();
    for (const name of names) transfer.items.add(new File([text], name));
    return transfer;
  }, { names, text });
  await site.stage.dispatchEvent("drop", { dataTransfer });
}

for (const [kind, data] of Object.entries({ mixed: mixedFile(), empty: Buffer.alloc(0), "one-byte": Buffer.from("x") })) {
  test(`the browser and the command make the same of a ${kind} file, and open each other's`, async ({ site }, info) => {
    const path = (name: string) => info.outputPath(name);
    writeFileSync(path("original"), data);
    await site.open("files");
    await chooseFile(site, "Your own file", "mine.dat", data);
    await expect(site.narration).toContainText("mine.dat");
    await site.settle();
    for (const [index, { name, flags }] of fileMethods.entries()) {
      await site.seek(index + 1);
      const file = await download(site, `Download: ${name}`);
      expect(file.name).toBe("mine.dat.bgv");
      bitgrove("compress", ...flags, path("original"), path(`${index}.bgv`));
      expect(file.bytes.equals(readFileSync(path(`${index}.bgv`))), name).toBe(true);
      writeFileSync(path("downloaded"), file.bytes);
      bitgrove("decompress", "--force", path("downloaded"), path("restored"));
      expect(readFileSync(path("restored")).equals(data), name).toBe(true);
    }
    for (const [index, { name }] of fileMethods.entries()) {
      await site.page.getByLabel("Restore a file").setInputFiles(path(`${index}.bgv`));
      await expect(site.narration).toContainText(`${index}.bgv was made by “${name}”`);
      const file = await download(site, "Download the original");
      expect([file.name, file.bytes.equals(data)]).toEqual([String(index), true]);
    }
  });
}

test("a cut, damaged, foreign or newer file is refused with its cause, and nothing is offered", async ({ site }) => {
  const whole = readFileSync("tests/golden/v1-ctw-bytes.bgv");
  const changed = (place: number) => Buffer.from(whole.map((byte, index) => (index === place ? byte + 1 : byte)));
  await site.open("files");
  await chooseFile(site, "Restore a file", "whole.bgv", whole);
  await expect(site.button("Download the original")).toBeEnabled();
  for (const [bytes, cause] of [
    [whole.subarray(0, 60), "cut short"],
    [changed(50), "checksum does not match"],
    [gzipSync(whole), "not a Bitgrove file"],
    [changed(4), "format version 2"],
  ] as const) {
    await chooseFile(site, "Restore a file", "bad.bgv", bytes);
    await expect(site.alert).toContainText(cause);
    await expect(site.page.locator("button.download")).toHaveCount(0);
  }
});

test("a dropped file is shown as text, beside the size that gzip gives it", async ({ site, page }) => {
  const text = "<script>alert(1)</script> &amp; ".repeat(50);
  await site.open("files");
  await drop(site, ["<b>.txt"], text);
  await expect(site.narration).toContainText("<b>.txt has 1,600 bytes");
  await site.settle();
  await expect(site.panel("text")).toContainText("<script>alert(1)</script>");
  await site.button("Last").click();
  const size = Number(/gzip takes (\d+)/.exec((await site.narration.textContent())!)![1]);
  expect(Math.abs(size - gzipSync(text).length)).toBeLessThan(10);
  expect(page.url()).not.toContain("txt");

  await drop(site, ["one", "two"], text);
  await expect(site.alert).toContainText("2 files");
});

test("a Shift_JIS file is shown as its text", async ({ site, page }) => {
  await site.open("files");
  await chooseFile(site, "Your own file", "weather.txt", Buffer.from("\x90\xb0\x82\xcc\x82\xbf\x89\x4a\r\n".repeat(20), "latin1"));
  await expect(site.panel("text")).toContainText("晴のち雨");
  await expect(page.locator(".figures")).toContainText("Shift_JIS");
});

test("Cancel keeps the results so far, and Go on finishes them", async ({ site, page, context }) => {
  // The sixth worker never answers, so the job lasts however fast the machine is.
  let started = 0;
  await context.route("**/worker_loader.js", (route) => {
    started++;
    return started === 6 ? route.fulfill({ contentType: "text/javascript", body: "" }) : route.continue();
  });
  await site.open("files", { step: "1" });
  await expect.poll(() => started).toBe(6);
  await site.button("Cancel").click();
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(site.narration).toContainText("The file takes");
  await expect(site.panel("sizes")).toContainText("…");
  await site.button("Go on").click();
  await site.settle();
  await expect(site.panel("sizes")).not.toContainText("…");
});

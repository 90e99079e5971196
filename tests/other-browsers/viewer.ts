// What a viewer does on the site, in any browser.

import { expect } from "@playwright/test";

import type { Point, Tab } from "./browser.js";

/** What `watch` records in the page. */
type Watched = { faults: string[]; workerAnswers: number; downloads: { name: string; address: string }[] };
declare const watched: Watched;

export type Box = Point & { width: number; height: number };

/** Runs in the page. It records errors, workers' answers and downloads, none of which WebDriver reports. */
function watch(): void {
  const record: Watched = { faults: [], workerAnswers: 0, downloads: [] };
  Object.assign(globalThis, { watched: record });
  addEventListener("error", (event) => record.faults.push(event.message));
  addEventListener("unhandledrejection", (event) => record.faults.push(String(event.reason)));
  console.error = (...parts) => record.faults.push(parts.join(" "));
  globalThis.Worker = class extends Worker {
    constructor(address: string | URL, options?: WorkerOptions) {
      super(address, options);
      this.addEventListener("message", () => record.workerAnswers++);
    }
  };
  HTMLAnchorElement.prototype.click = function () {
    record.downloads.push({ name: this.download, address: this.href });
  };
}

export class Viewer {
  constructor(readonly tab: Tab, private readonly site: string) {}

  private async waitFor(selector: string): Promise<void> {
    const isThere = () => this.tab.run((selector: string) => document.querySelector(selector) !== null, selector);
    await expect.poll(isThere, { message: selector, timeout: 60_000, intervals: [50] }).toBe(true);
  }

  /** Opens a link on a fresh page. Another route is opened first, so that `watch` is running before the lesson starts.
   * The page is ready once it has its picture and this `control`. */
  async open(link: string, control = "input[aria-label=Step]"): Promise<void> {
    // The site remembers the viewer's source, and one tab serves many tests.
    await this.tab.run(() => {
      if (location.protocol === "http:") for (const storage of [localStorage, sessionStorage]) storage.clear();
    });
    await this.tab.goto("about:blank");
    await this.tab.goto(`${this.site}#/lectures?lang=en`);
    await this.waitFor("h1");
    await this.tab.run(watch);
    await this.tab.run((hash: string) => void (location.hash = hash), `#/${link}&lang=en`);
    await this.waitFor(`body:has(.stage figure):has(${control}):not(:has(.notice, [aria-busy]))`);
  }

  watched(): Promise<Watched> {
    return this.tab.run(() => watched);
  }

  /** The step's number and its narration. */
  currentStep(): Promise<{ step: number; narration: string }> {
    return this.tab.run(() => ({
      step: Number(document.querySelector<HTMLInputElement>("input[aria-label=Step]")!.value),
      narration: document.querySelector("[data-testid=narration]")!.textContent,
    }));
  }

  /** Goes to the next step or the last. Yew may pause between drawing the narration and the scrubber, so both are awaited. */
  async step(key: "ArrowRight" | "End" = "ArrowRight"): Promise<void> {
    const before = await this.currentStep();
    const last = await this.tab.run(() => Number(document.querySelector<HTMLInputElement>("input[aria-label=Step]")!.max));
    await this.tab.press(key);
    await expect(async () => {
      const { step, narration } = await this.currentStep();
      expect(step).toBe(key === "End" ? last : before.step + 1);
      expect(narration).not.toBe(before.narration);
    }).toPass({ timeout: 20_000, intervals: [50] });
  }

  async pressButton(name: string): Promise<void> {
    const find = () => this.tab.run((name: string) => {
      const button = [...document.querySelectorAll("button")].find((button) => button.textContent === name);
      const box = button?.getBoundingClientRect();
      return box?.width ? { x: box.x + box.width / 2, y: box.y + box.height / 2 } : null;
    }, name);
    await expect.poll(find, { message: name, intervals: [50] }).not.toBeNull();
    await this.tab.click((await find())!);
  }

  /** Presses SVG and PNG in Export. Returns the SVG's labels, and the PNG's size and whether anything is drawn on it. */
  async exported(): Promise<{ names: string[]; labels: string[]; size: number[]; isDrawn: boolean }> {
    for (const name of ["Tools", "Export"]) await this.pressButton(name);
    await this.waitFor("img.preview");
    await this.tab.run(() => document.querySelector<HTMLImageElement>("img.preview")!.decode());
    for (const format of ["SVG", "PNG"]) await this.pressButton(format);
    await expect.poll(() => this.tab.run(() => watched.downloads.length), { intervals: [50] }).toBe(2);
    return this.tab.run(async () => {
      const [svg, png] = await Promise.all(watched.downloads.map(async ({ address }) => (await fetch(address)).blob()));
      const drawing = new DOMParser().parseFromString(await svg.text(), "image/svg+xml");
      const image = await createImageBitmap(png);
      const context = Object.assign(document.createElement("canvas"), { width: 300, height: 150 }).getContext("2d")!;
      context.drawImage(image, 0, 0, 300, 150);
      return {
        names: watched.downloads.map(({ name }) => name),
        labels: [...drawing.querySelectorAll("text")].map((text) => text.textContent),
        size: [image.width, image.height],
        isDrawn: new Set(new Uint32Array(context.getImageData(0, 0, 300, 150).data.buffer)).size > 10,
      };
    });
  }

  /** Saves the suggested range as a GIF. Returns its first six bytes and its width. */
  async animated(): Promise<[string, number]> {
    for (const name of ["Tools", "Animation", "GIF"]) await this.pressButton(name);
    await expect.poll(() => this.tab.run(() => watched.downloads.length), { timeout: 60_000, intervals: [200] }).toBe(1);
    return this.tab.run(async (): Promise<[string, number]> => {
      const file = await (await fetch(watched.downloads[0].address)).blob();
      return [await file.slice(0, 6).text(), (await createImageBitmap(file)).width];
    });
  }

  /** The box of each matching element. `x` and `y` are its centre, as browsers disagree on whether a stroke is part of a shape. */
  boxes(selector: string): Promise<Box[]> {
    return this.tab.run((selector: string) => [...document.querySelectorAll(selector)].map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2, width, height };
    }), selector);
  }

  /** Makes the widths of boxes comparable between browsers, by taking away the strokes that only some of them count. */
  async hideStrokes(): Promise<void> {
    await this.tab.run(() => {
      document.head.append(Object.assign(document.createElement("style"), { textContent: ".mark * { stroke: none !important }" }));
    });
  }

  async finishMoving(): Promise<void> {
    await this.tab.run(() => {
      for (const animation of document.getAnimations()) animation.finish();
    });
  }

  /** Takes a step, and stops its movement part of the way. Returns the names of the properties and animations that move. */
  async stepPartWay(): Promise<string[]> {
    await this.finishMoving();
    await this.tab.run(() => {
      for (const mark of document.querySelectorAll(".mark")) mark.setAttribute("data-entered", "");
      document.head.append(Object.assign(document.createElement("style"), { textContent: ".stage { --move: 1000s !important }" }));
    });
    await this.step();
    return this.tab.run(async () => {
      const moving = document.querySelector(".stage")!.getAnimations({ subtree: true });
      for (const animation of moving) {
        animation.pause();
        animation.currentTime = 400_000;
      }
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      return moving.map((each) => (each instanceof CSSTransition ? each.transitionProperty : (each as CSSAnimation).animationName));
    });
  }

  /** The colour on the screen at each point, as red, green and blue. */
  async coloursAt(points: Point[]): Promise<number[][]> {
    const png = (await this.tab.screenshot()).toString("base64");
    return this.tab.run(async ({ png, points }: { png: string; points: Point[] }) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
      const context = Object.assign(document.createElement("canvas"), { width: innerWidth, height: innerHeight }).getContext("2d")!;
      context.drawImage(image, 0, 0, innerWidth, innerHeight);
      return points.map(({ x, y }) => [...context.getImageData(x, y, 1, 1).data].slice(0, 3));
    }, { png, points });
  }
}

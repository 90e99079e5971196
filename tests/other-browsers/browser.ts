// One small interface to a browser's tab, over Playwright or over WebDriver. Playwright drives only its own builds of
// Firefox and WebKit, which not every machine can download, so the system's are driven through WebDriver.

import { expect, type Page } from "@playwright/test";

export type Command = "navigate" | "execute" | "act" | "screenshot" | "resize";

/** A WebDriver session, over HTTP or over Marionette. */
export interface Session {
  send<Value>(command: Command, parameters?: object): Promise<Value>;
  close(): Promise<void>;
}

export type Point = { x: number; y: number };
/** WebDriver's codes for keys. */
const keyCodes = { ArrowRight: "\uE014", End: "\uE010" };

export interface Tab {
  goto(url: string): Promise<void>;
  /** The function is sent as text, so it can use nothing from around it. */
  run<Result, Argument = undefined>(script: (argument: Argument) => Result | Promise<Result>, argument?: Argument): Promise<Result>;
  hover(at: Point): Promise<void>;
  click(at: Point): Promise<void>;
  press(key: keyof typeof keyCodes): Promise<void>;
  /** Returns a PNG of the page. */
  screenshot(): Promise<Buffer>;
}

/** The source code of a call to the function with this argument. */
function callSource(script: (argument: never) => unknown, argument: unknown): string {
  return `(${script.toString()})(${JSON.stringify(argument)})`;
}

export function playwrightTab(page: Page): Tab {
  return {
    async goto(url) {
      await page.goto(url);
    },
    run: (script, argument) => page.evaluate(callSource(script, argument)),
    hover: ({ x, y }) => page.mouse.move(x, y),
    click: ({ x, y }) => page.mouse.click(x, y),
    press: (key) => page.keyboard.press(key),
    screenshot: () => page.screenshot(),
  };
}

/** Sizes the window so that the page has 1280×720, as it has in Chromium. */
export async function webDriverTab(session: Session): Promise<Tab> {
  const mouse = (at: Point, ...then: object[]) => {
    const actions = [{ type: "pointerMove", x: Math.round(at.x), y: Math.round(at.y) }, ...then];
    return session.send<void>("act", { actions: [{ type: "pointer", id: "mouse", actions }] });
  };
  const tab: Tab = {
    goto: (url) => session.send("navigate", { url }),
    // Without `window.eval`, Firefox would run the script in a sandbox that does not share the page's globals.
    run: (script, argument) => session.send("execute", { script: "return window.eval(arguments[0])", args: [callSource(script, argument)] }),
    hover: (at) => mouse(at),
    click: (at) => mouse(at, { type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }),
    press(key) {
      const actions = ["keyDown", "keyUp"].map((type) => ({ type, value: keyCodes[key] }));
      return session.send("act", { actions: [{ type: "key", id: "keyboard", actions }] });
    },
    screenshot: async () => Buffer.from(await session.send<string>("screenshot"), "base64"),
  };
  // Firefox starts on a page of its own, which allows no script.
  await tab.goto("about:blank");
  await expect(async () => {
    const outer = await tab.run(() => ({ width: 1280 + outerWidth - innerWidth, height: 720 + outerHeight - innerHeight }));
    await session.send("resize", outer);
    expect(await tab.run(() => [innerWidth, innerHeight])).toEqual([1280, 720]);
  }).toPass({ timeout: 20_000 });
  return tab;
}

// The little that the tests ask of a browser, in WebDriver's commands. Playwright drives only its own builds of Firefox
// and WebKit, which are downloads that not every machine can make.

import type { ChildProcess } from "node:child_process";
import { once } from "node:events";

import { expect, type Page } from "@playwright/test";

export type Command = "navigate" | "execute" | "act" | "screenshot" | "resize";

/** A WebDriver session, however it is carried. */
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
  /** As PNG. */
  screenshot(): Promise<Buffer>;
}

const call = (script: (argument: never) => unknown, argument: unknown) => `(${script.toString()})(${JSON.stringify(argument)})`;

export function playwrightTab(page: Page): Tab {
  return {
    goto: async (url) => void (await page.goto(url)),
    run: (script, argument) => page.evaluate(call(script, argument)),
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
    // Firefox would run it beside the page, with other globals.
    run: (script, argument) => session.send("execute", { script: "return window.eval(arguments[0])", args: [call(script, argument)] }),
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

/** For a process that was spawned `detached`: the function ends it with all that it started, as the end of the tests does. */
export function ender(child: ChildProcess): () => Promise<void> {
  const ended = once(child, "exit");
  const end = () => {
    if (child.pid && child.exitCode === null && child.signalCode === null) process.kill(-child.pid);
  };
  process.once("exit", end);
  return async () => {
    end();
    await ended;
  };
}

// WebKitGTK, which has Safari's engine, through its WebDriver server. It has no headless mode, so it runs under Xvfb.

import { spawn } from "node:child_process";

import { expect } from "@playwright/test";

import { freePort } from "../browser/ports.js";
import { stopperFor } from "../browser/processes.js";
import type { Command, Session } from "./browser.js";

const paths: Record<Command, string> = {
  navigate: "url",
  execute: "execute/sync",
  act: "actions",
  screenshot: "screenshot",
  resize: "window/rect",
};

export async function startWebKit(binary: string): Promise<Session> {
  const port = await freePort();
  const driver = ["WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`];
  const end = stopperFor(spawn("xvfb-run", ["-a", "-s", "-screen 0 1600x1000x24", ...driver], { detached: true, stdio: "ignore" }));

  async function request<Value>(path: string, body?: object, method = body ? "POST" : "GET"): Promise<Value> {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) });
    const { value } = (await response.json()) as { value: Value };
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${JSON.stringify(value)}`);
    return value;
  }

  await expect(() => request("status"), "WebKitWebDriver starts").toPass({ timeout: 60_000 });
  const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": { binary, args: ["--automation"] } } };
  const { sessionId } = await request<{ sessionId: string }>("session", { capabilities });
  return {
    send: (command, parameters) => request(`session/${sessionId}/${paths[command]}`, parameters),
    close: () => request<void>(`session/${sessionId}`, undefined, "DELETE").finally(end),
  };
}

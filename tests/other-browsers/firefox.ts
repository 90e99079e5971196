// Firefox through Marionette, its own protocol for WebDriver's commands, as Debian does not package geckodriver.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { connect, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { expect } from "@playwright/test";

import { freePort } from "../browser/ports.js";
import { stopperFor } from "../browser/processes.js";
import type { Command, Session } from "./browser.js";

type Reply = [kind: 1, id: number, error: object | null, result: { value?: unknown } | null];

const names: Record<Command, string> = {
  navigate: "Navigate",
  execute: "ExecuteScript",
  act: "PerformActions",
  screenshot: "TakeScreenshot",
  resize: "SetWindowRect",
};

/** Reads Marionette's messages. Each is its length in bytes, a colon, and then JSON. */
async function* messagesOf(socket: Socket): AsyncGenerator<unknown, void> {
  let unread = Buffer.alloc(0);
  for await (const chunk of socket) {
    unread = Buffer.concat([unread, chunk as Buffer]);
    while (unread.includes(":")) {
      const start = unread.indexOf(":") + 1;
      const end = start + Number(unread.toString("ascii", 0, start - 1));
      if (unread.length < end) break;
      yield JSON.parse(unread.toString("utf8", start, end));
      unread = unread.subarray(end);
    }
  }
}

export async function startFirefox(binary: string): Promise<Session> {
  const port = await freePort();
  const profile = mkdtempSync(join(tmpdir(), "bitgrove-firefox-"));
  writeFileSync(join(profile, "user.js"), `user_pref("marionette.port", ${port});\n`);
  const flags = ["--headless", "--marionette", "--no-remote", "--profile", profile];
  const end = stopperFor(spawn(binary, flags, { detached: true, stdio: "ignore" }));

  let socket: Socket;
  const tryToConnect = async () => {
    socket = connect(port, "127.0.0.1");
    await once(socket, "connect");
  };
  await expect(tryToConnect, "Firefox starts").toPass({ timeout: 60_000 });
  const messages = messagesOf(socket!);
  // The first message is a greeting.
  await messages.next();

  let sent = 0;
  /** Only one request may be under way at a time, as the next message is taken to be its reply. */
  async function request<Value>(name: string, parameters: object): Promise<Value> {
    const text = JSON.stringify([0, ++sent, `WebDriver:${name}`, parameters]);
    socket.write(`${Buffer.byteLength(text)}:${text}`);
    const reply = await messages.next();
    if (reply.done) throw new Error(`Firefox ended during ${name}.`);
    const [, , error, result] = reply.value as Reply;
    if (error) throw new Error(`Firefox refused ${name}: ${JSON.stringify(error)}`);
    return result?.value as Value;
  }

  await request("NewSession", {});
  return {
    // By default, Firefox takes a screenshot of the whole document, and not just of the window.
    send: (command, parameters = {}) => request(names[command], command === "screenshot" ? { full: false } : parameters),
    async close() {
      socket.destroy();
      await end();
      rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}

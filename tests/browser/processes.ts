// Stopping the servers and browsers that tests start themselves.

import type { ChildProcess } from "node:child_process";
import { once } from "node:events";

/**
 * Returns a function that ends a process and all that it has started. That is also done when the tests exit.
 * The process must have been spawned `detached`, so that it leads a process group.
 */
export function stopperFor(child: ChildProcess): () => Promise<void> {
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

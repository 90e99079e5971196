// The `bitgrove` command, for the tests that compare the site with it.

import { execFileSync } from "node:child_process";

/** Runs the command that `cargo test` has built, and returns its output. */
export function bitgrove(...args: string[]): string {
  return execFileSync("target/debug/bitgrove", args, { encoding: "utf8" });
}

// The set-up script's check of Node.js, run with a stand-in for Node.js that only prints a version.

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";

import { expect, test } from "@playwright/test";

for (const [version, isRecent] of Object.entries({ "v18.19.0": false, "v20.9.0": false, "v20.11.0": true, "v22.0.0": true })) {
  test(`set-up ${isRecent ? "takes" : "stops at once on"} Node.js ${version}`, () => {
    writeFileSync(test.info().outputPath("node"), `#!/bin/sh\necho ${version}\n`, { mode: 0o755 });
    const env = { ...process.env, PATH: `${test.info().outputDir}:${process.env.PATH}` };
    const { status, stderr } = spawnSync("bash", ["-c", "source scripts/setup/common.sh; need_node"], { env, encoding: "utf8" });
    const refusal = `error: Node.js ${version} is too old. Install Node.js 20.11 or later, with npm, from https://nodejs.org.\n`;
    expect({ status, stderr }).toEqual(isRecent ? { status: 0, stderr: "" } : { status: 1, stderr: refusal });
  });
}

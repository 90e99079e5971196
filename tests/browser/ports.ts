// Ports for the servers that tests start themselves.

import { createServer } from "node:net";

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer().on("error", () => resolve(false));
    server.listen(port, "127.0.0.1", () => server.close(() => resolve(true)));
  });
}

/** Finds a free port above the site's. Each of Playwright's workers looks among ten of its own, so that no two pick the same. */
export async function freePort(): Promise<number> {
  const first = Number(process.env.BITGROVE_PORT ?? 8471) + 1 + 10 * Number(process.env.TEST_PARALLEL_INDEX ?? 0);
  for (let port = first; port < first + 10; port++) {
    if (await isFree(port)) return port;
  }
  throw new Error(`Ports ${first} to ${first + 9} are all in use. Set BITGROVE_PORT to another.`);
}

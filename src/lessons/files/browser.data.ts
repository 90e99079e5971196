// What the shared browser tests need to know about this lesson.

import type { LessonTestData } from "../../../tests/browser/registry.js";

const commandFlags = {
  "Huffman": "huffman",
  "AIFV": "aifv",
  "Dynamic Huffman": "dynamic-huffman",
  "Dynamic AIFV": "dynamic-aifv",
  "CTW, depth 25": "ctw",
  "CTW, lru": "ctw --policy lru --nodes 10000",
  "CTW, recency": "ctw --policy recency --nodes 10000",
  "CTW, unbounded": "ctw --depth unbounded",
  "CTW on bytes": "ctw-bytes",
};

/** The methods in the lesson's order, each with the flags that give the command the lesson's default settings. */
export const fileMethods = Object.entries(commandFlags).map(([name, flags]) => ({ name, flags: `--method ${flags}`.split(" ") }));

export default {
  result: "average length",
  workerQuery: "sample=picture",
  // A large file cannot be given in a query, so benches/large.ts has a test of its own for that.
  largeQueries: {},
  // The size and the rate for gzip come from the browser, and each browser has a different gzip.
  withoutBrowserDifferences: ({ narration, labels }) => ({
    narration: narration.replace(/gzip takes [\d,]+/, "gzip takes some"),
    labels: labels.toSpliced(labels.indexOf("gzip, for scale") + 1, 2),
  }),
} satisfies LessonTestData;

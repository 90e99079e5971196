// What the shared browser tests need to know about this lesson.

import type { LessonTestData } from "../../../tests/browser/registry.js";

/** So many codewords: the numbers from `first` on, in binary. */
function binaryNumerals(first: number, count: number): string {
  return Array.from({ length: count }, (_, index) => (first + index).toString(2)).join(" ");
}

export default {
  result: { panel: "classes", text: "this code" },
  workerQuery: `code=${binaryNumerals(256, 200)}`,
  largeQueries: { "256 words": `code=${binaryNumerals(1, 256)}` },
} satisfies LessonTestData;

// What the shared browser tests need to know about this lesson.

import type { LessonTestData } from "../../../tests/browser/registry.js";
import { risingWeights, zipfWeights } from "../../../tests/browser/sources.js";

export default {
  result: "average length",
  workerQuery: `source=${risingWeights(9)}&budget=200000`,
  largeQueries: { "A* at its budget": `source=${zipfWeights(16)}&budget=200000` },
} satisfies LessonTestData;

// What the shared browser tests need to know about this lesson.

import type { LessonTestData } from "../../../tests/browser/registry.js";
import { risingWeights, zipfWeights } from "../../../tests/browser/sources.js";

export default {
  result: "average length",
  workerQuery: `source=${risingWeights(8)}`,
  largeQueries: { "64 symbols": `source=${zipfWeights(64)}&length=1000` },
} satisfies LessonTestData;

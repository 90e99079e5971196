// What the shared browser tests need to know about this lesson.

import type { LessonTestData } from "../../../tests/browser/registry.js";
import { risingWeights } from "../../../tests/browser/sources.js";

export default {
  result: "average length",
  takesLargeSources: true,
  workerQuery: `source=${risingWeights(8)}&trees=3`,
} satisfies LessonTestData;

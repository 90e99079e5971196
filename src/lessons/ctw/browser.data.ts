// What the shared browser tests need to know about this lesson.

import type { LessonTestData } from "../../../tests/browser/registry.js";

export default {
  result: "average length",
  workerQuery: "length=20000",
  largeQueries: { "100,000 bits": "length=100000&depth=8" },
} satisfies LessonTestData;

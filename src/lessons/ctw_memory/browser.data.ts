// What the shared browser tests need to know about this lesson.

import type { LessonTestData } from "../../../tests/browser/registry.js";

export default {
  result: "average length",
  workerQuery: "view=sweep&sample=picture&file-depth=6",
  largeQueries: { "20,000 bits": "length=20000&depth=5&nodes=30" },
} satisfies LessonTestData;

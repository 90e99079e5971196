// What the shared browser tests need to know about this lesson.

import type { LessonTestData } from "../../../tests/browser/registry.js";

export default {
  result: { panel: "formula", text: "Result" },
  largeQueries: { "256 places": "number=1/997" },
} satisfies LessonTestData;

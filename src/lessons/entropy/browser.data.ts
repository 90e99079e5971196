// What the shared browser tests need to know about this lesson.

import type { LessonTestData } from "../../../tests/browser/registry.js";

export default {
  result: "average length",
  takesLargeSources: true,
} satisfies LessonTestData;

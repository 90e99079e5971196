// What the shared browser tests need to know about this lesson.

import type { LessonTestData } from "../../../tests/browser/registry.js";

export default {
  result: { panel: "counts", text: "1,806" },
  largeQueries: { "128 symbols": `symbols=128&rank=${"123456789".repeat(9)}` },
} satisfies LessonTestData;

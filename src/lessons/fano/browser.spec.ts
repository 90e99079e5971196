// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { testAverageLength } from "../../../tests/browser/site.js";

testAverageLength("fano", { source: "3 1 1 1 1" }, 15 / 7);

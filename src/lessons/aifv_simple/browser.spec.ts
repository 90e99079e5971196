// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { testAverageLength } from "../../../tests/browser/site.js";

testAverageLength("aifv-simple", { source: "0.45 0.3 0.2 0.05" }, 1.74);

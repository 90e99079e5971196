// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { testAverageLength } from "../../../tests/browser/site.js";

testAverageLength("shannon", { source: "a:0.2 b:0.3 c:0.1 d:0.4" }, 2.4);

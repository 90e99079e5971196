// The browser tests of this lesson alone. Those that every lesson must pass are in tests/browser.

import { testAverageLength } from "../../../tests/browser/site.js";

testAverageLength("hu-tucker", { source: ".1 .6 .1 .2" }, 2);

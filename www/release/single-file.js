// The script inside bitgrove.html. The whole program is bundled into it.

import { start } from "./app.js";
import { reportDownloadFailure } from "./download-failure.js";

start().catch(reportDownloadFailure);

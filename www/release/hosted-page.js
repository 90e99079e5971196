// The script inside a release's index.html. It starts the program, and then the service worker.

import { reportDownloadFailure } from "./download-failure.js";

async function registerServiceWorker() {
  try {
    await navigator.serviceWorker.register("service-worker.js");
  } catch {
    // There is no service worker over plain HTTP, or where storage is blocked. The site then only lacks its offline copy.
  }
}

// The service worker downloads the whole release, so it waits until the first picture is on screen.
addEventListener("bitgrove-shown", registerServiceWorker, { once: true });

// The import is dynamic because a static import that fails cannot be caught.
import(APP_ADDRESS).then((app) => app.start()).catch(reportDownloadFailure);

// Shows a notice when the program crashes or cannot be downloaded, as the program itself cannot report either.
// If a new release does not start, this also asks the service worker for the release that it has cached.

/** @param {"crash" | "download"} cause */
function showFailure(cause) {
  if (document.querySelector(".failure")) return;
  // The browser is too old. That is the real cause, and www/support.js has already said so.
  if (cause === "download" && document.getElementById("outdated")) return;
  const template = /** @type {HTMLTemplateElement} */ (document.getElementById("failure"));
  const notice = /** @type {HTMLDialogElement} */ (template.content.children[0].cloneNode(true));
  notice.querySelector(`[data-cause]:not([data-cause=${cause}])`)?.remove();
  notice.querySelector("input")?.setAttribute("value", location.href);
  notice.querySelector("button")?.addEventListener("click", () => location.reload());
  // The link to the home page has no hash, because following a link that changes only the hash does not reload the page.
  notice.querySelector("a")?.setAttribute("href", location.href.split("#")[0]);
  // Escape must not dismiss the notice, as the page behind it does not work.
  notice.addEventListener("close", () => {
    if (notice.isConnected) notice.showModal();
  });
  // The viewer may go to another page, as with Back. A failed download need not affect that page, but a crash does.
  const onNavigation = () => {
    if (cause === "download") notice.remove();
    else location.reload();
  };
  addEventListener("hashchange", onNavigation, { once: true });
  document.body.append(notice);
  notice.showModal();
}

/**
 * A panic or a lack of memory arrives as a WebAssembly trap, and a stack overflow as an error of the browser's own.
 * @param {unknown} error
 */
function reportIfCrash(error) {
  const isOverflow = error instanceof Error && /call stack|too much recursion/i.test(error.message);
  if (error instanceof WebAssembly.RuntimeError || isOverflow) showFailure("crash");
}

/** How long a new release may take to show its first picture, before a cached release is shown in its place. */
const START_MILLISECONDS = 6000;
/** Whether the first picture has been shown. From then on the viewer may have work on the page, which a reload would lose. */
let isShown = false;

/** The service worker answers only if it has cached a different release. It then serves that release when the page reloads. */
function askForCachedRelease() {
  if (isShown) return;
  try {
    navigator.serviceWorker.onmessage = ({ data }) => {
      if (data === "bitgrove-reload" && !isShown) location.reload();
    };
    const stuckRelease = document.querySelector("[data-release]")?.getAttribute("data-release");
    navigator.serviceWorker.controller?.postMessage({ stuckRelease });
  } catch {
    // There is no service worker over plain HTTP, or where storage is blocked.
  }
}

setTimeout(askForCachedRelease, START_MILLISECONDS);
addEventListener("bitgrove-shown", () => {
  isShown = true;
});
addEventListener("bitgrove-download-failed", () => {
  askForCachedRelease();
  showFailure("download");
});
addEventListener("error", (event) => reportIfCrash(event.error));
addEventListener("unhandledrejection", (event) => reportIfCrash(event.reason));

// The program cannot tell of its own end, or that it never came, so this does.

/** @param {"crash" | "download"} cause */
function apologise(cause) {
  if (document.querySelector(".failure")) return;
  // The network is not to blame, and www/support.js has said what is.
  if (cause === "download" && document.getElementById("outdated")) return;
  const template = /** @type {HTMLTemplateElement} */ (document.getElementById("failure"));
  const notice = /** @type {HTMLDialogElement} */ (template.content.children[0].cloneNode(true));
  notice.querySelector(`[data-cause]:not([data-cause=${cause}])`)?.remove();
  notice.querySelector("input")?.setAttribute("value", location.href);
  notice.querySelector("button")?.addEventListener("click", () => location.reload());
  // An address that differed in its hash alone would not start the program afresh.
  notice.querySelector("a")?.setAttribute("href", location.href.split("#")[0]);
  notice.addEventListener("close", () => notice.isConnected && notice.showModal());
  // Another page may be here already, as after Back.
  addEventListener("hashchange", () => (cause === "download" ? notice.remove() : location.reload()), { once: true });
  document.body.append(notice);
  notice.showModal();
}

/** @param {unknown} error A panic and a lack of memory trap; too deep a recursion is the engine's own error. */
function heard(error) {
  const isOverflow = error instanceof Error && /call stack|too much recursion/i.test(error.message);
  if (error instanceof WebAssembly.RuntimeError || isOverflow) apologise("crash");
}

/** How long a new release may take to show its first picture, where an older one is kept whole. */
const START_MILLISECONDS = 6000;
/** From then on the viewer may have work on the page, which a reload would lose. */
let isShown = false;

/** If the service worker keeps another release than this page's, it answers, and serves that one on the reload. */
function askForKeptRelease() {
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

setTimeout(askForKeptRelease, START_MILLISECONDS);
addEventListener("bitgrove-shown", () => (isShown = true));
addEventListener("bitgrove-download-failed", () => {
  askForKeptRelease();
  apologise("download");
});
addEventListener("error", (event) => heard(event.error));
addEventListener("unhandledrejection", (event) => heard(event.reason));

// Shows a notice if the browser is too old for the site. This is a separate script in ES5, so that any browser can run it.

(function () {
  // This WebAssembly module declares one function type, whose two results are valid only with SIMD and reference types.
  var probe = [0, 97, 115, 109, 1, 0, 0, 0, 1, 6, 1, 96, 0, 2, 123, 111];
  // Popovers are the newest feature that the site uses, in every browser.
  var isRecent =
    "popover" in HTMLElement.prototype && typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(probe));
  var notice = /** @type {HTMLElement} */ (document.getElementById("outdated"));
  document.body.removeChild(notice);
  if (isRecent) return;
  // The program still tries to start, and would empty the body. So the notice goes outside the body.
  notice.removeAttribute("hidden");
  document.documentElement.insertBefore(notice, document.body);
})();

// Tells a browser that is too old so. It is a script of its own, in the syntax of 2009, so that any browser can run it.

(function () {
  // A module with one function type, whose two results need SIMD and reference types.
  var probe = [0, 97, 115, 109, 1, 0, 0, 0, 1, 6, 1, 96, 0, 2, 123, 111];
  // Of all that the site uses, popovers came last in every engine.
  var isRecent =
    "popover" in HTMLElement.prototype && typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(probe));
  var notice = /** @type {HTMLElement} */ (document.getElementById("outdated"));
  document.body.removeChild(notice);
  if (isRecent) return;
  // The program still tries to start, and would empty the body.
  notice.removeAttribute("hidden");
  document.documentElement.insertBefore(notice, document.body);
})();

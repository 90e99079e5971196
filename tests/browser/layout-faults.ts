// Finds whatever overlaps or is clipped on a page, with the browser's real fonts.

declare global {
  /** Describes all that overlaps or is clipped on the page as it is now. */
  function layoutFaults(): string[];
}

/** Runs in the page. It defines the global function above. */
export function defineLayoutFaults(): void {
  const name = (element: Element) => `“${element.textContent.slice(0, 40)}”`;

  function labelFaults(): string[] {
    const found = [];
    const labels = [...document.querySelectorAll(".stage .panel text")].map((text) => {
      const box = text.getBoundingClientRect();
      // A text's box includes the space between lines.
      return { text, left: box.left, right: box.right, top: box.top + box.height / 5, bottom: box.bottom - box.height / 5 };
    });
    for (const [index, label] of labels.entries()) {
      const panel = label.text.closest(".panel")!.getBoundingClientRect();
      const overhang = Math.max(panel.left - label.left, label.right - panel.right, panel.top - label.top, label.bottom - panel.bottom);
      if (overhang > 1) found.push(`${name(label.text)} leaves its panel`);
      for (const other of labels.slice(0, index)) {
        if (label.left < other.right && other.left < label.right && label.top < other.bottom && other.top < label.bottom) {
          found.push(`${name(label.text)} overlaps ${name(other.text)}`);
        }
      }
    }
    return found;
  }

  globalThis.layoutFaults = () => {
    // Marks may pass over one another while they move.
    for (const animation of document.getAnimations()) animation.finish();
    const found = labelFaults();
    for (const box of document.querySelectorAll("figcaption, .header h1, .caption, .narration, .player, .listing, .figures, .scrolling, .editors")) {
      const isTooTall = box.matches(".narration, .caption") && box.scrollHeight > box.clientHeight;
      if (box.scrollWidth > box.clientWidth || isTooTall) found.push(`${name(box)} is clipped`);
    }
    const page = document.documentElement;
    if (page.scrollWidth > page.clientWidth) found.push("the page scrolls sideways");
    if (innerWidth > 1000 && page.scrollHeight > innerHeight) found.push("the page scrolls");
    return found;
  };
}

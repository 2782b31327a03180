// A picture that was shrunk to fit the screen gets a button, which shows it at its full size in a frame that scrolls.

(() => {
  const { words, element } = truesheet;
  const PIXELS_PER_MM = 96 / 25.4;
  // Of its full width. Above it, enlarging would gain little.
  const SHRUNK = 0.85;

  /** @param {HTMLElement} picture @param {number} fullWidth */
  function setUpPicture(picture, fullWidth) {
    const name = picture.getAttribute("aria-label") ?? picture.getAttribute("alt") ?? "";
    const button = element("button", { type: "button", className: "enlarge", hidden: true }, words.Enlarge);
    const frame = element("div", { className: "enlarged", tabIndex: 0, role: "group", ariaLabel: name });
    button.setAttribute("aria-pressed", "false");

    function showIfOfUse() {
      button.hidden = !frame.isConnected && picture.getBoundingClientRect().width > SHRUNK * fullWidth;
    }

    /** @param {number} x The share of the picture's width that comes to the middle. */
    function toggle(x) {
      if (frame.isConnected) frame.replaceWith(picture);
      else {
        picture.replaceWith(frame);
        frame.append(picture);
        frame.scrollLeft = x * frame.scrollWidth - frame.clientWidth / 2;
      }
      button.setAttribute("aria-pressed", `${frame.isConnected}`);
      showIfOfUse(); // In a window that has grown meanwhile, the picture leaves its frame without changing its size.
    }

    button.addEventListener("click", () => toggle(0));
    picture.addEventListener("click", ({ clientX }) => {
      const { left, width } = picture.getBoundingClientRect();
      if (!button.hidden) toggle((clientX - left) / width);
    });
    picture.after(button);
    new ResizeObserver(showIfOfUse).observe(picture);
    // The window may grow in the very frame in which the picture shrinks, which the observer would not see.
    addEventListener("resize", showIfOfUse);
  }

  for (const picture of document.querySelectorAll("main figure:not(.chart) > :is(.drawing, img)")) {
    if (picture instanceof HTMLElement && picture.style.width.endsWith("mm")) {
      setUpPicture(picture, parseFloat(picture.style.width) * PIXELS_PER_MM);
    }
  }
})();

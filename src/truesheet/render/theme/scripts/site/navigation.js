// The language switch, the list of chapters, and what scrolls sideways.

(() => {
  for (const link of document.querySelectorAll(".languages a")) {
    if (link instanceof HTMLAnchorElement) link.addEventListener("click", () => link.hash = location.hash);
  }
  if (matchMedia("(max-width: 55rem)").matches) document.querySelector(".chapters details")?.removeAttribute("open");
  // What scrolls sideways must be within reach of the keyboard.
  document.fonts.ready.then(() => {
    for (const box of document.querySelectorAll(".equation, .diagram")) {
      if (box.scrollWidth > box.clientWidth) box.setAttribute("tabindex", "0");
    }
  });
})();

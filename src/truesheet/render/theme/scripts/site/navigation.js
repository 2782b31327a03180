// The language switch, and the list of chapters.

(() => {
  for (const link of document.querySelectorAll(".languages a")) {
    link.addEventListener("click", () => Object.assign(link, { search: location.search, hash: location.hash }));
  }
  if (matchMedia("(max-width: 55rem)").matches) document.querySelector(".chapters details")?.removeAttribute("open");
})();

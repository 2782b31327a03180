// @ts-nocheck: untyped
// The search box.

(() => {
  const { root, words, element } = truesheet;
  const MOST_RESULTS = 30;

  // "tr3-105" finds "TR3 105".
  const folded = (text) => text.normalize("NFKD").toLowerCase().replace(/[\p{M}\s\-_./]/gu, "");

  function setUpSearch(box) {
    const input = box.querySelector("input");
    const list = box.querySelector(".results");
    let parts = null;
    let isEntered = false;

    function show() {
      const query = folded(input.value);
      if (!query || !parts) return list.replaceChildren();
      const rank = ({ key }) => (key === query ? 0 : key.startsWith(query) ? 1 : 2);
      const found = parts.filter(({ key }) => key.includes(query)).sort((a, b) => rank(a) - rank(b));
      const items = found.slice(0, MOST_RESULTS).map(({ id, title, address }) =>
        element(
          "li",
          {},
          element("a", { href: root + address }, element("strong", {}, id), " ", element("small", {}, title)),
        )
      );
      list.replaceChildren(
        ...(items.length ? items : [element("li", { className: "none" }, words["No part matches"])]),
      );
      if (isEntered) list.querySelector("a")?.click();
      isEntered = false;
    }

    input.addEventListener("focus", () =>
      document.head.append(element("script", {
        src: root + "assets/parts.js",
        onload() {
          parts = truesheetParts.map(([id, title, address]) => ({ id, title, address, key: folded(id) }));
          show();
        },
      })), { once: true });
    input.addEventListener("input", show);
    box.addEventListener("keydown", (event) => {
      const stops = [input, ...list.querySelectorAll("a")];
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step) {
        event.preventDefault();
        stops[stops.indexOf(document.activeElement) + step]?.focus();
      } else if (event.key === "Escape") {
        input.focus();
        list.replaceChildren();
      } else if (event.key === "Enter" && event.target === input) {
        isEntered = Boolean(input.value);
        show();
      }
    });
    document.addEventListener("click", (event) => event.target === input || list.replaceChildren());
    box.hidden = false;
  }

  document.querySelectorAll(".search").forEach(setUpSearch);
})();

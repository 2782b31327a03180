// The search box, and its list of results.

(() => {
  const { root, words, element } = truesheet;
  const RESULTS_AT_A_TIME = 30;

  /** @param {SearchHit} hit */
  function makeItem({ name, title, address, isSheet }) {
    const about = [isSheet && words.Datasheet, title].filter(Boolean).join(" · ");
    const link = element("a", { href: root + address }, element("strong", {}, name), " ", element("small", {}, about));
    return element("li", {}, link);
  }

  /** @param {HTMLElement} box @param {HTMLInputElement} input @param {Element} list */
  function setUpSearch(box, input, list) {
    /** @type {ReturnType<Truesheet["makeFinder"]> | undefined} */
    let find;
    // Enter may be pressed before the index has arrived.
    let isEntered = false;
    const close = () => list.replaceChildren();

    /** @param {SearchHit[]} hits */
    function append(hits) {
      const items = hits.slice(0, RESULTS_AT_A_TIME).map(makeItem), rest = hits.slice(RESULTS_AT_A_TIME);
      list.append(...items);
      if (rest.length) {
        const more = element(
          "button",
          { type: "button" },
          words["… and {count} more"].replace("{count}", `${rest.length}`),
        );
        more.addEventListener("click", () => {
          append(rest)[0].querySelector("a")?.focus();
          more.parentElement?.remove();
        });
        list.append(element("li", {}, more));
      }
      return items;
    }

    function show() {
      close();
      if (!find || !input.value.trim() || document.activeElement !== input) return;
      const hits = find(input.value);
      if (!append(hits).length) {
        list.append(element("li", { className: "none" }, words["No part matches"]));
      }
      if (isEntered && !hits[0]?.isDoubtful) list.querySelector("a")?.click();
      isEntered = false;
    }

    input.addEventListener("focus", () => {
      const onload = () => {
        find = truesheet.makeFinder(truesheetParts);
        show();
      };
      document.head.append(element("script", { src: `${root}assets/parts.js`, onload }));
    }, { once: true });
    input.addEventListener("focus", () => list.childElementCount || show());
    input.addEventListener("input", show);
    box.addEventListener("keydown", (event) => {
      const stops = [input, ...list.querySelectorAll("a"), ...list.querySelectorAll("button")];
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step) {
        event.preventDefault();
        if (!list.childElementCount) show();
        else stops[stops.findIndex((stop) => stop === document.activeElement) + step]?.focus();
      } else if (event.key === "Escape" || event.key === "Tab") {
        // The arrow keys walk through the results, and Tab leaves them all.
        input.focus();
        close();
      } else if (event.key === "Enter" && event.target === input) {
        isEntered = Boolean(input.value.trim());
        show();
      }
    });
    document.addEventListener("focusin", ({ target }) => target instanceof Node && !box.contains(target) && close());
    document.addEventListener("click", (event) => {
      const isInside = event.composedPath().includes(box);
      if (!isInside || (event.target instanceof Element && event.target.closest("a"))) close();
    });
    box.hidden = false;
  }

  for (const box of document.querySelectorAll(".search")) {
    const input = box.querySelector("input"), list = box.querySelector(".results");
    if (box instanceof HTMLElement && input && list) setUpSearch(box, input, list);
  }
})();

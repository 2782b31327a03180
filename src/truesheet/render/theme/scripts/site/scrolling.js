// Keeps a table that is wider than the screen from being misread.
// The names of its rows stay in sight, and a column that is cut off is blurred: half of 3.2 would read as 2.
// One that is longer than its frame says so below it.

(() => {
  // Of the frame's width.
  const MOST_PINNED = 0.6;
  const MARKS = ["pinned", "last-pinned", "cut", "squeezed"];

  /** @typedef {{ left: number, right: number }} Edges */

  /** @param {Element | Range} box @param {HTMLTableElement} table @returns {Edges} */
  function measure(box, table) {
    const origin = table.getBoundingClientRect().left, { left, right } = box.getBoundingClientRect();
    return { left: left - origin, right: right - origin };
  }

  /**
   * The cells by the columns that they cover, from `first` to `last`, with their edges within the table.
   * @param {HTMLTableElement} table
   */
  function listSpans(table) {
    const rows = [table.tHead, table.tBodies[0], table.tFoot].flatMap((part) => part ? truesheet.listCells(part) : []);
    /** @type {Map<string, { first: number, last: number, cells: HTMLTableCellElement[], isCut: boolean } & Edges>} */
    const spans = new Map();
    for (const [cell, last] of new Map(rows.flatMap((row) => row.map((cell, column) => [cell, column])))) {
      if (cell.parentElement?.hidden) continue;
      const first = last - cell.colSpan + 1, key = `${first}-${last}`;
      if (!spans.has(key)) spans.set(key, { first, last, cells: [], isCut: false, ...measure(cell, table) });
      spans.get(key)?.cells.push(cell);
    }
    return [...spans.values()];
  }

  /** @typedef {ReturnType<typeof listSpans>} Spans */

  /**
   * The column of the ids, or else as many of the columns that name the rows as there is room for.
   * @param {Spans} spans @param {number} stub @param {number} room
   */
  function choosePinned(spans, stub, room) {
    const id = spans.find(({ cells, last }) => last < stub && cells.some((cell) => cell.matches("tbody .id")));
    const last = id?.last ?? stub - 1, right = spans.find((span) => span.last === last)?.right ?? Infinity;
    const starts = (id ? [id] : spans).filter(({ first, left }) => first <= last && right - left <= room);
    const start = starts.toSorted((a, b) => a.first - b.first).at(0);
    return start && { first: start.first, last, left: start.left, right };
  }

  /**
   * For a cell that is too wide to be pinned, such as a sub-heading.
   * @param {HTMLElement} cell
   */
  function keepTextInSight(cell) {
    if (cell.querySelector(".in-sight")) return;
    cell.append(truesheet.element("span", { className: "in-sight" }, ...cell.childNodes));
  }

  /** @param {HTMLElement} frame @param {HTMLTableElement} table */
  function setUpFrame(frame, table) {
    /** @type {Spans} */
    let passing = [];
    /** @type {ReturnType<typeof choosePinned>} */
    let pinned;
    /** @type {Map<HTMLElement, Edges>} */
    const texts = new Map();
    const range = document.createRange();

    /** @param {HTMLElement} cell */
    function measureText(cell) {
      if (!texts.has(cell)) range.selectNodeContents(cell);
      const edges = texts.get(cell) ?? measure(range, table);
      texts.set(cell, edges);
      return edges;
    }

    function markCuts() {
      const start = frame.scrollLeft, width = frame.clientWidth, hasMore = start + width < frame.scrollWidth - 1;
      const covered = pinned ? pinned.right - pinned.left : 0;
      const changed = passing.filter((span) => {
        const edges = [start + (pinned && span.first > pinned.last ? covered : 0), start + width];
        /** @param {Edges} box */
        const crosses = ({ left, right }) => edges.some((edge) => left + 1 < edge && edge < right - 1);
        // What could never be seen whole must stay readable.
        const isCut = crosses(span) &&
          span.cells.map(measureText).some((text) => crosses(text) && text.right - text.left < width - covered);
        return isCut !== span.isCut;
      });
      for (const span of changed) {
        span.isCut = !span.isCut;
        for (const cell of span.cells) cell.classList.toggle("cut", span.isCut);
      }
      frame.classList.toggle("scrolled", start > (pinned?.left ?? 0));
      frame.classList.toggle("has-more", hasMore);
    }

    function pin() {
      const stub = Math.max(Number(table.dataset.stub), 1), room = MOST_PINNED * frame.clientWidth;
      let spans = listSpans(table);
      if (!(pinned = choosePinned(spans, stub, room))) {
        for (const { cells, last } of spans) for (const cell of cells) cell.classList.toggle("squeezed", last < stub);
        pinned = choosePinned(spans = listSpans(table), stub, room);
      }
      frame.style.scrollPaddingLeft = pinned ? `${pinned.right - pinned.left}px` : "";
      for (const span of spans) {
        const { cells, first, last, left } = span;
        if (!first && last >= stub) cells.filter((cell) => !cell.closest("thead")).forEach(keepTextInSight);
        else if (pinned && pinned.first <= last && last <= pinned.last) {
          for (const cell of cells) {
            cell.classList.add("pinned", ...last === pinned.last ? ["last-pinned"] : []);
            cell.style.left = `${left - pinned.left}px`;
          }
        } else {
          // Words that are cut off do not turn into other words.
          const own = cells.filter((cell) => cell.matches(".symbol, .unit") || /[0-9]/.test(cell.textContent));
          passing.push({ ...span, cells: own });
        }
      }
    }

    function layOut() {
      for (const cell of table.querySelectorAll(".pinned, .cut, .squeezed")) cell.classList.remove(...MARKS);
      [passing, pinned] = [[], undefined];
      texts.clear();
      if (frame.scrollWidth > frame.clientWidth + 1) pin();
      markCuts();
    }

    frame.addEventListener("scroll", markCuts, { passive: true });
    table.addEventListener("rowschange", layOut);
    new ResizeObserver(() => requestAnimationFrame(layOut)).observe(frame);
    document.fonts.addEventListener("loadingdone", layOut);
  }

  /**
   * Where scroll bars are hidden, a frame that ends between two rows would look like the whole table.
   * @param {HTMLElement} frame @param {HTMLTableElement} table
   */
  function setUpRowCount(frame, table) {
    const line = truesheet.element("p", { className: "rows-seen", ariaHidden: "true" });

    function update() {
      if (frame.scrollHeight <= frame.clientHeight + 1) return line.remove();
      const rows = [...table.tBodies[0].rows].filter((row) => !row.classList.contains("subheading"));
      const end = frame.getBoundingClientRect().top + frame.clientTop + frame.clientHeight;
      const seen = rows.findLastIndex((row) => row.getBoundingClientRect().bottom <= end + 1) + 1;
      const words = truesheet.words["{shown} of {count} rows"];
      line.textContent = words.replace("{shown}", `${seen}`).replace("{count}", `${rows.length}`);
      line.classList.toggle("goes-on", frame.scrollTop + frame.clientHeight < frame.scrollHeight - 1);
      line.style.width = `${frame.offsetWidth}px`;
      if (!line.isConnected) frame.after(line);
    }

    frame.addEventListener("scroll", update, { passive: true });
    table.addEventListener("rowschange", update);
    const observer = new ResizeObserver(() => requestAnimationFrame(update));
    for (const box of [frame, table]) observer.observe(box);
  }

  for (const table of document.querySelectorAll("table")) {
    if (!table.parentElement?.matches(".scroll") || !table.dataset.stub) continue;
    setUpFrame(table.parentElement, table);
    setUpRowCount(table.parentElement, table);
  }
  // What scrolls sideways must be within reach of the keyboard.
  document.fonts.ready.then(() => {
    for (const box of document.querySelectorAll(".equation, .diagram")) {
      if (box.scrollWidth > box.clientWidth) box.setAttribute("tabindex", "0");
    }
  });
})();

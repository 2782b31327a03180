// Keeps a table that is wider than the screen from being misread.
// The names of its rows stay in sight, and a column that is cut off is blurred: half of 3.2 would read as 2.

(() => {
  // Of the frame's width.
  const MOST_PINNED = 0.6;
  const MARKS = ["pinned", "last-pinned", "cut", "squeezed"];

  /**
   * Each cell with its first and last column, and the edges of itself and of its text within the table.
   * @param {HTMLTableElement} table
   */
  function measureCells(table) {
    const origin = table.getBoundingClientRect().left;
    const rows = [table.tHead, table.tBodies[0], table.tFoot].flatMap((part) => part ? truesheet.listCells(part) : []);
    const places = new Map(rows.flatMap((row) => row.map((cell, last) => [cell, last])));
    const range = document.createRange();
    return [...places].map(([cell, last]) => {
      range.selectNodeContents(cell);
      const [{ left, right }, text] = [cell, range].map((box) => {
        const { left, right } = box.getBoundingClientRect();
        return { left: left - origin, right: right - origin };
      });
      return { cell, first: last - cell.colSpan + 1, last, left, right, text };
    }).filter(({ left, right }) => right > left);
  }

  /** @typedef {ReturnType<typeof measureCells>} Cells */

  /**
   * The column of the ids, or else as many of the columns that name the rows as there is room for.
   * @param {Cells} cells @param {number} stub @param {number} room
   */
  function choosePinned(cells, stub, room) {
    const id = cells.find(({ cell, last }) => last < stub && cell.matches("tbody .id"));
    const last = id?.last ?? stub - 1, right = cells.find((cell) => cell.last === last)?.right ?? Infinity;
    const starts = (id ? [id] : cells).filter(({ first, left }) => first <= last && right - left <= room);
    const start = starts.reduce((a, b) => b.first < a.first ? b : a, starts[0]);
    return start && { first: start.first, last, left: start.left, right };
  }

  /**
   * For a cell that is too wide to be pinned, such as a sub-heading.
   * @param {HTMLElement} cell
   */
  function keepTextInSight(cell) {
    if (!cell.querySelector(".in-sight")) {
      cell.append(truesheet.element("span", { className: "in-sight" }, ...cell.childNodes));
    }
  }

  /** @param {HTMLElement} frame @param {HTMLTableElement} table */
  function setUpFrame(frame, table) {
    /** @type {Cells} */
    let passing = [];
    /** @type {ReturnType<typeof choosePinned> | undefined} */
    let pinned;

    function markCuts() {
      const start = frame.scrollLeft, end = start + frame.clientWidth;
      frame.classList.toggle("scrolled", start > (pinned?.left ?? 0));
      frame.classList.toggle("has-more", end < frame.scrollWidth - 1);
      const covered = pinned ? pinned.right - pinned.left : 0;
      const cut = passing.filter(({ left, text }) => {
        const edges = [start + (pinned && left >= pinned.right - 1 ? covered : 0), end];
        // What could never be seen whole must stay readable.
        return text.right - text.left < frame.clientWidth - covered &&
          edges.some((edge) => text.left + 1 < edge && edge < text.right - 1);
      });
      const columns = new Set(cut.map(({ first, last }) => `${first}-${last}`));
      for (const { cell, first, last } of passing) cell.classList.toggle("cut", columns.has(`${first}-${last}`));
    }

    function pin() {
      const stub = Math.max(Number(table.dataset.stub), 1), room = MOST_PINNED * frame.clientWidth;
      let cells = measureCells(table);
      if (!(pinned = choosePinned(cells, stub, room))) {
        for (const { cell, last } of cells) cell.classList.toggle("squeezed", last < stub);
        pinned = choosePinned(cells = measureCells(table), stub, room);
      }
      frame.style.scrollPaddingLeft = pinned ? `${pinned.right - pinned.left}px` : "";
      for (const each of cells) {
        const { cell, first, last, left } = each;
        if (!first && last >= stub && !cell.closest("thead")) keepTextInSight(cell);
        else if (pinned && pinned.first <= last && last <= pinned.last) {
          cell.classList.add("pinned", ...last === pinned.last ? ["last-pinned"] : []);
          cell.style.left = `${left - pinned.left}px`;
        } else if (!cell.matches("thead .wraps, thead .over") && cell.textContent) passing.push(each);
      }
    }

    function layOut() {
      for (const cell of table.querySelectorAll("td, th")) {
        if (cell.matches(".pinned, .cut, .squeezed")) cell.classList.remove(...MARKS);
      }
      [passing, pinned] = [[], undefined];
      if (frame.scrollWidth > frame.clientWidth + 1) pin();
      markCuts();
    }

    frame.addEventListener("scroll", markCuts, { passive: true });
    table.addEventListener("rowschange", layOut);
    new ResizeObserver(() => requestAnimationFrame(layOut)).observe(frame);
    document.fonts.addEventListener("loadingdone", layOut);
  }

  for (const table of document.querySelectorAll("table")) {
    if (table.parentElement?.matches(".scroll") && table.dataset.stub) setUpFrame(table.parentElement, table);
  }
  // What scrolls sideways must be within reach of the keyboard.
  document.fonts.ready.then(() => {
    for (const box of document.querySelectorAll(".equation, .diagram")) {
      if (box.scrollWidth > box.clientWidth) box.setAttribute("tabindex", "0");
    }
  });
})();

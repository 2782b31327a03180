// Sorts and filters the tables of products. What the reader chose is kept in the history, so that Back finds it again.

(() => {
  const { words, element, listCells } = truesheet;
  const FEWEST_ROWS = 3;

  /**
   * @typedef {HTMLTableCellElement[]} Row
   * @typedef {{ column: number, sign: number } | null} Order
   * @typedef {{ values: string[], order: Order, isOpen: boolean }} State
   */

  /**
   * The rows under each sub-heading. Those before the first have none.
   * @param {HTMLTableSectionElement} body
   */
  function listSections(body) {
    /** @type {{ heading: HTMLTableRowElement | null, rows: Row[] }[]} */
    const sections = [{ heading: null, rows: [] }];
    listCells(body).forEach((row, place) => {
      if (body.rows[place].classList.contains("subheading")) sections.push({ heading: body.rows[place], rows: [] });
      else sections[sections.length - 1].rows.push(row);
    });
    return sections;
  }

  /**
   * Rows that are moved or hidden cannot share a value, so each gets a copy. Neighbours still share a group's label.
   * @param {Row[]} rows
   */
  function copyRows(rows) {
    /** @type {Map<HTMLTableCellElement, HTMLTableCellElement>} */
    const copies = new Map();
    return rows.map((row, place) => {
      const cells = [...new Set(row)].flatMap((cell) => {
        const above = cell.matches("th:not(.id)") && rows[place - 1]?.includes(cell) && copies.get(cell);
        if (above) {
          above.rowSpan++;
          return [];
        }
        const copy = /** @type {HTMLTableCellElement} */ (cell.cloneNode(true));
        copy.removeAttribute("rowspan");
        copies.set(cell, copy);
        return [copy];
      });
      return element("tr", {}, ...cells);
    });
  }

  /**
   * Every heading of a single column sorts it. The last one above the unit has the button, and shows the direction.
   * @param {HTMLTableSectionElement} head @param {Facet[]} facets @param {(column: number) => void} sort
   */
  function setUpHeadings(head, facets, sort) {
    const rows = listCells(head);
    return facets.map(([name], column) => {
      const own = [...new Set(rows.map((row) => row[column]))].filter((cell) => cell.colSpan === 1);
      const named = own.filter((cell) => cell.tagName === "TH" && !cell.querySelector("a"));
      const heading = named.findLast((cell) => !cell.classList.contains("unit")) ?? named[0];
      if (!heading || !name) return null;
      heading.append(element("button", { type: "button", title: `${words.Sort}: ${name}` }, ...heading.childNodes));
      for (const cell of own) {
        cell.classList.add("sorts");
        cell.addEventListener(
          "click",
          ({ target }) => target instanceof Element && !target.closest("a") && sort(column),
        );
      }
      return heading;
    });
  }

  /** @param {HTMLTableElement} table @param {HTMLTableSectionElement} head */
  function setUpTable(table, head) {
    const body = table.tBodies[0], original = [...body.childNodes], sections = listSections(body);
    const rows = sections.flatMap((section) => section.rows);
    if (rows.length < FEWEST_ROWS) return [];
    const anchors = new Set([...body.querySelectorAll("[id]")].map(({ id }) => id));
    /** @type {Facet[]} */
    const facets = JSON.parse(table.dataset.facets ?? "[]");
    /** @type {Order} */
    let order = null;
    let isOriginal = true;
    const change = () => (update(), save());
    const filter = truesheet.makeFilter(facets, rows, change);
    const headings = setUpHeadings(head, facets, (column) => {
      const sign = order?.column !== column ? 1 : order.sign === 1 ? -1 : 0;
      order = sign ? { column, sign } : null;
      change();
    });

    /** @param {Row[]} own */
    function sort(own) {
      if (!order) return own;
      const { column, sign } = order, compare = truesheet.makeCellOrder(sign);
      return own.toSorted((a, b) => compare(a[column], b[column]));
    }

    function update() {
      const passed = filter.apply();
      for (const heading of headings) heading?.removeAttribute("aria-sort");
      if (order) headings[order.column]?.setAttribute("aria-sort", order.sign === 1 ? "ascending" : "descending");
      // A sum is that of all rows.
      for (const sum of table.querySelectorAll("tfoot tr.sum")) sum.toggleAttribute("hidden", Boolean(passed));
      if (isOriginal && !order && !passed) return;
      isOriginal = !order && !passed;
      body.replaceChildren(
        ...isOriginal ? original : sections.flatMap(({ heading, rows }) => {
          const shown = copyRows(sort(rows.filter((row) => passed?.has(row) ?? true)));
          return heading && shown.length ? [heading, ...shown] : shown;
        }),
      );
      table.dispatchEvent(new Event("rowschange"));
    }

    if (filter.form) {
      table.parentElement?.before(filter.form, filter.note);
      filter.form.addEventListener("toggle", save);
    }
    return [{
      /** @returns {State} */
      read: () => ({ values: filter.fields.map(({ value }) => value), order, isOpen: Boolean(filter.form?.open) }),
      /** @param {State | undefined} state */
      restore(state) {
        // The page may have been published anew since.
        if (state?.values.length !== filter.fields.length || (state.order && !headings[state.order.column])) return;
        filter.fields.forEach((field, place) => field.value = state.values[place]);
        order = state.order;
        if (filter.form) filter.form.open = state.isOpen;
        update();
      },
      /** @param {string} anchor */
      reveal(anchor) {
        if (!anchors.has(anchor) || document.getElementById(anchor)) return false;
        for (const field of filter.fields) field.value = "";
        update();
        return true;
      },
    }];
  }

  const tables = [...document.querySelectorAll("table")].flatMap((table) =>
    table.dataset.facets && table.tHead ? setUpTable(table, table.tHead) : []
  );

  function save() {
    history.replaceState({ ...history.state, tables: tables.map((table) => table.read()) }, "");
  }

  function restore() {
    tables.forEach((table, place) => table.restore(history.state?.tables?.[place]));
  }

  /** @param {string} hash */
  const reveal = (hash) => tables.some((table) => table.reveal(hash.slice(1)));

  if (!tables.length) return;
  restore();
  // Before the browser follows a link, the row must be there.
  document.addEventListener("click", ({ target }) => {
    const link = target instanceof Element ? target.closest("a") : null;
    if (link?.pathname === location.pathname && reveal(link.hash)) setTimeout(save);
  }, { capture: true });
  addEventListener("hashchange", () => {
    if (history.state?.tables) return restore();
    if (reveal(location.hash)) location.replace(location.hash);
    save();
  });
})();

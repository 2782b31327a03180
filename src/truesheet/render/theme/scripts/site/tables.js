// @ts-nocheck: untyped
// Sorting and filters.

(() => {
  const { decimal, words, element } = truesheet;
  const FEWEST_ROWS = 3;

  // For each row, the cell in each column. A merged cell stands in every place that it covers.
  function matrixOf(section) {
    const matrix = [...section.rows].map(() => []);
    [...section.rows].forEach((row, top) => {
      let left = 0;
      for (const cell of row.cells) {
        while (matrix[top][left]) left++;
        for (let down = 0; down < cell.rowSpan; down++) {
          for (let across = 0; across < cell.colSpan; across++) matrix[top + down][left + across] = cell;
        }
      }
    });
    return matrix;
  }

  function extentOf(cell) {
    const ends = cell.dataset.v?.split(" ").map((end) => Number(end.replace("inf", "Infinity")));
    return ends && [ends[0], ends.at(-1)];
  }

  // Takes either decimal sign. Only the other one, before three digits, can be a group mark.
  function typedNumber(text) {
    const bare = text.replace(/[\s'’]/g, "").replace("−", "-");
    const mark = decimal === "," ? "." : ",";
    const isGrouped = new RegExp(`^-?[1-9]\\d{0,2}([${mark}]\\d{3})+([${decimal}]\\d*)?$`).test(bare);
    return bare ? Number((isGrouped ? bare.replaceAll(mark, "") : bare).replace(",", ".")) : null;
  }

  function setUpTable(table) {
    const body = table.tBodies[0];
    const names = JSON.parse(table.dataset.facets);
    const original = [...body.childNodes];
    const rows = matrixOf(body);
    const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
    const count = element("span", { className: "count", role: "status" });
    const limits = [];
    let order = null;

    function compare(a, b) {
      const [x, y] = [a, b].map((row) => extentOf(row[order.column]));
      if (!x !== !y) return x ? -1 : 1; // What has no number comes last either way.
      const byText = () => collator.compare(a[order.column].textContent, b[order.column].textContent);
      return order.sign * (x ? x[0] - y[0] || x[1] - y[1] || 0 : byText());
    }

    // Rows that are moved or hidden cannot share a cell, so each gets a copy of its own.
    function flattened(cells) {
      return element(
        "tr",
        {},
        ...[...new Set(cells)].map((cell) => {
          const copy = cell.cloneNode(true);
          copy.removeAttribute("rowspan");
          return copy;
        }),
      );
    }

    function update() {
      const active = limits.flatMap(({ column, input, end }) => {
        const value = typedNumber(input.value);
        input.setAttribute("aria-invalid", Number.isNaN(value));
        return value === null || Number.isNaN(value) ? [] : [{ column, value, end }];
      });
      const shown = rows.filter((row) =>
        active.every(({ column, value, end }) => {
          const extent = extentOf(row[column]);
          return extent && (end === "from" ? extent[1] >= value : extent[0] <= value);
        })
      );
      if (order) shown.sort(compare);
      body.replaceChildren(...(order || active.length ? shown.map(flattened) : original));
      count.textContent = active.length
        ? words["{shown} of {count} rows"].replace("{shown}", shown.length).replace("{count}", rows.length)
        : "";
    }

    function sortBy(column, heading) {
      const sign = order?.column !== column ? 1 : order.sign === 1 ? -1 : 0;
      table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
      if (sign) heading.setAttribute("aria-sort", sign === 1 ? "ascending" : "descending");
      order = sign ? { column, sign } : null;
      update();
    }

    const head = matrixOf(table.tHead);
    const fields = element("div", { className: "fields" });
    names.forEach((name, column) => {
      const own = head.map((row) => row[column]).filter((cell) => cell.tagName === "TH" && cell.colSpan === 1);
      const heading = own.findLast((cell) => !cell.classList.contains("unit"));
      if (heading && name && !heading.querySelector("a")) {
        const button = element("button", { type: "button", title: `${words.Sort}: ${name}` }, ...heading.childNodes);
        heading.append(button);
        heading.addEventListener("click", () => sortBy(column, heading));
      }
      if (!rows.some((row) => extentOf(row[column]))) return;
      const inputs = ["from", "up to"].map((end) => {
        const input = element("input", {
          type: "text",
          inputMode: "decimal",
          placeholder: words[end],
          oninput: update,
        });
        input.setAttribute("aria-label", `${name} ${words[end]}`);
        limits.push({ column, input, end });
        return input;
      });
      fields.append(element("fieldset", {}, element("legend", {}, name), ...inputs));
    });
    if (!limits.length) return;
    const onclick = () => {
      for (const { input } of limits) input.value = "";
      update();
    };
    fields.append(element("button", { type: "button", onclick }, words.Reset));
    table.parentElement.before(
      element("details", { className: "filter" }, element("summary", {}, words.Filter, count), fields),
    );
  }

  for (const table of document.querySelectorAll("table[data-facets]")) {
    if (table.tHead && table.tBodies[0].rows.length >= FEWEST_ROWS) setUpTable(table);
  }
})();

// The form that filters a table: two limits for a column of numbers, and a choice for one with few texts.

(() => {
  const { words, element, readExtent, readText } = truesheet;
  const MOST_CHOICES = 20, LONGEST_CHOICE = 80;
  // As in typeset/grid_cells.py.
  const SOURCE_DIGITS = 10;
  let faults = 0;

  /**
   * `read` gives the test for a cell, unless the field asks for nothing.
   * @typedef {{ field: HTMLInputElement | HTMLSelectElement, read(): ((cell: HTMLElement) => boolean) | null }} Control
   */

  /** @param {Facet} facet @param {HTMLElement[]} cells */
  function makeLimits([name, units], cells) {
    const advice = units?.symbol
      ? words["Not applied: type a number in {unit}"].replace("{unit}", units.symbol)
      : words["Not applied: type a number"];
    // A phone's keypad for numbers has no minus.
    const inputMode = cells.some((cell) => readExtent(cell)?.some((end) => end < 0 && end > -Infinity))
      ? "text"
      : "decimal";
    const fault = element("small", { id: `filter-fault-${++faults}`, className: "fault", role: "status" });
    /** @type {Control[]} */
    const controls = ["from", "up to"].map((end) => {
      const field = element("input", { type: "text", inputMode, placeholder: words[end], autocomplete: "off" });
      field.setAttribute("aria-label", `${name} ${words[end]}`);
      field.setAttribute("aria-describedby", fault.id);
      return {
        field,
        read() {
          const { limit = null, isConverted } = truesheet.readLimit(field.value, units) ?? {};
          field.setAttribute("aria-invalid", `${Number.isNaN(limit)}`);
          fault.textContent = box.querySelector("[aria-invalid=true]") ? advice : "";
          if (limit === null || Number.isNaN(limit)) return null;
          // 9.9 mm must find the cell that was 9.9 mm before it became 0.39 in.
          return (cell) => {
            const ofSource = isConverted && "source" in cell.dataset, extent = readExtent(cell, ofSource);
            const own = ofSource ? Number(limit.toPrecision(SOURCE_DIGITS)) : limit;
            return Boolean(extent && (end === "from" ? extent[1] >= own : extent[0] <= own));
          };
        },
      };
    });
    const box = element("fieldset", {}, element("legend", {}, name), ...controls.map(({ field }) => field), fault);
    return { box, controls };
  }

  /** @param {HTMLElement} cell */
  function listValues(cell) {
    const items = [...cell.querySelectorAll("li")], links = [...cell.querySelectorAll(":scope > a, :scope > .whole")];
    const isListOfIds = links.length > 1 && links.map(readText).join(", ") === readText(cell);
    return (items.length ? items : isListOfIds ? links : [cell]).map((own) => ({ own, text: readText(own) }));
  }

  /** @param {Facet} facet @param {HTMLElement[]} cells */
  function makeChoice([name], cells) {
    const all = cells.flatMap(listValues).filter(({ text }) => text);
    const values = [...new Map(all.map(({ own, text }) => [text, /** @type {HTMLElement} */ (own)]))];
    const isUseful = values.length > 1 && values.length <= MOST_CHOICES && values.length < all.length;
    if (!isUseful || values.some(([text]) => text.length > LONGEST_CHOICE)) return null;
    const order = truesheet.makeCellOrder(1), label = name || words.Group;
    const options = values.sort((a, b) => order(a[1], b[1])).map(([value]) => element("option", { value }, value));
    const field = element("select", { autocomplete: "off" }, element("option", { value: "" }, words.all), ...options);
    field.setAttribute("aria-label", label);
    /** @type {Control} */
    const control = {
      field,
      read: () => field.value ? (cell) => listValues(cell).some(({ text }) => text === field.value) : null,
    };
    return { box: element("fieldset", {}, element("legend", {}, label), field), controls: [control] };
  }

  truesheet.makeFilter = (facets, rows, onChange) => {
    const columns = facets.flatMap((facet, column) => {
      const cells = rows.map((row) => row[column]);
      const made = cells.some((cell) => readExtent(cell)) ? makeLimits(facet, cells) : makeChoice(facet, cells);
      return made ? [{ column, ...made }] : [];
    });
    const fields = columns.flatMap(({ controls }) => controls.map(({ field }) => field));
    const count = element("span", { className: "count", role: "status" });
    const note = element("p", { className: "filtered" });
    const reset = element("button", { type: "button" }, words.Reset);
    reset.addEventListener("click", () => {
      for (const field of fields) field.value = "";
      onChange();
    });
    const form = element(
      "details",
      { className: "filter", oninput: onChange },
      element("summary", {}, words.Filter, count),
      element("div", { className: "fields" }, ...columns.map(({ box }) => box), reset),
    );
    return {
      form: fields.length ? form : null,
      note,
      fields,
      apply() {
        const tests = columns.flatMap(({ column, controls }) =>
          controls.flatMap(({ field, read }) => [read() ?? []].flat().map((test) => ({ column, test, field })))
        );
        const passed = new Set(rows.filter((row) => tests.every(({ column, test }) => test(row[column]))));
        count.textContent = tests.length
          ? words["{shown} of {count} rows"].replace("{shown}", `${passed.size}`).replace("{count}", `${rows.length}`)
          : "";
        const asked = tests.map(({ field }) =>
          `${field.ariaLabel}${field.tagName === "SELECT" ? ":" : ""} ${field.value.trim()}`
        );
        note.textContent = tests.length ? `${words.Filter}, ${count.textContent}: ${asked.join("; ")}` : "";
        return tests.length ? passed : null;
      },
    };
  };
})();

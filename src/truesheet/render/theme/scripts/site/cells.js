// Reads the cells of a table, and puts them in order.

(() => {
  const collator = new Intl.Collator(document.documentElement.lang, { sensitivity: "base" });
  const VULGAR = /[¼-¾⅐-⅞]/g;
  // 1 1/4, or 1/8, or 1.25, or text. As in inches, a fraction's denominator is a power of two: 100/75 is two numbers.
  const PIECE =
    /(?:([0-9]+)[\s-])?([0-9]{1,2})[/⁄](2|4|8|16|32|64)(?![0-9])|((?:^[-−])?[0-9]+(?:\u202f[0-9]{3})*(?:[.,][0-9]+)?)|[^0-9\s]+/y;

  truesheet.listCells = (section) => {
    const matrix = [...section.rows].map(() => /** @type {HTMLTableCellElement[]} */ ([]));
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
  };

  truesheet.readText = (cell) => {
    const marks = [...cell.querySelectorAll("sup")].map((sup) => sup.textContent).filter((text) =>
      /^\u202f.*\)$/.test(text)
    );
    return marks.reduce((text, mark) => text.replace(mark, ""), cell.textContent).trim();
  };

  truesheet.readExtent = (cell, ofSource) => {
    const ends = (ofSource && cell.dataset.source || cell.dataset.v)?.split(" ").map((end) =>
      Number(end.replace("inf", "Infinity"))
    );
    return ends && [ends[0], ends[ends.length - 1]];
  };

  /**
   * Its words, and its numbers with their values. `zeros` tells size 00 from size 0, and 01 from 1.
   * @param {string} text
   */
  function listPieces(text) {
    const pieces = [];
    let rest = text.replace(VULGAR, (sign) => ` ${sign.normalize("NFKD")}`).replace(/ +/g, " ").trim();
    while (rest) {
      const [all, whole, above, below, number] = PIECE.exec(rest) ?? [rest];
      let taken = all, value = NaN;
      if (number) value = Number(number.replace("−", "-").replace(",", ".").replaceAll("\u202f", ""));
      else if (Number(above) < Number(below)) value = Number(whole ?? 0) + Number(above) / Number(below);
      else if (above) [taken, value] = [whole ?? above, Number(whole ?? above)];
      pieces.push({ text: taken, value, zeros: /^0*(?=[0-9])/.exec(taken)?.[0].length ?? 0 });
      // A dash between two pieces is no minus.
      rest = rest.slice(taken.length).replace(/^[\s\-−–]+/, "");
      PIECE.lastIndex = 0;
    }
    return pieces;
  }

  /**
   * By `rank`, numbers come before texts, and dashes and blanks last, in either direction.
   * @param {HTMLElement} cell
   */
  function makeKey(cell) {
    const extent = truesheet.readExtent(cell), text = truesheet.readText(cell);
    if (extent) return { rank: 0, pieces: extent.map((value) => ({ text: "", value, zeros: 0 })) };
    return /^[-–—]?$/.test(text) ? { rank: 2, pieces: [] } : { rank: 1, pieces: listPieces(text) };
  }

  /** @typedef {ReturnType<typeof makeKey>} Key */

  /** @param {Key["pieces"]} first @param {Key["pieces"]} second */
  function comparePieces(first, second) {
    for (const [place, a] of first.entries()) {
      const b = second[place];
      if (!b) return 1;
      const isText = Number.isNaN(a.value) || Number.isNaN(b.value);
      const order = isText ? collator.compare(a.text, b.text) : a.value - b.value || b.zeros - a.zeros;
      if (order) return order;
    }
    return first.length - second.length;
  }

  truesheet.makeCellOrder = (sign) => {
    /** @type {Map<HTMLElement, Key>} */
    const keys = new Map();
    return (...cells) => {
      const [a, b] = cells.map((cell) => {
        const key = keys.get(cell) ?? makeKey(cell);
        keys.set(cell, key);
        return key;
      });
      return a.rank - b.rank || sign * comparePieces(a.pieces, b.pieces);
    };
  };
})();

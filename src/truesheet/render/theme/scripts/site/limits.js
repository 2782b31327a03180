// Reads a limit that was typed into a filter: a number, perhaps with a unit.

(() => {
  // A space groups digits only in threes, so that "300 1/min" is not 3001.
  const AMOUNT = /^([-+]?(?:[0-9.,]|[\s'’](?=[0-9]{3}(?![0-9])))+(?:e[-+]?[0-9]+)?)(.*)$/i;

  /**
   * Takes either decimal sign. Only the other one, before three digits, can be a group mark.
   * @param {string} text
   */
  function readNumber(text) {
    const { decimal } = truesheet, mark = decimal === "," ? "." : ",", bare = text.replace(/[\s'’]/g, "");
    const isGrouped = new RegExp(`^[-+]?[1-9]\\d{0,2}([${mark}]\\d{3})+([${decimal}]\\d*)?$`).test(bare);
    return Number((isGrouped ? bare.replaceAll(mark, "") : bare).replace(",", "."));
  }

  /**
   * The same for N·m and Nm, for mm² and mm^2, and for 1/min and min⁻¹.
   * @param {string} unit
   */
  const fold = (unit) =>
    unit.replaceAll("º", "°").normalize("NFKC").replace(/[\s·⋅*^()]/g, "").replace(/^(.+)[-−]1$/, "/$1").replace(
      /^1\//,
      "/",
    );

  /**
   * @param {string} unit @param {FittingUnits["factors"]} factors
   * @returns {number | undefined}
   */
  function findFactor(unit, [choices, ...others]) {
    if (!choices) return unit ? undefined : 1;
    for (const [text, factor] of choices) {
      const rest = unit.startsWith(fold(text)) ? findFactor(unit.slice(fold(text).length), others) : undefined;
      if (rest) return factor * rest;
    }
  }

  truesheet.readLimit = (text, units) => {
    if (!text.trim()) return null;
    const amount = AMOUNT.exec(text.trim().replace(/^[−–]/, "-"));
    if (!amount) return { limit: NaN, isConverted: false };
    const number = readNumber(amount[1]), unit = fold(amount[2]);
    if (!unit) return { limit: number, isConverted: false };
    const [, factor = findFactor(unit, units?.factors ?? []), offset = 0] =
      units?.whole.find(([text]) => fold(text) === unit) ?? [];
    // Rounded, so that 1100 N is exactly the 1.1 kN of a cell.
    const limit = factor ? Number((number * factor + offset).toPrecision(13)) : NaN;
    return { limit, isConverted: factor !== 1 || offset !== 0 };
  };
})();

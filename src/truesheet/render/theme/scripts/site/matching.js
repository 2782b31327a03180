// Finds what a reader typed among the names of the search index, whatever its zeros, dashes and spaces.

(() => {
  // How well a name fits, from the best. Up to BEGINS, it has the whole of every typed word and number.
  // HOLDS has them too, further in. POINTLESS fits only without its decimal signs, as 2.5 does for 25.
  const [SAME, EQUAL, JOINED, BEGINS, HOLDS, BEGINS_PARTLY, CONTAINS, POINTLESS, WORDS, NONE] = Array(10).keys();
  const KINDS = ["sheet", "row", "cell", "topic"];
  const LONGEST_CODE = 100;

  /** @param {string} text */
  const fold = (text) =>
    text.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "").replace(/[×✕*]/g, "x").replaceAll("ß", "ss");

  /** @param {string} text */
  const listWords = (text) => fold(text).match(/[0-9]+|\p{L}+/gu) ?? [];

  /**
   * "GR3 050" is "gr3050" when bare, "gr3 50" as a key, and "gr350" when short. These keep a decimal sign,
   * as a point. `cut` is the key with a space in its place.
   * @param {string} text
   */
  function spell(text) {
    const words = fold(text).replaceAll(",", ".").match(/[0-9]+(?:\.[0-9]+)*|\p{L}+/gu) ?? [];
    const key = words.map(dropZeros).join(" ").replace(/(?<![0-9]) | (?![0-9])/g, "");
    const [short, cut] = [key.replaceAll(" ", ""), key.replaceAll(".", " ")];
    return { typed: fold(text).trim(), bare: words.join(""), key, short, cut };
  }

  /** @typedef {ReturnType<typeof spell>} Spelling */

  /** Whether this place in a key is within a word or a number. @param {string} key @param {number} place */
  const isWithin = (key, place) => place > 0 && /^[0-9.]{2}$|^\p{L}{2}$/u.test(key.slice(place - 1, place + 1));

  /** @param {Spelling} name @param {Spelling} query */
  function rate(name, query) {
    if (name.typed === query.typed || (name.bare && name.key === query.key && name.bare === query.bare)) return SAME;
    if (!query.bare) return name.typed.includes(query.typed) ? CONTAINS : NONE;
    // Without a space between its numbers, a query does not say where one ends.
    const isRunTogether = query.key === query.short;
    if (name.cut === query.cut) return EQUAL;
    if (name.bare === query.bare || (isRunTogether && name.short === query.key)) return JOINED;
    const first = name.cut.indexOf(query.cut);
    for (let start = first; start >= 0; start = name.cut.indexOf(query.cut, start + 1)) {
      if (isWithin(name.key, start) || isWithin(name.key, start + query.key.length)) continue;
      if (!start || /[0-9]/.test(query.key)) return start ? HOLDS : BEGINS;
    }
    if (!first || name.bare.startsWith(query.bare)) return BEGINS_PARTLY;
    if (first > 0 || name.bare.includes(query.bare)) return CONTAINS;
    return name.bare.replaceAll(".", "").includes(query.bare.replaceAll(".", "")) ? POINTLESS : NONE;
  }

  /**
   * A title such as "Linear table TV 300" also answers to "TV 300".
   * @param {string} title
   */
  function listEndings(title) {
    const words = title.split(/\s+/);
    return [...words.map((_, place) => words.slice(place).join(" ")), ...words]
      .filter((ending) => /[0-9]/.test(ending) && /\p{L}/u.test(ending));
  }

  /** @param {string} word */
  const dropZeros = (word) => word.replace(/^0+(?=[0-9])/, "");

  /** @param {string} typed @param {string} word */
  const isStartOf = (typed, word) => dropZeros(word).startsWith(dropZeros(typed));

  /**
   * If the text has the form of an order code: the datasheets of what it orders, then the place that explains it.
   * @param {SearchIndex} index @param {string} text
   */
  function findCodes({ codes, entries }, text) {
    return codes.flatMap(([pattern, title, address, sheets]) => {
      const fields = text.length <= LONGEST_CODE && new RegExp(pattern, "iu").exec(text)?.slice(1);
      if (!fields) return [];
      const found = sheets.flatMap(([places, byValues]) => {
        const key = places.map((place) => spell(fields[place] ?? "").cut).join("|");
        return Object.keys(byValues).filter((values) => values.split("|").map((v) => spell(v).cut).join("|") === key)
          .map((values) => entries[byValues[values]]);
      });
      // The configurator there reads the code from the address.
      const [page, anchor] = address.split("#");
      const filled = `${page}?${new URLSearchParams({ [`${anchor}.code`]: text })}#${anchor}`;
      return [...found.map(([name, title, address]) => ({ name, title, address, isSheet: true })), {
        name: text,
        title,
        address: filled,
      }];
    });
  }

  truesheet.makeFinder = (index) => {
    const entries = index.entries.map(([name, title, address, kind, aliases]) => ({
      name,
      title,
      address,
      kind: KINDS.indexOf(kind),
      isSheet: kind === "sheet",
      spellings: [name, ...aliases, ...(kind === "sheet" && aliases.length ? listEndings(name) : [])].map(spell),
      words: listWords(kind === "cell" ? name : `${name} ${title}`),
    }));
    return (text) => {
      const [query, typedWords] = [spell(text), listWords(text)];
      const hits = entries.flatMap((entry) => {
        let fit = Math.min(...entry.spellings.map((spelling) => rate(spelling, query)));
        if (fit === NONE && query.bare && typedWords.every((typed) => entry.words.some((w) => isStartOf(typed, w)))) {
          fit = WORDS;
        }
        // Datasheets come first, but not before something that fits much better.
        return fit === NONE
          ? []
          : [{ entry, fit, tier: (fit > HOLDS ? 4 : fit > BEGINS ? 2 : 0) + Math.sign(entry.kind) }];
      });
      hits.sort((a, b) => a.tier - b.tier || a.fit - b.fit || a.entry.kind - b.entry.kind);
      const close = hits.filter(({ fit }) => fit <= BEGINS).length;
      // Where a part number is found as it is, its pieces in other names are no help.
      const worst = /[0-9]/.test(text) && hits.some(({ fit }) => fit <= CONTAINS) ? CONTAINS : WORDS;
      /** @type {SearchHit[]} */
      const found = hits.filter(({ fit }) => fit <= worst).map(({ entry, fit }) => ({
        ...entry,
        isDoubtful: fit === POINTLESS,
      }));
      found.splice(close, 0, ...findCodes(index, text.trim()));
      // A datasheet is listed once, under the name that fits best.
      const addresses = new Set();
      return found.filter(({ address }) => !addresses.has(address) && addresses.add(address));
    };
  };
})();

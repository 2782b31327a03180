// Reads what truesheet/lowering/ wrote. An object with a key that begins with $ stands for a value or a shared part.
/** @import { Lowered } from "./types.d.ts" */

import { OPERATIONS } from "./expressions.js";
import { Fraction } from "./fractions.js";
import { parseWritten } from "./rounding.js";
import { Fault, Measure, MISSING, Named, Range } from "./values.js";

/** @param {any} json @returns {Lowered} */
export function readProgram(json) {
  // Rows refer to each other and to their tables, so all are made before any is filled.
  /** @type {any[]} */
  const shared = json.shared.map((/** @type {any} */ part) => part.row && new Named("", part.shown));
  /** @type {Record<string, (data: any) => unknown>} */
  const readers = {
    $: (place) => shared[place] ??= read(json.shared[place]),
    $text: (place) => ({ html: json.texts[place][0], text: json.texts[place][1] }),
    $map: (pairs) => new Map(read(pairs)),
    $fraction: (text) => new Fraction(BigInt(text.split("/")[0]), BigInt(text.split("/")[1] ?? 1)),
    $written: parseWritten,
    $typeset: ([xml, text, width, level]) => ({ xml, text, width, level }),
    $measure: ([number, unit, rest]) => new Measure(parseWritten(number), read(unit)).with(read(rest)),
    $range: (data) => Reflect.construct(Range, read(data)),
    $words: ([id, shown]) => new Named(id, read(shown)),
    $missing: (isSound) => isSound ? MISSING : new Fault("missing"),
    $term(data) {
      if (!Object.hasOwn(OPERATIONS, data.op)) throw new TypeError(`the operation ${data.op} is not known`);
      return { kind: "number", many: false, reach: 2, parts: [], names: [], name: "", ...read(data) };
    },
  };
  /** @param {any} data @returns {any} */
  function read(data) {
    if (data === null || typeof data !== "object") return data ?? undefined;
    if (Array.isArray(data)) return data.map(read);
    const entries = Object.entries(data), [key, inner] = entries[0] ?? [""];
    return key[0] === "$" ? readers[key](inner) : Object.fromEntries(entries.map(([name, each]) => [name, read(each)]));
  }
  for (const [place, { row }] of json.shared.entries()) if (row) Object.assign(shared[place], read(row));
  return read(json.program);
}

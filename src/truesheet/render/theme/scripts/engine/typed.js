// Reads what a reader types. What could mean two things is refused, never guessed.
/** @import { Factors, Input, Unit, Value, Written } from "../interpreter/types.d.ts" */
/** @import { Program, Typed } from "./types.d.ts" */

import { findMagnitude, Fraction } from "../interpreter/fractions.js";
import { formatDigits } from "./printing.js";
import { countExactPlaces, parseWritten, toPlaces } from "../interpreter/rounding.js";
import { attempt, Fault, Measure } from "../interpreter/values.js";
import { findDimension, makeUnit, raiseFactors } from "./units.js";

// Digits in groups are read only where the marks leave no doubt: 1 500, 1'500, 1.500,5 and 1,500,000.
const GROUPED = /^[1-9]\d{0,2}(?:(?:[ '’]\d{3})+(?:[.,]\d+)?|(?:\.\d{3})+,\d+|(?:,\d{3})+\.\d+)$/;
const WHOLE_GROUPS = /^[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})+$/;
const DOUBTFUL = /^[1-9]\d{0,2}[.,]\d{3}$/;
const AMOUNT = /^([-+]?) ?((?:[\d.,]|['’](?=\d)| (?=\d{3}(?!\d)))+)(?:[eE]([-+]?\d{1,3}))? ?(.*)$/;
const MARKS = new Map([['"', "in"], ["″", "in"], ["”", "in"], ["“", "in"], ["''", "in"], ["'", "ft"], ["′", "ft"], [
  "’",
  "ft",
]]);
const ZERO_CELSIUS = new Fraction(27315n, 100n);

/** @param {string} text @param {Program} program @returns {Factors | undefined} */
function readFactors(text, program) {
  const find = (/** @type {string} */ name) => program.spellings.find(([spelling]) => spelling === name)?.[1];
  const whole = find(text);
  if (whole) return whole;
  /** @type {Factors} */
  const factors = [];
  for (const [place, part] of text.split("/").map((each) => each.trim()).entries()) {
    const pieces = part.replace(/^\((.*)\)$/, "$1").split(/ ?[·*⋅] ?| /);
    if (!place && /^1?$/.test(part)) continue;
    if (place && pieces.length > 1 && part[0] !== "(") return;
    for (const piece of pieces) {
      const [, name, size = "1"] = /^(.*?)(?:\^?(-?[1-9]))?$/.exec(
        piece.replace(/[⁻¹²³⁴-⁹]+/, (raised) => raised.normalize("NFKC")).replace("−", "-"),
      ) ?? [];
      const own = find(name);
      // Nm² does not say what is raised, and a temperature is no factor.
      if (!own || own.length > 1 && size !== "1" || makeUnit(own).isTemperature) {
        return;
      }
      factors.push(...raiseFactors(own, new Fraction(BigInt(size) * (place ? -1n : 1n))));
    }
  }
  return factors.length && factors.length < 9 ? factors : undefined;
}

/** What a reader may have meant by a unit that does not fit. It is only offered, as mv may be mV or MV.
 * @param {Written} number @param {string} text @param {Unit} bare @param {Program} program */
function listMeant(number, text, bare, program) {
  const fold = (/** @type {string} */ each) => each.normalize("NFKC").toLowerCase().replace(/[°δ\s·*^]/g, "");
  const typed = fold(MARKS.get(text) ?? text);
  if (bare.isTemperature && ["k", "kelvin"].includes(typed)) {
    const celsius = number.value.minus(ZERO_CELSIUS);
    return [`${formatDigits(toPlaces(celsius, countExactPlaces(celsius) ?? 0), program)}\u00a0°C`];
  }
  const units = program.spellings.filter(([spelling]) => fold(spelling) === typed).map(([, own]) => makeUnit(own));
  const symbols = units.filter((unit) => findDimension(unit) === findDimension(bare)).map(({ symbol }) => symbol);
  return [...new Set(symbols)].map((symbol) => `${formatDigits(number, program)}\u00a0${symbol}`);
}

/** @param {string} typed @param {Unit} bare The unit of a number that has none. @param {Program} program */
function readAmount(typed, bare, program) {
  const plain = typed.replace(/\s+/g, " ").replace(/[−–]/g, "-").replace("\u03bc", "µ").replace("\u2126", "Ω").replace(
    "º",
    "°",
  );
  const [, sign, marked = "", exponent, rest] = AMOUNT.exec(plain) ?? [];
  const { decimal } = program.numbers;
  let digits = marked.replace(",", "."), note;
  if (WHOLE_GROUPS.test(marked)) digits = marked.replace(/\D/g, "");
  else if (GROUPED.test(marked)) digits = marked.replace(/[ '’]|[.,](?=.*[.,])/g, "").replace(",", ".");
  else if (DOUBTFUL.test(marked)) {
    const value = sign + digits.replace(/\.?0+$/, "").replace(".", decimal);
    if (!marked.includes(decimal)) {
      throw new Fault("ambiguous", { text: typed, decimal: value, whole: sign + digits.replace(".", "") });
    }
    note = new Fault("decimal", { text: typed, value });
  }
  // A decimal sign at the end is a number that is still being typed.
  if (!/^(\d+\.?\d*|\.\d+)$/.test(digits) || digits.replace(".", "").length > 30) {
    throw new Fault("number", { text: typed });
  }
  const number = parseWritten(sign + digits.replace(/^\./, "0.").replace(/\.$/, "") + (exponent ? `e${exponent}` : ""));
  if (
    Math.abs(number.value.n ? findMagnitude(number.value) : number.exponent ?? 0) > 30 ||
    /^(?!1\/\D)\/?[-+\d]/.test(rest)
  ) {
    throw new Fault("number", { text: typed });
  }
  const factors = rest ? readFactors(rest, program) : bare.factors;
  if (!factors || findDimension({ factors }) !== findDimension(bare)) {
    throw new Fault("unit", { text: rest, unit: bare.symbol, meant: listMeant(number, rest, bare, program) });
  }
  const unit = rest ? makeUnit(factors) : bare;
  return { value: new Measure(number, unit.symbol === bare.symbol ? bare : unit), note };
}

/** An order code spells its numbers in the source's units, whatever the edition. @param {Input} input @param {Program} program */
export function findFieldUnit(input, program) {
  return !program.pattern && program.display.get(input.unit.symbol)?.unit || input.unit;
}

/** @param {Input} input @returns {Map<string, Value> | undefined} */
export function listChoices(input) {
  return input.table?.rows ?? (input.values && new Map(input.values.map(([text]) => [text, text])));
}

/** The values in one field or its rows: none if it is empty. Adds to `notes` what a reader should check.
 * @param {Input} input @param {Typed} typed @param {Program} program @param {Fault[]} notes @returns {Value[] | Fault} */
export function readField(input, typed, program, notes) {
  const choices = listChoices(input), given = Object.hasOwn(typed, input.name) ? typed[input.name] : undefined;
  const texts = [given ?? []].flat().map((text) => choices?.has(text) ? text : text.trim());
  if (texts.every((text) => !text && !choices?.has(text))) return [];
  const values = texts.map((text, place) => {
    const where = { name: input.name, label: input.label, isInput: true, place: input.many ? place : undefined };
    const value = attempt(() => {
      if (place && !input.many) throw new Fault("twice", { text });
      if (choices?.has(text)) return /** @type {Value} */ (choices.get(text));
      if (!text || choices) throw text ? new Fault("choice", { text }) : new Fault("required");
      if (input.kind !== "number") return text;
      // A start value that was rounded for its field is still the one that the printed example has.
      const start = [input.start[place], ...input.start].find((each) => each?.[0] === text);
      if (start) return start[1];
      const { value, note } = readAmount(text, findFieldUnit(input, program), program);
      if (note) notes.push(note.at(where));
      return value.unit.symbol === input.unit.symbol ? new Measure(value.number, input.unit) : value;
    });
    return value instanceof Fault ? value.at(where) : value;
  });
  return values.find((value) => value instanceof Fault) ?? values;
}

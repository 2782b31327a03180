// Writes values and faults in the page's language, as language/numbers.py and typeset/writer.py do.
/** @import { NumberStyle, Rich, Table, Type, Unit, Value, Written } from "../interpreter/types.d.ts" */
/** @import { Fault as PrintedFault, Program } from "./types.d.ts" */
/** @import { Measure } from "../interpreter/values.js" */

import { roundForPrint } from "../interpreter/amounts.js";
import { convertRange } from "../interpreter/bounds.js";
import { convertForEdition } from "./editions.js";
import { Fraction } from "../interpreter/fractions.js";
import { Fault, Named, Range } from "../interpreter/values.js";
import { toSuperscript } from "./units.js";

const THIN = "\u202f";

/** @param {string} text */
export const escapeText = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
/** @param {string} text @returns {Rich} */
export const toRich = (text) => ({ html: escapeText(text), text });

/** @param {Rich[]} parts @param {string} separator @returns {Rich} */
export function joinRich(parts, separator) {
  const there = parts.filter((part) => part.html);
  return { html: there.map((part) => part.html).join(separator), text: there.map((part) => part.text).join(separator) };
}

/** @param {Written} number @param {NumberStyle} style */
export function formatNumber({ sign, whole, decimals, exponent }, style) {
  const groups = [];
  if (whole.length >= style.groupedFrom && whole[0] !== "0") {
    for (let size = style.grouping[0]; whole.length > size; size = style.grouping[1]) {
      groups.unshift(whole.slice(-size));
      whole = whole.slice(0, -size);
    }
  }
  return (sign === "-" ? style.minus : sign) + [whole, ...groups].join(style.group) +
    (decimals && style.decimal + decimals) +
    (exponent === null ? "" : `${THIN}·${THIN}10${toSuperscript(`${exponent}`)}`);
}

/** As a reader would type it. @param {Written} number @param {Program} program */
export function formatDigits({ sign, whole, decimals, exponent }, program) {
  return sign + whole + (decimals && program.numbers.decimal + decimals) + (exponent === null ? "" : `e${exponent}`);
}

/** Without its unit. @param {Range} span @param {NumberStyle} style */
export function formatRange(span, style) {
  const [low, high] = [span.low, span.high].map((end) => end && formatNumber(end.number, style));
  if (span.low && span.high && !span.lowOpen && !span.highOpen) {
    return span.low.number.sign || span.high.number.sign ? `${low}${THIN}…${THIN}${high}` : `${low}–${high}`;
  }
  return [low && (span.lowOpen ? ">" : "≥") + THIN + low, high && (span.highOpen ? "<" : "≤") + THIN + high]
    .filter(Boolean).join("\u00a0");
}

/** As it follows a number: min⁻¹ for 1/min. @param {string} symbol */
export function formatUnit(symbol) {
  if (!symbol.startsWith("1/")) return symbol;
  return symbol.slice(2).replace(/^\((.*)\)$/, "$1").split("·")
    .map((factor) => factor.replace(/[⁰¹²³⁴-⁹]*$/, (size) => `⁻${size || "¹"}`)).join("·");
}

/** Without its unit. @param {Measure} value @param {NumberStyle} style */
function writeMeasure({ number, fit, deviation, deviationOnly }, style) {
  const size = toRich(formatNumber(number, style) + (fit && THIN + fit));
  if (!deviation) return size;
  const [upper, lower] = [deviation.upper, deviation.lower].map((offset) => formatNumber(offset, style));
  const offsets = deviation.upper.value.plus(deviation.lower.value).n
    ? { html: `<span class="stack">${escapeText(upper)} <br>${escapeText(lower)}</span>`, text: `${upper}/${lower}` }
    : toRich(`±${upper.replace("+", "")}`);
  return deviationOnly ? offsets : joinRich([size, offsets], THIN);
}

/** With its currency. Nothing for another unit. @param {Measure | Range} amount @param {NumberStyle["money"]} style */
function writeMoney(amount, style) {
  const { symbol } = amount.unit, [currency] = symbol.split("/");
  const places = style?.places.find(([own]) => own === currency)?.[1];
  if (!style || places === undefined) return undefined;
  /** @param {Measure} end @returns {Measure} */
  const pad = (end) => {
    const { decimals, exponent } = end.number;
    const number = { ...end.number, decimals: decimals && exponent === null ? decimals.padEnd(places, "0") : decimals };
    return Object.assign(Object.create(end), { number });
  };
  const bare = amount instanceof Range
    ? formatRange(
      Object.assign(Object.create(amount), {
        low: amount.low && pad(amount.low),
        high: amount.high && pad(amount.high),
      }),
      style,
    )
    : writeMeasure(pad(amount), style).text;
  if (!style.leads) return toRich(bare + style.gap + symbol);
  const lead = currency + (/^[A-Z]+$/.test(currency) ? "\u00a0" : style.gap);
  return toRich(bare.replace(/[0-9]/, (digit) => lead + digit) + symbol.slice(currency.length));
}

/** @param {Value} value @param {Pick<Type, "kind" | "unit">} type @param {Program} program @returns {Rich} */
export function writeValue(value, type, program) {
  const { numbers, words } = program;
  if (typeof value === "boolean") return toRich(value ? words.yes : words.no);
  if (typeof value === "string") return toRich(value.replaceAll("⌀", "Ø").replaceAll("\u22c5", "·"));
  if (value instanceof Named) return value.shown;
  if (value instanceof Fault) return toRich("–");
  if (Array.isArray(value)) {
    const separator = type.kind === "number" ? numbers.separator : ",";
    return joinRich(value.map((element) => writeValue(element, type, program)), `${separator} `);
  }
  const amount = value instanceof Fraction ? roundForPrint(value, type.unit) : value, { symbol } = amount.unit;
  const bare = amount instanceof Range ? toRich(formatRange(amount, numbers)) : writeMeasure(amount, numbers);
  const { html, text } = writeMoney(amount, numbers.money) ??
    joinRich([bare, toRich(formatUnit(symbol))], symbol === "°" ? "" : THIN);
  return { html: `<span class="whole">${html}</span>`, text };
}

/** A limit rounds inward, so that a reader who types what is printed keeps to it.
 * @param {Value} value @param {Unit} unit @param {boolean} isLow @param {Program} program */
function roundLimit(value, unit, isLow, program) {
  const end = roundForPrint(value, unit), span = new Range(isLow ? end : undefined, isLow ? undefined : end, unit);
  const target = program.display.get(unit.symbol) ?? (end.isWritten ? undefined : { unit, rounding: {} });
  const { low, high } = target ? convertRange(span, target) : span;
  return low ?? high ?? end;
}

/** @param {Fault} fault @param {Program} program @returns {PrintedFault} */
export function printFault({ kind, where, operands: { shownIn, wanted, meant, ...operands } }, program) {
  // The fields of an order code keep the source's units, and so do their faults.
  if (program.pattern && where?.isInput) program = { ...program, display: new Map() };
  /** @param {string} name @param {unknown} operand @returns {string} */
  function print(name, operand, unit = /** @type {Unit} */ (shownIn)) {
    if (name === "table") return /** @type {Table} */ (operand).title.text;
    if (name === "keys") {
      const keys = /** @type {[Value, Unit][]} */ (operand);
      return keys.map((key) => print("value", ...key)).join(`${program.numbers.separator} `);
    }
    if (typeof operand === "number" || typeof operand === "string") return `${operand}`;
    let value = /** @type {Value} */ (operand);
    if (name !== "value") value = roundLimit(value, unit, name === "low" || kind === "below", program);
    else value = convertForEdition(value instanceof Fraction ? roundForPrint(value, unit) : value, program.display);
    return writeValue(value, { kind: "number", unit }, program).text;
  }
  return {
    kind,
    name: where?.name ?? null,
    place: where?.place,
    isInput: where?.isInput ?? false,
    label: where?.label.html ?? "",
    operands: Object.fromEntries(Object.entries(operands).map(([name, operand]) => [name, print(name, operand)])),
    wanted: /** @type {PrintedFault["wanted"]} */ (wanted),
    meant: /** @type {PrintedFault["meant"]} */ (meant),
  };
}

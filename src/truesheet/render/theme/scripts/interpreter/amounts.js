// Gives a value the unit and digits with which it is printed, as resolve/amounts.py and sums.py do.
/** @import { Rounding, Term, Type, Unit, Value, Values } from "./types.d.ts" */

import { convertRange } from "./bounds.js";
import { tryEvaluating } from "./expressions.js";
import { findMagnitude, Fraction, HALF, ONE, powerOfTen } from "./fractions.js";
import { applyRounding, countExactPlaces, countPlaces, findPlaces, isChosen, roundTo, toPlaces } from "./rounding.js";
import { asList, asNumber, Fault, fromBase, Measure, raiseIfFault, Range, toBase } from "./values.js";

/** @param {Fraction} ratio */
export const isPowerOfTen = (ratio) => ratio.equals(powerOfTen(findMagnitude(ratio)));
/** @param {Value} value */
export const isNumber = (value) => value instanceof Fraction || value instanceof Measure;
/** @param {Value} value */
const listElements = (value) => asList(value).filter((each) => !(each instanceof Fault));

/** With no digit lost, if that can be done. @param {Measure} value @param {Unit} unit */
function convertExactly(value, unit) {
  const exact = fromBase(value.base, unit), needed = countExactPlaces(exact), ratio = value.unit.scale.over(unit.scale);
  if (needed === null || !value.isWritten) return;
  const own = countPlaces(value.number), kept = isPowerOfTen(ratio) ? Math.min(own, own - findMagnitude(ratio)) : 0;
  const [upper, lower] = [value.deviation?.upper, value.deviation?.lower].map((offset) => {
    const size = offset?.value.times(ratio), places = size ? countExactPlaces(size) : null;
    return offset && size && places !== null ? { ...toPlaces(size, places), sign: offset.sign } : undefined;
  });
  return new Measure(toPlaces(exact, Math.max(needed, kept)), unit, value.base)
    .with({ deviation: upper && lower && { upper, lower }, deviationOnly: value.deviationOnly });
}

/** A cell keeps its digits unless a rounding is chosen. @param {Value} value @param {Unit} unit @param {Rounding} rounding */
export function roundForPrint(value, unit, rounding = {}) {
  const base = asNumber(value);
  return value instanceof Measure && !isChosen(rounding) &&
      (value.unit.symbol === unit.symbol ? value : convertExactly(value, unit)) ||
    new Measure(applyRounding(fromBase(base, unit), rounding), unit, base, rounding.direction);
}

/** An input that was given in another unit gets as many digits as it had, unless a few more are exact.
 * @param {Value} value @param {Unit} unit */
export function matchDigits(value, unit) {
  if (!(value instanceof Measure) || value.unit.symbol === unit.symbol || value.deviation || !value.isWritten) {
    return value;
  }
  const digits = Math.max(4, (value.number.whole + value.number.decimals).replace(/^0+/, "").length);
  const exact = fromBase(value.base, unit);
  if (roundTo(exact, findPlaces(exact, { digits: digits + 3 })).equals(exact)) return value;
  return new Measure(applyRounding(exact, { digits }), unit, value.base);
}

/** A fault in a list is raised. @param {Value} value @param {Type} type @param {Rounding} rounding @returns {Value} */
export function makePrintable(value, type, rounding = {}) {
  if (Array.isArray(value)) return value.map((element) => makePrintable(raiseIfFault(element), type, rounding));
  if (!(value instanceof Range)) return type.kind === "number" ? roundForPrint(value, type.unit, rounding) : value;
  const span = value.map((end) => roundForPrint(end, type.unit, rounding), type.unit);
  const isWider = [span.low, span.high].some((end, at) =>
    end && toBase(end.number.value, type.unit).compare(end.base) === (at ? 1 : -1)
  );
  return isWider ? convertRange(value, { unit: type.unit, rounding }) : span;
}

/** Whether it only counts, and adds written numbers, their whole multiples or their halves.
 * @param {Term} term @param {Values} values @param {Unit} unit @returns {boolean} */
function isSum(term, values, unit) {
  const list = (/** @type {Term} */ part) => listElements(tryEvaluating(part, values));
  const sums = (/** @type {Term} */ part) => isSum(part, values, unit);
  const { op, parts } = term;
  if (["count", "floor", "ceil", "round"].includes(op)) return true;
  if (["sum", "min", "max", "abs", "list", "negate", "add"].includes(op)) return parts.every(sums);
  if (op === "choice") return [...new Set(list(parts[1]))].every((holds) => sums(parts[holds ? 0 : 2]));
  if (op === "multiply") {
    const rest = parts.map((part, at) => ({ part, divides: term.names[at - 1] === "/" })).filter(({ part, divides }) =>
      !part.unit.isPure || !list(part).map(asNumber).every((x) => divides ? x.times(HALF).equals(ONE) : x.isWhole)
    );
    return rest.length < 2 && rest.every(({ part, divides }) => !divides && sums(part));
  }
  return ["literal", "name", "field", "end"].includes(op) &&
    list(term).every((x) =>
      x instanceof Measure && x.isWritten && (!x.base.n || isPowerOfTen(x.unit.scale.over(unit.scale)))
    );
}

/** Prints what a formula gave. A sum keeps all its digits, unless a rounding is chosen.
 * @param {Value} value @param {Type} type @param {Rounding} rounding @param {Term} term @param {Values} values */
export function chooseDigits(value, type, rounding, term, values) {
  const keepsAll = !isChosen(rounding) &&
    asList(value).filter(isNumber).map((each) => fromBase(asNumber(each), type.unit))
      .some((x) => countExactPlaces(x) !== null && !roundTo(x, findPlaces(x, rounding)).equals(x)) &&
    isSum(term, values, type.unit);
  return makePrintable(value, type, { ...rounding, keepsAll });
}

// Chooses the digits of a line, so that its printed operands give its printed result, as typeset/precision.py does.
/** @import { Direction, Unit, Value, Values, Written } from "../interpreter/types.d.ts" */
/** @import { Substitution } from "./substitution.js" */

import { isNumber } from "../interpreter/amounts.js";
import { tryEvaluating, walkTerms } from "../interpreter/expressions.js";
import { Fraction, powerOfTen, settle } from "../interpreter/fractions.js";
import { applyRounding, countPlaces } from "../interpreter/rounding.js";
import { asNumber, Fault, fromBase, Measure, Range, toBase } from "../interpreter/values.js";
import { isSame } from "./substitution.js";

// Beyond these, a value sits right on a jump, as 3 · 1/3 does for floor.
const READABLE_DIGITS = 8;
const MOST_DIGITS = 30;
const LARGEST_ERROR = new Fraction(1n, 100n);

/** @param {Fraction} a @param {Fraction} b */
const findGap = (a, b) => a.minus(b).abs();

/** The significant ones. Zeros before the decimal sign may only fill up. @param {Written} number */
export function countDigits({ whole, decimals }) {
  return (decimals ? whole + decimals : whole.replace(/0+$/, "")).replace(/^0+/, "").length;
}

/** @param {Fraction} value @param {number} digits @param {Direction} [direction] */
export function roundWithoutPadding(value, digits, direction) {
  const rounded = applyRounding(value, { digits, direction });
  return rounded.value.equals(settle(value)) ? applyRounding(value, { keepsAll: true }) : rounded;
}

/** To less than one unit of the last digit that is not a filling zero. @param {Fraction} base @param {Measure} result */
function agrees(base, result) {
  const [found, exact] = [base, result.base].map((value) => settle(fromBase(value, result.unit)));
  let power = -countPlaces(result.number);
  while (findGap(exact, result.number.value).compare(powerOfTen(power)) >= 0) power++;
  return findGap(found, result.number.value).compare(powerOfTen(power)) < 0 &&
    findGap(found, exact).compare(LARGEST_ERROR.times(exact.n ? exact.abs() : powerOfTen(power))) <= 0;
}

/** @param {Value} value @param {(amount: Measure) => Measure} change */
function changeAmounts(value, change) {
  return value instanceof Range ? value.map(change) : value instanceof Measure ? change(value) : value;
}

/** @param {Values} operands @param {(value: Value) => Value} change @returns {Values} */
export const mapOperands = (operands, change) => new Map([...operands].map(([name, value]) => [name, change(value)]));

/** With nothing but their printed digits. @param {Values} operands */
export function readPrinted(operands) {
  return mapOperands(operands, (value) => changeAmounts(value, ({ number, unit }) => new Measure(number, unit)));
}

/** @param {Value} value @param {number} digits @param {Direction} direction */
function lengthen(value, digits, direction = "half") {
  return changeAmounts(value, (amount) => {
    if (amount.isWritten) return amount;
    const exact = settle(fromBase(amount.base, amount.unit)), isHalf = direction === "half";
    // Other digits in the same places would look like another value.
    if (exact.equals(amount.number.value) || digits < countDigits(amount.number) + +isHalf) return amount;
    const number = roundWithoutPadding(exact, digits, direction);
    const isCloser = findGap(number.value, exact).compare(findGap(amount.number.value, exact)) < 0;
    return isCloser || !isHalf ? amount.with({ number }) : amount;
  });
}

/** Ever more digits. On a jump, the last digit of one operand may have to lean to the right side. @param {Values} operands */
function* listAttempts(operands) {
  const lengthenAll = (/** @type {number} */ digits) => mapOperands(operands, (value) => lengthen(value, digits));
  yield operands;
  for (let digits = 2; digits <= READABLE_DIGITS; digits++) yield lengthenAll(digits);
  for (let digits = 4; digits <= READABLE_DIGITS; digits++) {
    const longer = lengthenAll(digits);
    for (const [name, value] of operands) {
      if (!(value instanceof Measure) || value.isWritten) continue;
      yield new Map(longer).set(name, lengthen(value, digits, "up"));
      yield new Map(longer).set(name, lengthen(value, digits, "down"));
    }
  }
  for (let digits = READABLE_DIGITS + 1; digits <= MOST_DIGITS; digits++) yield lengthenAll(digits);
}

/** An operand is best recognised with the digits that it had further up.
 * @param {Values} found @param {Values} original @param {(operands: Values) => boolean} holds */
function dropSpareDigits(found, original, holds) {
  for (const [name, value] of original) {
    const shorter = new Map(found).set(name, value);
    if (!isSame(found.get(name), value) && holds(shorter)) found = shorter;
  }
  return found;
}

/** The printed operands then give each result, and each comparison, floor, ceil and round goes as computed.
 * @param {Substitution} line @param {Measure[]} results @returns {Substitution} */
export function addNeededDigits(line, results) {
  const jumps = walkTerms(line.term).filter(({ op }) => ["floor", "ceil", "round", "compare"].includes(op))
    .map((term) => ({ term, found: tryEvaluating(term, line.operands) })).filter(({ found }) =>
      !(found instanceof Fault)
    );
  /** @param {Values} operands */
  function givesResults(operands) {
    const found = results.length > 0 && tryEvaluating(line.term, readPrinted(operands));
    return results.every((result) => isNumber(found) && agrees(asNumber(found), result));
  }
  /** @param {Values} operands */
  function isRight(operands) {
    const printed = readPrinted(operands);
    return jumps.every(({ term, found }) => isSame(tryEvaluating(term, printed), found)) && givesResults(operands);
  }
  for (const holds of [isRight, givesResults]) {
    for (const operands of listAttempts(line.operands)) {
      if (holds(operands)) return { ...line, operands: dropSpareDigits(operands, line.operands, holds) };
    }
  }
  return line;
}

/** The same value in another unit, with the fewest digits from which the result follows.
 * @param {Measure} result @param {Unit} unit */
export function convertResult(result, unit) {
  for (let digits = Math.max(countDigits(result.number), 3);; digits++) {
    const number = roundWithoutPadding(fromBase(result.base, unit), digits);
    if (digits >= MOST_DIGITS - 1 || agrees(toBase(number.value, unit), result)) {
      return new Measure(number, unit, result.base);
    }
  }
}

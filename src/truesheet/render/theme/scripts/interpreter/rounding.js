// From an exact value to the digits that are printed, as in quantities/rounding.py.
/** @import { Direction, Rounding, Written } from "./types.d.ts" */

import { findMagnitude, Fraction, HALF, powerOfTen, settle } from "./fractions.js";

/** @param {string} text Such as -1.50e3. @returns {Written} */
export function parseWritten(text) {
  const [, sign, whole, decimals = "", power] = /^([-+]?)(\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/.exec(text) ?? [];
  const value = new Fraction(BigInt(sign + whole + decimals)).times(powerOfTen(+(power ?? 0) - decimals.length));
  return { sign, whole, decimals, exponent: power ? +power : null, value };
}

/** The position of the last written digit. @param {Written} number */
export const countPlaces = (number) => number.decimals.length - (number.exponent ?? 0);
/** @param {Rounding} rounding */
export const isChosen = (rounding) => rounding.decimals !== undefined || rounding.digits !== undefined;

/** @param {Fraction} value @param {number} places @param {Direction} direction Counts from zero. */
export function roundTo(value, places, direction = "half") {
  const scaled = settle(value).abs().times(powerOfTen(places));
  const units = direction === "up"
    ? -scaled.negate().floor()
    : (direction === "half" ? scaled.plus(HALF) : scaled).floor();
  return new Fraction(value.n < 0n ? -units : units).times(powerOfTen(-places));
}

/** @param {Fraction} exact @param {number} places @param {Direction} [direction] @returns {Written} */
export function toPlaces(exact, places, direction) {
  const value = roundTo(exact, places, direction), shown = Math.max(places, 0);
  const digits = `${value.abs().times(powerOfTen(shown)).floor()}`.padStart(shown + 1, "0");
  const point = digits.length - shown, sign = value.n < 0n ? "-" : "";
  return { sign, whole: digits.slice(0, point), decimals: digits.slice(point), exponent: null, value };
}

/** The fewest decimals that write it; null if they never end. @param {Fraction} value */
export function countExactPlaces(value) {
  let rest = value.reduce().d;
  const counts = [2n, 5n].map((prime) => {
    let count = 0;
    for (; !(rest % prime); rest /= prime) count++;
    return count;
  });
  return rest === 1n ? Math.max(...counts) : null;
}

/** The position of the last digit that is kept. @param {Fraction} value @param {Rounding} rounding */
export function findPlaces(value, { decimals, digits = 4, direction, keepsAll }) {
  // Rounding may carry into a new digit.
  return decimals ?? (keepsAll ? countExactPlaces(value) : null) ??
    digits - 1 - findMagnitude(roundTo(value, digits - 1 - findMagnitude(value), direction));
}

/** @param {Fraction} value @param {Rounding} rounding @returns {Written} */
export function applyRounding(value, rounding) {
  value = settle(value);
  const places = findPlaces(value, rounding), rounded = roundTo(value, places, rounding.direction);
  const exponent = findMagnitude(rounded);
  if (rounding.decimals === undefined && (exponent < -6 || exponent >= 12)) {
    return { ...applyRounding(value.over(powerOfTen(exponent)), rounding), exponent, value: rounded };
  }
  return toPlaces(rounded, !isChosen(rounding) && rounded.equals(value) ? countExactPlaces(value) ?? 0 : places);
}

// Rounds bounds inward, as quantities/display.py does.
/** @import { Conversion, Direction, Written } from "./types.d.ts" */
/** @import { Range } from "./values.js" */

import { findMagnitude, Fraction, HALF, settle } from "./fractions.js";
import { countPlaces, findPlaces, roundTo, toPlaces } from "./rounding.js";
import { fromBase, Measure } from "./values.js";

const MOST_LOST = new Fraction(1n, 20n);

/** @param {Fraction} value @param {boolean} up */
const findDirection = (value, up) => up === value.n > 0n ? "up" : "down";
/** @param {Fraction} value @param {number} places @param {boolean} up */
export const roundToward = (value, places, up) => toPlaces(value, places, findDirection(value, up));
/** @param {Conversion} target @param {Direction} direction */
export const withDirection = (target, direction = "half") =>
  direction === "half" ? target : { ...target, rounding: { ...target.rounding, direction } };
/** How their distance compares with half of the band. @param {Written[]} ends @param {Fraction} low @param {Fraction} high */
export const compareWithHalf = (ends, low, high) =>
  ends[1].value.minus(ends[0].value).compare(high.minus(low).times(HALF));

/** With more decimals where a small value would lose too much. @param {Conversion} target @param {Fraction} exact */
export function fitRounding({ unit, rounding }, exact) {
  let decimals = rounding.decimals;
  if (decimals === undefined || unit.isTemperature) return rounding;
  exact = settle(exact);
  const most = exact.abs().times(MOST_LOST);
  while (roundTo(exact, decimals, rounding.direction).minus(exact).abs().compare(most) > 0) decimals++;
  return { ...rounding, decimals };
}

/** @param {Fraction} low @param {Fraction} high @param {number} places */
export function roundInward(low, high, places) {
  const sizes = [low, high, high.minus(low).times(HALF)].filter((size) => size.n);
  places = Math.max(places, ...sizes.map((size) => -findMagnitude(size)));
  if (low.equals(high)) return [toPlaces(low, places), toPlaces(high, places)];
  for (;; places++) {
    const ends = [roundToward(low, places, true), roundToward(high, places, false)];
    if (compareWithHalf(ends, low, high) >= 0) return ends;
  }
}

/** Its ends round inward, so that it never allows more than the source does. @param {Range} span @param {Conversion} target */
export function convertRange(span, target) {
  const exact = [span.low, span.high].flatMap((end) => end ? fromBase(end.base, target.unit) : []);
  const isUp = (/** @type {number} */ at) => !at && !!span.low;
  let places = exact.map((x, at) => findPlaces(x, fitRounding(withDirection(target, findDirection(x, isUp(at))), x)));
  if (target.rounding.decimals !== undefined) places = places.map(() => Math.max(...places));
  let numbers = exact.map((x, at) => roundToward(x, places[at], isUp(at)));
  if (exact[1] && compareWithHalf(numbers, exact[0], exact[1]) <= 0) {
    numbers = roundInward(exact[0], exact[1], Math.max(...numbers.map(countPlaces)));
  }
  return span.map(
    (end, isLow) => new Measure(numbers[isLow ? 0 : numbers.length - 1], target.unit, end.base),
    target.unit,
  );
}

// Values in the units in which an edition prints them, as in quantities/display.py.
/** @import { Conversion, Deviation, Direction, Display, Outcome, Rounding, Value } from "../interpreter/types.d.ts" */
/** @import { Fraction } from "../interpreter/fractions.js" */

import {
  compareWithHalf,
  convertRange,
  fitRounding,
  roundInward,
  roundToward,
  withDirection,
} from "../interpreter/bounds.js";
import { ZERO } from "../interpreter/fractions.js";
import { applyRounding, findPlaces, toPlaces } from "../interpreter/rounding.js";
import { asText, fromBase, Measure, Named, Range } from "../interpreter/values.js";

/** @param {Fraction} low @param {Fraction} high @param {Deviation} like @param {Rounding} rounding */
function roundDeviation(low, high, like, rounding) {
  const places = findPlaces(low.abs().compare(high.abs()) > 0 ? low.abs() : high.abs(), rounding);
  const [lower, upper] = roundInward(low, high, places).map((offset, place) => {
    const { value, sign } = place ? like.upper : like.lower, size = offset.value.n;
    return size ? { ...offset, sign: size * value.n > 0n ? sign : size > 0n ? "+" : "-" } : toPlaces(ZERO, 0);
  });
  return { lower, upper };
}

/** The deviations count from the printed value, which gains places until half the band is left.
 * @param {Fraction} exact @param {Fraction[]} offsets @param {Deviation} like @param {Conversion} target */
function keepWithinTolerance(exact, offsets, like, target) {
  const [low, high] = offsets.map((offset) => exact.plus(offset)), [isLow, isHigh] = offsets.map(({ n }) => !n);
  const first = findPlaces(exact, fitRounding(target, exact));
  for (let places = first; low.compare(high) < 0 && places <= Math.max(first, 0) + 100; places++) {
    const number = isLow || isHigh ? roundToward(exact, places, isLow) : toPlaces(exact, places);
    let below = isLow ? ZERO : low.minus(number.value), above = isHigh ? ZERO : high.minus(number.value);
    if (!offsets[0].plus(offsets[1]).n) {
      above = below.negate().compare(above) < 0 ? below.negate() : above;
      below = above.negate();
    }
    const deviation = below.compare(above) < 0 && roundDeviation(below, above, like, target.rounding);
    if (deviation && compareWithHalf([deviation.lower, deviation.upper], low, high) >= 0) return { number, deviation };
  }
}

/** @param {Value} value @param {Display} display @param {Direction} [direction] Of the step that gave it. @returns {Value} */
export function convertForEdition(value, display, direction) {
  if (Array.isArray(value)) return value.map((element) => convertForEdition(element, display, direction));
  if (!(value instanceof Measure || value instanceof Range)) return value;
  let target = display.get(value.unit.symbol);
  if (!target) return value;
  target = withDirection(target, direction);
  if (value instanceof Range) return convertRange(value, target);
  const { unit } = target, { base, deviation, deviationOnly } = value, exact = fromBase(base, unit);
  if (value.fit && unit.symbol === value.unit.symbol) return value;
  const own = withDirection(target, value.direction), number = applyRounding(exact, fitRounding(own, exact));
  if (!deviation) return new Measure(number, unit, base, own.rounding.direction);
  const offsets = [deviation.lower, deviation.upper].map((offset) =>
    offset.value.times(value.unit.scale).over(unit.scale)
  );
  return new Measure(number, unit, base).with(
    !deviationOnly && keepWithinTolerance(exact, offsets, deviation, own) ||
      { deviation: roundDeviation(offsets[0], offsets[1], deviation, target.rounding), deviationOnly },
  );
}

/** @param {Outcome} outcome @param {Display} display @returns {Outcome} */
export function convertOutcome(outcome, display) {
  const calls = new Map([...outcome.calls].map(([name, call]) => [name, convertOutcome(call, display)]));
  const values = new Map([...outcome.values].map(([key, value]) => {
    const step = outcome.calculation.steps.find((each) => each.name === key);
    if (step?.calculation) return [key, new Named(asText(value), step.label, calls.get(key)?.values)];
    return [key, convertForEdition(value, display, step?.rounding.direction)];
  }));
  return { ...outcome, values, calls };
}

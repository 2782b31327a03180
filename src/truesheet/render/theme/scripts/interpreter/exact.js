// The operations that can fail, or leave the rational numbers. As in quantities/exact.py, those keep 50 digits.

import { compareSettled, cutToDigits, estimateBits, Fraction, HALF, ONE, settle, ZERO } from "./fractions.js";
import { Fault } from "./values.js";

const MOST_BITS = 10000;
const TOO_LARGE = 1n << BigInt(MOST_BITS), LARGE = 1n << 2000n;
// Series are summed in fixed point, with so many bits.
const BITS = 256n, UNIT = 1n << BITS;
const PI = new Fraction(314159265358979323846264338327950288419716939937510582097494459n, 10n ** 62n);
const HALF_TURN = new Fraction(180n), RIGHT_ANGLE = new Fraction(90n);

/** @param {Fraction} value */
const toFixed = ({ n, d }) => (n << BITS) / d;
/** @param {Fraction} value */
const keep = (value) => cutToDigits(cutToDigits(value, 60), 50);

/** 1, and each further term made from the one before. @param {(term: bigint, place: bigint) => bigint} next */
function sumSeries(next) {
  let total = 0n;
  for (let term = UNIT, place = 1n; term; term = next(term, place++)) total += term;
  return total;
}

/** The logarithm of a value near 1. @param {Fraction} value */
function sumLogarithm(value) {
  const z = value.minus(ONE).over(value.plus(ONE)), square = toFixed(z) ** 2n >> BITS;
  const sum = sumSeries((term, k) => (term * square >> BITS) * (2n * k - 1n) / (2n * k + 1n));
  return z.times(new Fraction(2n * sum, UNIT));
}

const LN_2 = toFixed(sumLogarithm(new Fraction(2n)));

/** @param {bigint} fixed */
function findExponential(fixed) {
  const twos = new Fraction(fixed, LN_2).floor(), small = fixed - twos * LN_2 >> 12n;
  let result = sumSeries((term, k) => (term * small >> BITS) / k);
  for (let count = 0; count < 12; count++) result = result * result >> BITS;
  return twos < 0n ? new Fraction(result, UNIT << -twos) : new Fraction(result << twos, UNIT);
}

/** A double gives the first digits, and the series the rest. @param {Fraction} value */
function findLogarithm(value) {
  const twos = BigInt(estimateBits(value)), near = Number((value.n << BITS - twos) / value.d) / Number(UNIT);
  const guess = BigInt(Math.round(Math.log(near) * 2 ** 60)) * (UNIT >> 60n) + twos * LN_2;
  return guess + toFixed(sumLogarithm(new Fraction(toFixed(value.over(findExponential(guess))), UNIT)));
}

/** @param {Fraction} value */
function checkSize(value) {
  if (value.d < LARGE && value.abs().n < LARGE) return value;
  value = value.reduce();
  if (value.d >= TOO_LARGE || value.abs().n >= TOO_LARGE) throw new Fault("size");
  return value;
}

/** @param {Fraction} left @param {string} sign @param {Fraction} right @returns {Fraction} */
export function operate(left, sign, right) {
  if (sign === "/" && !right.n) throw new Fault("zero");
  if (sign === "*" || sign === "/") return checkSize(sign === "*" ? left.times(right) : left.over(right));
  const taken = sign === "-" ? right : right.negate(), total = left.minus(taken);
  // What is left of two long values that cancel is their error.
  return !compareSettled(left, taken) && total.isLong ? ZERO : checkSize(total);
}

/** @param {Fraction} base @param {Fraction} exponent */
export function power(base, exponent) {
  exponent = settle(exponent);
  if (exponent.abs().compare(new Fraction(100n)) > 0) throw new Fault("size");
  if (!base.n) return exponent.n < 0n ? operate(ONE, "/", base) : exponent.n ? ZERO : ONE;
  if (exponent.isWhole || Math.abs(estimateBits(base)) > 90) {
    base = base.reduce();
    const bits = BigInt(base.abs().n.toString(2).length - base.d.toString(2).length);
    if (exponent.times(new Fraction(bits)).abs().floor() > MOST_BITS) throw new Fault("size");
  }
  if (exponent.isWhole) {
    const isLong = base.isLong, { n, d } = isLong ? cutToDigits(base, 60) : base, times = exponent.abs().floor();
    const result = exponent.n < 0n ? new Fraction(d ** times, n ** times) : new Fraction(n ** times, d ** times);
    return checkSize(isLong ? keep(result) : result);
  }
  if (base.n < 0n) throw new Fault("domain");
  return checkSize(keep(findExponential(findLogarithm(base) * exponent.n / exponent.d)));
}

/** @param {Fraction} value */
export function logarithm(value) {
  if (value.n <= 0n) throw new Fault("domain");
  value = cutToDigits(value, 60);
  const isNearOne = value.minus(ONE).abs().compare(new Fraction(1n, 100n)) < 0;
  return keep(isNearOne ? sumLogarithm(value) : new Fraction(findLogarithm(value), UNIT));
}

/** @param {Fraction} degrees */
export function sine(degrees) {
  const halves = settle(degrees).over(HALF_TURN), whole = halves.plus(HALF).floor();
  const x = halves.minus(new Fraction(whole)).times(PI), square = toFixed(x.times(x));
  const sum = sumSeries((term, k) => -(term * square >> BITS) / (2n * k * (2n * k + 1n)));
  return keep(x.times(new Fraction(whole % 2n ? -sum : sum, UNIT)));
}

/** @param {Fraction} degrees */
export const cosine = (degrees) => sine(settle(degrees).plus(RIGHT_ANGLE));

/** @param {Fraction} degrees */
export function tangent(degrees) {
  const adjacent = cosine(degrees);
  if (!adjacent.n) throw new Fault("domain");
  return keep(sine(degrees).over(adjacent));
}

/** In degrees, by Euler's series. @param {Fraction} value */
export function arctangent(value) {
  const isSteep = value.abs().compare(ONE) > 0, x = isSteep ? ONE.over(value) : value;
  const lead = x.over(ONE.plus(x.times(x))), ratio = toFixed(lead.times(x));
  const sum = sumSeries((term, k) => (term * ratio >> BITS) * 2n * k / (2n * k + 1n));
  const angle = lead.times(new Fraction(180n * sum, UNIT)).over(PI);
  return keep(isSteep ? new Fraction(value.n < 0n ? -90n : 90n).minus(angle) : angle);
}

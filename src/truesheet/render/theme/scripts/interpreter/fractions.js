// Exact arithmetic. A fraction is reduced only where that matters, as it costs more than any operation.

const LONG = 1n << 135n;
const TENS = [1n];

export class Fraction {
  /** @param {bigint} n @param {bigint} d */
  constructor(n, d = 1n) {
    this.n = d < 0n ? -n : n;
    this.d = d < 0n ? -d : d;
  }
  /** @param {Fraction} other */
  plus({ n, d }) {
    return d === this.d ? new Fraction(this.n + n, d) : new Fraction(this.n * d + n * this.d, this.d * d);
  }
  /** @param {Fraction} other */
  minus(other) {
    return this.plus(other.negate());
  }
  /** @param {Fraction} other */
  times({ n, d }) {
    return new Fraction(this.n * n, this.d * d);
  }
  /** @param {Fraction} other */
  over({ n, d }) {
    return new Fraction(this.n * d, this.d * n);
  }
  negate() {
    return new Fraction(-this.n, this.d);
  }
  /** @returns {Fraction} */
  abs() {
    return this.n < 0n ? this.negate() : this;
  }
  /** @param {Fraction} other */
  compare({ n, d }) {
    const left = this.n * d, right = n * this.d;
    return left < right ? -1 : left > right ? 1 : 0;
  }
  /** @param {Fraction} other */
  equals(other) {
    return !this.compare(other);
  }
  floor() {
    return (this.n < 0n ? this.n - this.d + 1n : this.n) / this.d;
  }
  reduce() {
    let a = this.abs().n, b = this.d;
    while (b) [a, b] = [b, a % b];
    return new Fraction(this.n / a, this.d / a);
  }
  get isWhole() {
    return !(this.n % this.d);
  }
  /** Whether it may have come out of a root. */
  get isLong() {
    return this.d >= LONG && this.reduce().d >= LONG;
  }
  toString() {
    const { n, d } = this.reduce();
    return d === 1n ? `${n}` : `${n}/${d}`;
  }
}

export const ZERO = new Fraction(0n);
export const ONE = new Fraction(1n);
export const HALF = new Fraction(1n, 2n);

/** @param {number} exponent */
export function powerOfTen(exponent) {
  const size = TENS[Math.abs(exponent)] ??= 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? new Fraction(1n, size) : new Fraction(size);
}

/** About its logarithm to the base 2. @param {Fraction} value */
export function estimateBits(value) {
  return 4 * (value.abs().n.toString(16).length - value.d.toString(16).length);
}

/** The power of ten of the first digit. @param {Fraction} value */
export function findMagnitude(value) {
  if (!value.n) return 0;
  let power = Math.ceil((estimateBits(value) + 4) * Math.log10(2));
  while (powerOfTen(power).compare(value.abs()) > 0) power--;
  return power;
}

/** To significant digits, with halves to the even one. @param {Fraction} value @param {number} digits */
export function cutToDigits(value, digits) {
  const scale = powerOfTen(digits - 1 - findMagnitude(value)), { n, d } = value.abs().times(scale);
  const below = n / d, rest = 2n * (n - below * d);
  const units = rest > d || (rest === d && below % 2n) ? below + 1n : below;
  return new Fraction(value.n < 0n ? -units : units).over(scale);
}

/** The last convergent with a denominator up to 10¹². @param {Fraction} value */
function findSimple({ n, d }) {
  let [p0, q0, p1, q1] = [0n, 1n, 1n, 0n];
  while (d) {
    const a = new Fraction(n, d).floor();
    if (q0 + a * q1 > 10n ** 12n) break;
    [p0, q0, p1, q1, n, d] = [p1, q1, p0 + a * p1, q0 + a * q1, d, n - a * d];
  }
  return new Fraction(p1, q1);
}

/** Cuts a long value to 40 digits, so that the error of a root never decides. @param {Fraction} value */
export function settle(value) {
  if (!value.isLong) return value;
  const short = cutToDigits(value, 40), simple = findSimple(value);
  return cutToDigits(simple, 40).equals(short) ? simple : short;
}

/** Settles the two only where they are close. @param {Fraction} a @param {Fraction} b */
export function compareSettled(a, b) {
  if (a.d < LONG && b.d < LONG) return a.compare(b);
  const left = a.n * b.d, gap = left - b.n * a.d;
  if ((gap < 0n ? -gap : gap) > (left < 0n ? -left : left) >> 120n) return gap < 0n ? -1 : 1;
  return settle(a).compare(settle(b));
}

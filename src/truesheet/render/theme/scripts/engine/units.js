// Products of units, for what a reader types and for the conversions that a working shows.
/** @import { Factors, Unit } from "../interpreter/types.d.ts" */
/** @import { Fraction } from "../interpreter/fractions.js" */

import { power } from "../interpreter/exact.js";
import { ONE, ZERO } from "../interpreter/fractions.js";

/** @param {string} digits */
export const toSuperscript = (digits) => digits.replace(/./g, (sign) => "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"["-0123456789".indexOf(sign)]);
/** @param {Factors} factors @param {Fraction} exponent @returns {Factors} */
export const raiseFactors = (factors, exponent) => factors.map(([atom, own]) => [atom, own.times(exponent).reduce()]);

/** The base units with their exponents. @param {Factors} factors */
export function listBases(factors) {
  /** @type {Map<string, Fraction>} */
  const powers = new Map();
  for (const [atom, exponent] of factors) {
    for (const [base, own] of atom.dimension) powers.set(base, (powers.get(base) ?? ZERO).plus(own.times(exponent)));
  }
  return [...powers].filter(([, own]) => own.n).sort(([a], [b]) => a < b ? -1 : 1);
}

/** The same text for units that can be converted into each other. @param {{factors: Factors}} unit */
export const findDimension = (unit) => listBases(unit.factors).join(" ");

/** @param {Factors} factors @returns {Unit} */
export function makeUnit(factors) {
  const [above, below] = [1, -1].map((side) =>
    factors.filter(([, exponent]) => exponent.compare(ZERO) === side).map(([{ symbol }, exponent]) => {
      const size = `${exponent.abs()}`;
      return symbol + (size === "1" ? "" : exponent.isWhole ? toSuperscript(size) : `^(${size})`);
    })
  );
  const divisor = below.length > 1 ? `(${below.join("·")})` : below[0], dimension = findDimension({ factors });
  const isTemperature = dimension === "°C,1";
  return {
    symbol: divisor ? `${above.join("·") || 1}/${divisor}` : above.join("·"),
    scale: factors.reduce((scale, [atom, exponent]) => scale.times(power(atom.scale, exponent)), ONE).reduce(),
    offset: isTemperature ? factors[0][0].offset : ZERO,
    factors,
    isPure: !dimension,
    isTemperature,
    isScale: false,
  };
}

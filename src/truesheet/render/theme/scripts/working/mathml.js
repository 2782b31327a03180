// The parts that formulas are set from, as in typeset/mathml.py.
/** @import { Typeset } from "../interpreter/types.d.ts" */

import { escapeText, formatUnit } from "../engine/printing.js";

export const LEVEL = { choice: 0, or: 1, and: 2, not: 3, compare: 4, add: 5, multiply: 6, sign: 7, power: 8, atom: 9 };

/** @param {string} xml @param {string} text @returns {Typeset} */
const makeMath = (xml, text, width = [...text].length, level = LEVEL.atom) => ({ xml, text, width, level });
/** @param {string} text */
const escapeMath = (text) => escapeText(text).replaceAll('"', "&quot;").replaceAll("'", "&#x27;");
/** @param {Typeset} math @param {number} level */
const bracketText = (math, level) => math.level < level ? `(${math.text})` : math.text;

const THIN_SPACE = makeMath('<mspace width="0.17em"/>', " ", 0.4);
const WORD_SPACE = makeMath('<mspace width="0.4em"/>', " ", 0.8);

/** @param {Typeset[]} parts */
export const readMath = (parts) => parts.map((part) => part.text).join("");

/** @param {Typeset[]} parts */
export function row(parts, level = LEVEL.atom) {
  const width = parts.reduce((total, part) => total + part.width, 0);
  return makeMath(`<mrow>${parts.map((part) => part.xml).join("")}</mrow>`, readMath(parts), width, level);
}

/** @param {string} text */
export const words = (text) => makeMath(`<mtext>${escapeMath(text)}</mtext>`, text);
/** @param {string} text */
export const digits = (text) => makeMath(`<mn>${escapeMath(text)}</mn>`, text);
/** A word between two formulas. @param {string} text */
export const spaced = (text) => row([WORD_SPACE, words(text), WORD_SPACE]);
/** @param {string} sign */
export const infix = (sign) =>
  makeMath(`<mo form="infix">${escapeMath(sign)}</mo>`, ` ${sign} `, sign === "·" ? 1.5 : 2.5);

/** @param {string} sign */
export function tight(sign, form = "prefix") {
  return makeMath(`<mo form="${form}" lspace="0" rspace="0" stretchy="false">${escapeMath(sign)}</mo>`, sign, 1);
}

/** @param {Typeset} number @param {string} symbol */
export function withUnit(number, symbol) {
  const unit = words(formatUnit(symbol));
  return symbol
    ? row(symbol === "°" ? [number, unit] : [number, THIN_SPACE, unit], Math.min(number.level, LEVEL.sign))
    : number;
}

/** @param {Typeset} inner */
export function fenced(inner, signs = "()") {
  const isTall = /<(mfrac|mtable|mroot|msqrt|munder)/.test(inner.xml);
  const [opening, closing] = ["prefix", "postfix"].map((form, at) =>
    makeMath(`<mo form="${form}" fence="true" stretchy="${isTall}" lspace="0" rspace="0">${signs[at]}</mo>`, signs[at])
  );
  return row([opening, inner, closing]);
}

/** @param {Typeset} inner @param {number} level */
export const within = (inner, level) => inner.level < level ? fenced(inner) : inner;

/** @param {Typeset[]} items @param {string} separator */
export function separated(items, separator) {
  const between = makeMath(`<mo separator="true" lspace="0" rspace="0.3em">${separator}</mo>`, `${separator} `, 1.3);
  return row(items.flatMap((item) => [between, item]).slice(1), LEVEL.choice);
}

/** @param {Typeset} above @param {Typeset} below */
export function fraction(above, below) {
  const text = `(${bracketText(above, LEVEL.multiply)} / ${bracketText(below, LEVEL.power)})`;
  return makeMath(`<mfrac>${above.xml}${below.xml}</mfrac>`, text, Math.max(above.width, below.width) + 1, LEVEL.power);
}

/** @param {Typeset} base @param {Typeset} exponent */
export function raised(base, exponent) {
  const text = `${base.text}^${bracketText(exponent, LEVEL.atom)}`;
  return makeMath(`<msup>${base.xml}${exponent.xml}</msup>`, text, base.width + 0.7 * exponent.width, LEVEL.power);
}

/** @param {Typeset} inner */
export function root({ xml, text, width }, degree = "2") {
  return degree === "2"
    ? makeMath(`<msqrt>${xml}</msqrt>`, `√(${text})`, width + 2.5, LEVEL.power)
    : makeMath(`<mroot>${xml}<mn>${degree}</mn></mroot>`, `(${text})^(1/${degree})`, width + 2.5, LEVEL.power);
}

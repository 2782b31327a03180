// Cuts equations into pieces, between which a line may break, as typeset/equations.py does.
/** @import { Term, Typeset } from "../interpreter/types.d.ts" */
/** @import { Setter } from "./formulas.js" */

import { findChainLevel, findOperandLevel, spellInterpolation } from "./formulas.js";
import { digits, infix, LEVEL, raised, readMath, row, tight, within } from "./mathml.js";

const WIDEST = 58;
const CLOSING = tight(")", "postfix");

/** @param {Typeset} math */
const findWidth = (math) => +math.width.toFixed(6);
/** @param {Typeset} lead @param {Typeset[]} pieces */
const prepend = (lead, [first, ...rest]) => [row([lead, first]), ...rest];
/** @param {Typeset[]} pieces @param {Typeset[]} ends */
export const append = (pieces, ...ends) => [...pieces.slice(0, -1), row([...pieces.slice(-1), ...ends])];
/** @param {Typeset[]} pieces */
const bracket = (pieces, closing = CLOSING) => append(prepend(tight("("), pieces), closing);

/** @param {Term[]} terms @param {Setter} setter */
function separate(terms, setter) {
  const separator = { ...tight(setter.separator, "postfix"), text: `${setter.separator} ` };
  return terms.map((term) => setPieces(setter, term)).flatMap((pieces, at) =>
    at < terms.length - 1 ? append(pieces, separator) : pieces
  );
}

/** The same on one line, without fraction bars or roots, with how tightly it holds together.
 * @param {Setter} setter @param {Term} term @returns {[Typeset[], number] | undefined} */
function openUp(setter, term) {
  const { op, parts, names } = term;
  if (findChainLevel(term)) {
    const pieces = parts.flatMap((part, place) => {
      const own = setPieces(setter, part, names[place - 1] === "/" ? LEVEL.atom : findOperandLevel(term, place));
      return place ? prepend(setter.setOperator(names[place - 1]), own) : own;
    });
    return [pieces, findChainLevel(term)];
  }
  if (op === "negate") return [prepend(tight("−"), setPieces(setter, parts[0], LEVEL.multiply)), LEVEL.add];
  if (op === "interpolate") return openUp(setter, spellInterpolation(term));
  if (op === "power" || op === "sqrt") {
    const exponent = op === "power"
      ? setter.setExponent(term)
      : row([digits("1"), tight("/", "infix"), digits("2")], LEVEL.add);
    return [bracket(setPieces(setter, parts[0]), raised(CLOSING, exponent)), LEVEL.power];
  }
  if (op === "list") return [append(prepend(tight("{"), separate(parts, setter)), tight("}", "postfix")), LEVEL.atom];
  if (["min", "max", "mean"].includes(op)) {
    return [prepend(setter.setFunctionName(op), bracket(separate(parts, setter))), LEVEL.atom];
  }
}

/** @param {Setter} setter @param {Term} term @param {number} level How tightly it must hold together. @returns {Typeset[]} */
export function setPieces(setter, term, level = LEVEL.choice) {
  const whole = setter.set(term), opened = findWidth(whole) > WIDEST && openUp(setter, term);
  return !opened ? [within(whole, level)] : opened[1] < level ? bracket(opened[0]) : opened[0];
}

/** Sides with equals signs between them. One that only repeats the side before it is left out. @param {Typeset[][]} sides */
export function setEquation(sides) {
  const pieces = sides.filter((side, at) => !at || readMath(side) !== readMath(sides[at - 1]))
    .flatMap((side, at) => at ? prepend(infix("="), side) : side);
  // The symbol alone would make a poor line.
  if (pieces.length > 1 && findWidth(pieces[0]) < 12) pieces.unshift(row(pieces.splice(0, 2)));
  return pieces.map((piece) => ({ mathml: piece.xml, text: piece.text.trim() }));
}

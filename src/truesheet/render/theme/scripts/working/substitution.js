// Puts the values into a formula, as typeset/substitution.py does. What is left is arithmetic on single values.
/** @import { Display, Outcome, Table, Term, Value, Values } from "../interpreter/types.d.ts" */

import { roundForPrint } from "../interpreter/amounts.js";
import { convertForEdition } from "../engine/editions.js";
import { tryEvaluating, walkTerms } from "../interpreter/expressions.js";
import { compareSettled, Fraction, ZERO } from "../interpreter/fractions.js";
import { toRange } from "../interpreter/lookups.js";
import { asList, asNumber, Fault, Measure, Named, Range } from "../interpreter/values.js";

/** @typedef {{table: Table, row?: Named, keys: string[], isInterpolated?: boolean}} LookUp Without a row, a whole table. */
/** @typedef {{term: Term, operands: Values, lookUps: LookUp[]}} Substitution */
/** @typedef {number | undefined} Place The element of a list. */

export const MOST_TERMS = 12;

/** @param {Value} value @param {Place} place */
const pick = (value, place) =>
  Array.isArray(value) && place !== undefined && place < value.length ? value[place] : value;
/** @param {Value} value */
const dropTolerance = (value) => value instanceof Measure ? value.nominal : value;
/** @param {Term} term @param {Term[]} parts @returns {Term} */
const withParts = (term, parts) => ({ ...term, parts, many: false, reach: 2 });
/** @param {Term} like @param {Term[]} parts @returns {Term} */
const makeList = (like, parts) => ({ ...withParts(like, parts), op: "list", many: true, isZero: false });

/** @param {Term} like @param {Term[]} parts @param {"add" | "and"} op @returns {Term} */
function joinTerms(like, parts, op) {
  return parts.length > 1
    ? { ...withParts(like, parts), op, names: parts.slice(1).map(() => op === "add" ? "+" : op) }
    : parts[0];
}

/** With the same digits, too. @param {unknown} a @param {unknown} b @returns {boolean} */
export function isSame(a, b) {
  if (a instanceof Fraction && b instanceof Fraction) return a.equals(b);
  if (a instanceof Measure && b instanceof Measure) {
    const spell = (/** @type {Measure} */ { number }) =>
      `${[number.sign, number.whole, number.decimals, number.exponent]}`;
    return a.unit === b.unit && a.base.equals(b.base) && spell(a) === spell(b);
  }
  if (a instanceof Range && b instanceof Range) {
    return isSame(a.low, b.low) && isSame(a.high, b.high) && a.lowOpen === b.lowOpen && a.highOpen === b.highOpen;
  }
  return a === b;
}

/** A rewriter of one formula, which collects the operands and the look-ups on its way. */
class Filler {
  /** @type {[Term, Value][]} */
  operands = [];
  /** @type {LookUp[]} */
  lookUps = [];
  /** @type {Map<Term, Value>} */
  known = new Map();

  /** @param {Outcome} outcome @param {Display} display */
  constructor(outcome, display) {
    this.outcome = outcome;
    this.display = display;
  }

  /** @param {Term} term */
  evaluate(term) {
    if (!this.known.has(term)) this.known.set(term, tryEvaluating(term, this.outcome.computed));
    return /** @type {Value} */ (this.known.get(term));
  }

  /** @param {Term} term @param {Place} place @returns {Term} */
  fill(term, place) {
    const { parts } = term;
    switch (term.op) {
      case "literal":
        return term.typeset ? term : this.read(term, undefined);
      case "name":
      case "table":
      case "field":
      case "end":
      case "index":
      case "row":
      case "rows":
      case "count":
        return this.read(term, place);
      case "list":
        return this.fillOneOf(term, parts[place ?? 0], undefined);
      case "choice":
        return this.fillOneOf(term, parts[pick(this.evaluate(parts[1]), place) === true ? 0 : 2], place);
      case "power":
        return withParts(term, [this.fill(parts[0], place), term.typeset ? parts[1] : this.fill(parts[1], place)]);
      case "compare":
        return this.fillComparison(term, place);
      case "has":
        return withParts(term, [this.read(parts[0], place)]);
      case "interpolate":
        return this.fillInterpolation(term, place);
      case "sum":
      case "mean":
      case "min":
      case "max": {
        // Within one term of a list, a whole list would be written out again and again.
        const terms = place !== undefined && parts.some((part) => part.many) ? [] : this.spread(parts);
        if (!terms.length) return this.read(term, undefined);
        return term.op === "sum" || terms.length === 1 ? joinTerms(term, terms, "add") : withParts(term, terms);
      }
      default:
        return withParts(term, parts.map((part) => this.fill(part, place)));
    }
  }

  /** An operand for the value of a whole part. @param {Term} term @param {Place} place */
  read(term, place) {
    this.noteLookUps(term, place);
    // A result has the unit and the digits with which it was printed further up.
    if (term.op === "name" || term.op === "field" && !term.parts[0].table) {
      return this.addOperand(term, dropTolerance(pick(tryEvaluating(term, this.outcome.values), place)));
    }
    return this.addConverted(term, dropTolerance(pick(this.evaluate(term), place)));
  }

  /** One part for each value that is there; none if they are too many. @param {Term[]} terms */
  spread(terms) {
    const places = terms.flatMap((term) => {
      const value = this.evaluate(term);
      return asList(value).flatMap((element, at) =>
        element instanceof Fault ? [] : { term, at: element === value ? undefined : at }
      );
    });
    return places.length > Math.max(MOST_TERMS, terms.length) ? [] : places.map(({ term, at }) => this.fill(term, at));
  }

  /** @param {Term} term @param {Value} value */
  addConverted(term, value) {
    return this.addOperand(
      term,
      convertForEdition(value instanceof Fraction ? roundForPrint(value, term.unit) : value, this.display),
    );
  }

  /** Equal values are one operand, so that they get the same digits. @param {Term} term @param {Value} value @returns {Term} */
  addOperand({ kind, unit, table }, value) {
    const equal = this.operands.find(([other, own]) =>
      other.unit === unit && other.table === table && isSame(own, value)
    );
    if (equal) return equal[0];
    const name = `#${this.operands.length}`;
    /** @type {Term} */
    const operand = { op: "name", name, kind, unit, table, many: Array.isArray(value), reach: 2, parts: [], names: [] };
    this.operands.push([operand, value]);
    return operand;
  }

  /** A bare 0 has its unit from what stood beside it. @param {Term} whole @param {Term} part @param {Place} place */
  fillOneOf(whole, part, place) {
    return part.isZero ? this.addConverted(whole, ZERO) : this.fill(part, place);
  }

  /** @param {Term} term @param {Place} place */
  fillComparison(term, place) {
    const parts = [];
    for (const [at, part] of term.parts.entries()) {
      const filled = term.names[at - 1]?.endsWith("in") ? this.fillContainer(part) : this.fill(part, place);
      if (!filled) return this.read(term, place);
      parts.push(filled);
    }
    return withParts(term, parts);
  }

  /** What stands after an `in`, where a tolerance does count. @param {Term} term */
  fillContainer(term) {
    const value = this.evaluate(term);
    if (Array.isArray(value)) {
      const items = this.spread([term]);
      return items.length ? makeList(term, items) : undefined;
    }
    if (!(value instanceof Measure)) return this.fill(term, undefined);
    if (!value.deviation) return makeList(term, [this.fill(term, undefined)]);
    this.noteLookUps(term, undefined);
    return this.addConverted(term, toRange(value));
  }

  /** Leaves just the two points around its value. @param {Term} term @param {Place} place */
  fillInterpolation(term, place) {
    const [at, xs, ys] = term.parts, x = pick(this.evaluate(at), place);
    if (this.evaluate(term) instanceof Fault || x instanceof Fault) return this.read(term, place);
    const results = asList(this.evaluate(ys));
    const points = asList(this.evaluate(xs))
      .flatMap((cell, row) => cell instanceof Fault || results[row] instanceof Fault ? [] : { x: asNumber(cell), row });
    const [below, above] = [1, -1].map((side) =>
      points.filter((point) => compareSettled(point.x, asNumber(x)) !== side)
        .reduce((best, point) => compareSettled(best.x, point.x) === side ? best : point).row
    );
    const filled = below === above ? undefined : this.fill(at, place), first = this.lookUps.length;
    const ends = (filled ? [below, above] : [below]).map((row) => this.fill(ys, row));
    const starts = (filled ? [below, above] : []).map((row) => this.fill(xs, row));
    const keys = xs.op === "field" || xs.op === "end" ? [xs.name] : [];
    for (const found of this.lookUps.slice(first)) Object.assign(found, { keys, isInterpolated: !!filled });
    return filled ? withParts(term, [filled, makeList(xs, starts), makeList(ys, ends)]) : ends[0];
  }

  /** @param {Term} term @param {Place} place */
  noteLookUps(term, place) {
    const table = term.source;
    if (!table) {
      for (const part of term.parts) this.noteLookUps(part, place);
      return;
    }
    const finder = term.op === "field" && term.parts[0].table ? term.parts[0] : term;
    let found = this.evaluate(finder);
    const cells = this.evaluate(term);
    if (Array.isArray(found) && Array.isArray(cells) && cells.length === found.length) found = pick(found, place);
    const rows = asList(found).length > MOST_TERMS ? [] : asList(found).filter((row) => row instanceof Named);
    this.lookUps.push(...rows.length ? rows.map((row) => ({ table, row, keys: finder.names })) : [{ table, keys: [] }]);
  }
}

/** Of a formula that gives a list, `place` picks one. A list of conditions must hold for all.
 * @param {Term} formula @param {Outcome} outcome @param {Display} display @param {Place} [place] @returns {Substitution} */
export function substitute(formula, outcome, display, place) {
  const filler = new Filler(outcome, display), isSingle = !formula.many || place !== undefined;
  const parts = isSingle ? [filler.fill(formula, place)] : formula.kind === "truth" ? filler.spread([formula]) : [];
  const term = parts.length ? joinTerms(formula, parts, "and") : filler.read(formula, undefined);
  const known = new Map(filler.operands);
  const used = walkTerms(term).filter((part) => known.has(part));
  const operands = new Map(used.map((part) => [part.name, /** @type {Value} */ (known.get(part))]));
  return { term, operands, lookUps: filler.lookUps };
}

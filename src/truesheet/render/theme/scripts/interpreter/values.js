// Values at run time. A fault is a value until something needs it.
/** @import { Deviation, Direction, Rich, Table, Unit, Value, Values, Written } from "./types.d.ts" */

import { compareSettled, Fraction } from "./fractions.js";

export class Fault {
  /** @param {string} kind @param {Record<string, unknown>} operands */
  constructor(kind, operands = {}) {
    this.kind = kind;
    this.operands = operands;
    /** The input, step or verdict that met it.
     * @type {{name: string | null, label: Rich, isInput?: boolean, place?: number} | undefined} */
    this.where = undefined;
  }
  /** @param {Fault["where"]} where */
  at(where) {
    return Object.assign(new Fault(this.kind, this.operands), { where });
  }
}

/** A cell that is n/a, on request or blank. Unlike other faults, it is left out of a sum. */
export const MISSING = new Fault("missing");

/** Digits with a unit. `base` is the unrounded value in base units. */
export class Measure {
  /** @type {Deviation | undefined} */
  deviation;
  deviationOnly = false;
  fit = "";
  /** @param {Written} number @param {Unit} unit @param {Direction} direction */
  constructor(number, unit, base = toBase(number.value, unit), direction = "half") {
    this.number = number;
    this.unit = unit;
    this.base = base;
    this.direction = direction;
  }
  /** @param {Partial<Measure>} changes @returns {Measure} */
  with(changes) {
    return Object.assign(new Measure(this.number, this.unit, this.base), this, changes);
  }
  get nominal() {
    return new Measure(this.number, this.unit, this.base, this.direction);
  }
  /** Whether its digits are all of its value. */
  get isWritten() {
    return toBase(this.number.value, this.unit).equals(this.base);
  }
}

export class Range {
  /** @param {Measure | undefined} low @param {Measure | undefined} high @param {Unit} unit */
  constructor(low, high, unit, lowOpen = false, highOpen = false) {
    this.low = low;
    this.high = high;
    this.unit = unit;
    this.lowOpen = lowOpen;
    this.highOpen = highOpen;
  }
  /** @param {Fraction} value */
  holds(value) {
    return (!this.low || compareSettled(value, this.low.base) >= +this.lowOpen) &&
      (!this.high || compareSettled(this.high.base, value) >= +this.highOpen);
  }
  /** @param {(end: Measure, isLow: boolean) => Measure} change */
  map(change, unit = this.unit) {
    const { low, high } = this;
    return new Range(low && change(low, true), high && change(high, false), unit, this.lowOpen, this.highOpen);
  }
}

/** What equals a text but is printed otherwise: a row, a call's results, or translated words. */
export class Named {
  /** @type {Table | undefined} */
  table;
  /** Where ids are not printed: the row as its cells name it, by the columns that found it.
   * @type {[string, Rich][]} */
  found = [];
  /** @param {string} id @param {Rich} shown @param {Values} values */
  constructor(id, shown, values = new Map()) {
    this.id = id;
    this.shown = shown;
    this.values = values;
  }
}

/** @param {Fraction} value @param {Unit} unit */
export const toBase = (value, unit) => value.times(unit.scale).plus(unit.offset);
/** @param {Fraction} value @param {Unit} unit */
export const fromBase = (value, unit) => value.minus(unit.offset).over(unit.scale);
/** @param {Value} value */
export const asText = (value) => value instanceof Named ? value.id : String(value);
/** @param {Value} value */
export const asList = (value) => Array.isArray(value) ? value : [value];
/** @param {Value[]} values */
export const keepPresent = (values) => values.filter((value) => value !== MISSING).map(raiseIfFault);

/** @template T @param {T | Fault} value */
export function raiseIfFault(value) {
  if (value instanceof Fault) throw value;
  return value;
}

/** @template T @param {() => T} run */
export function attempt(run) {
  try {
    return run();
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

/** @param {Value} value */
export function asNumber(value) {
  if (value instanceof Fraction) return value;
  if (value instanceof Measure) return value.base;
  throw value instanceof Range ? new Fault("range", { value }) : new TypeError("not a number");
}

/** Element by element. A single value repeats. @param {(...elements: Value[]) => Value} run @param {Value[]} operands */
export function mapElements(run, operands) {
  const lengths = operands.filter(Array.isArray).map((list) => list.length);
  const shortest = Math.min(...lengths), longest = Math.max(...lengths);
  if (shortest < longest) throw new Fault("lengths", { shortest, longest });
  return Array.from(
    { length: longest },
    (_, place) => attempt(() => run(...operands.map((each) => Array.isArray(each) ? each[place] : each))),
  );
}

// Evaluates a lowered expression. Each operation does what its twin in truesheet/expressions/ does.
/** @import { Operation, Table, Term, Value, Values } from "./types.d.ts" */
/** @import { Named } from "./values.js" */

import { arctangent, cosine, logarithm, operate, power, sine, tangent } from "./exact.js";
import { compareSettled, Fraction, HALF, settle, ZERO } from "./fractions.js";
import { areEqual, findRow, getCell, indexRows, makeCurve, matches, openTolerance } from "./lookups.js";
import { roundTo } from "./rounding.js";
import {
  asList,
  asNumber,
  asText,
  attempt,
  Fault,
  keepPresent,
  mapElements,
  Measure,
  MISSING,
  raiseIfFault,
  Range,
} from "./values.js";

/** @typedef {(term: Term, values: Values) => Value} Run */
/** @typedef {{many: boolean, run: () => Value}} Operand */

/** @type {Record<string, number[]>} */
const ORDERS = { "<": [-1], "<=": [-1, 0], ">": [1], ">=": [0, 1] };
/** What reads no input: values, indexes and curves. */
const RESULTS = new WeakMap(), FINDERS = new WeakMap();

/** @template T @param {WeakMap<Term, unknown>} known @param {Term} term @param {() => T} make @returns {T} */
function memoize(known, term, make) {
  if (!known.has(term)) known.set(term, attempt(make));
  return /** @type {T} */ (raiseIfFault(known.get(term)));
}

/** @type {Run} */
export function evaluate(term, values) {
  const run = OPERATIONS[term.op];
  return term.reach === 2 || !term.parts.length && !term.many
    ? run(term, values)
    : memoize(RESULTS, term, () => run(term, values));
}

/** @type {Run} */
export const tryEvaluating = (term, values) => attempt(() => evaluate(term, values));
/** @param {Term} term @returns {Term[]} */
export const walkTerms = (term) => [term, ...term.parts.flatMap(walkTerms)];
/** @param {Term[]} terms @param {Values} values */
const evaluateAll = (terms, values) => terms.map((term) => evaluate(term, values));
/** @param {Term[]} terms @param {Values} values @returns {Operand[]} */
const defer = (terms, values) => terms.map((term) => ({ many: term.many, run: () => evaluate(term, values) }));
/** @param {Term} term @param {Values} values */
const gather = (term, values) => term.parts.flatMap((part) => tryEvaluating(part, values));
/** @param {Value} value */
const isThere = (value) => value !== MISSING && raiseIfFault(value) !== undefined;

/** @param {(...operands: Value[]) => Value} run @param {Value[]} operands */
function apply(run, operands) {
  if (!operands.some(Array.isArray)) return run(...operands);
  return mapElements((...elements) => run(...elements.map(raiseIfFault)), operands);
}

/** The function gets faults as values. @param {(...operands: Value[]) => Value} run @param {Operand[]} operands */
function applyLazily(run, operands) {
  const found = operands.map((operand) => attempt(operand.run));
  if (found.some(Array.isArray)) return mapElements(run, found);
  const value = run(...found);
  raiseIfFault(found.find((_, place) => operands[place].many));
  return value;
}

/** @param {(...numbers: Fraction[]) => Fraction} run @returns {Run} */
function onNumbers(run) {
  return (term, values) => apply((...each) => run(...each.map(asNumber)), evaluateAll(term.parts, values));
}

/** @type {Run} */
function fold({ parts, names, many }, values) {
  const run = (/** @type {(place: number) => Value} */ get) =>
    names.reduce((total, sign, place) => operate(total, sign, asNumber(get(place + 1))), asNumber(get(0)));
  if (!many) return run((place) => evaluate(parts[place], values));
  return apply((...each) => run((place) => each[place]), evaluateAll(parts, values));
}

/** `or` stops at the first true operand, `and` at the first false one. @param {Operand[]} operands @param {boolean} deciding */
function combine(operands, deciding) {
  if (!operands.some((operand) => operand.many)) return operands.some((each) => each.run() === deciding) === deciding;
  return applyLazily((...truths) => truths.some((each) => raiseIfFault(each) === deciding) === deciding, operands);
}

/** @param {string} sign @param {Value} left @param {Value} right */
function compareTwo(sign, left, right) {
  if (sign.endsWith("in")) return apply((value) => matches(openTolerance(right), value) === (sign === "in"), [left]);
  const order = ORDERS[sign];
  return apply(
    (a, b) => order ? order.includes(compareSettled(asNumber(a), asNumber(b))) : areEqual(a, b) === (sign === "=="),
    [left, right],
  );
}

/** @param {(there: Value[]) => Value} run @returns {Run} */
function aggregate(run) {
  return (term, values) => {
    const elements = gather(term, values), there = keepPresent(elements);
    if (there.length || !elements.length && term.op === "sum") return run(there);
    throw elements.length ? MISSING : new Fault("empty");
  };
}

/** @param {Value[]} there */
const addUp = (there) =>
  there.reduce((/** @type {Fraction} */ total, each) => operate(total, "+", asNumber(each)), ZERO);

/** The cell itself is passed on, with its digits. @param {number} order */
function pickExtreme(order) {
  return aggregate((there) => {
    const best = there.reduce((a, b) => -asNumber(a).compare(asNumber(b)) === order ? b : a, there[0]);
    return best instanceof Measure ? best.nominal : best;
  });
}

/** @param {Term} term @param {Values} values @param {Value[]} wanted */
function findRows(term, values, wanted) {
  const source = term.parts[0];
  const make = () => indexRows(/** @type {Named[]} */ (keepPresent(asList(evaluate(source, values)))), term.names);
  return (source.reach === 2 ? make() : memoize(FINDERS, term, make))(wanted);
}

/** @param {Term} term */
const getTable = (term) => /** @type {Table} */ (term.table);

/** @type {Record<Operation, Run>} */
export const OPERATIONS = {
  literal: (term) => /** @type {Value} */ (term.value),
  name: (term, values) => /** @type {Value} */ (raiseIfFault(values.get(term.name))),
  table: (term) => [...getTable(term).rows.values()],
  list: (term, values) => term.parts.map((part) => tryEvaluating(part, values)),
  negate: onNumbers((x) => x.negate()),
  not: (term, values) => apply((truth) => !truth, evaluateAll(term.parts, values)),
  add: fold,
  multiply: fold,
  compare({ parts, names }, values) {
    const links = names.map((sign, place) => ({
      many: parts[place].many || parts[place + 1].many && !sign.endsWith("in"),
      run: () => compareTwo(sign, evaluate(parts[place], values), evaluate(parts[place + 1], values)),
    }));
    return links.length > 1 ? combine(links, false) : links[0].run();
  },
  and: (term, values) => combine(defer(term.parts, values), false),
  or: (term, values) => combine(defer(term.parts, values), true),
  power: onNumbers(power),
  choice(term, values) {
    const operands = defer(term.parts, values), [then, condition, otherwise] = operands;
    if (!condition.many && then.many === otherwise.many) return (condition.run() ? then : otherwise).run();
    return applyLazily((holds, a, b) => raiseIfFault(raiseIfFault(holds) ? a : b), [condition, then, otherwise]);
  },
  field(term, values) {
    const owner = evaluate(term.parts[0], values);
    const cells = apply((row) => raiseIfFault(getCell(/** @type {Named} */ (row), term.name)), [owner]);
    return Array.isArray(owner) ? asList(cells).flat() : cells;
  },
  end: (term, values) =>
    apply((value) => {
      const span = openTolerance(value);
      return span instanceof Range ? raiseIfFault((term.name === "max" ? span.high : span.low) ?? MISSING) : value;
    }, evaluateAll(term.parts, values)),
  index: (term, values) => apply((id) => findRow(getTable(term), asText(id)), [evaluate(term.parts[1], values)]),
  floor: onNumbers((x) => new Fraction(settle(x).floor())),
  ceil: onNumbers((x) => new Fraction(-settle(x).negate().floor())),
  round: onNumbers((x, places = ZERO) => {
    if (!places.isWhole || places.abs().floor() > 30n) throw new Fault("domain");
    return roundTo(x, Number(places.floor()));
  }),
  abs: onNumbers((x) => x.abs()),
  min: pickExtreme(-1),
  max: pickExtreme(1),
  sum: aggregate(addUp),
  mean: aggregate((there) => addUp(there).over(new Fraction(BigInt(there.length)))),
  count: (term, values) => new Fraction(BigInt(keepPresent(gather(term, values)).filter((x) => x !== false).length)),
  sqrt: onNumbers((x) => power(x, HALF)),
  ln: onNumbers((x) => logarithm(settle(x))),
  sin: onNumbers(sine),
  cos: onNumbers(cosine),
  tan: onNumbers(tangent),
  atan: onNumbers(arctangent),
  has(term, values) {
    if (!term.isWhole) return applyLazily(isThere, defer(term.parts, values));
    const found = tryEvaluating(term.parts[0], values);
    return isThere(found) && asList(found).length > 0;
  },
  row: (term, values) =>
    apply((...wanted) => {
      const found = findRows(term, values, wanted);
      if (found.length === 1) return found[0];
      const keys = wanted.map((value, place) => [value, term.parts[place + 1].unit]);
      throw new Fault(found.length ? "many-rows" : "no-row", { table: term.table, keys });
    }, evaluateAll(term.parts.slice(1), values)),
  rows: (term, values) => findRows(term, values, evaluateAll(term.parts.slice(1), values)),
  interpolate(term, values) {
    const [x, xs, ys] = term.parts, make = () => makeCurve(evaluate(xs, values), evaluate(ys, values), xs.unit);
    return apply(Math.max(xs.reach, ys.reach) === 2 ? make() : memoize(FINDERS, term, make), [evaluate(x, values)]);
  },
};

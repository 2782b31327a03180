// Finds the conversions that a line must show, so that its bare numbers give its result, as typeset/conversions.py does.
/** @import { Factors, Term, Unit } from "../interpreter/types.d.ts" */
/** @import { Substitution } from "./substitution.js" */

import { findDimension, listBases, makeUnit, raiseFactors } from "../engine/units.js";
import { isPowerOfTen } from "../interpreter/amounts.js";
import { evaluate } from "../interpreter/expressions.js";
import { compareSettled, HALF, ONE, powerOfTen, settle, ZERO } from "../interpreter/fractions.js";
import { asNumber, attempt, Fault, fromBase, Measure, Range } from "../interpreter/values.js";
import { countDigits, mapOperands, readPrinted, roundWithoutPadding } from "./precision.js";

/** @typedef {Record<string, Unit>} Standard */
/** @typedef {Map<string, Unit>} Units The new units of operands, by the symbol of the old. */

const COHERENT = ["N", "Pa", "W", "N·m", "V", "Ω"];
const TIME = "s,1";
const PLAIN = makeUnit([]);
// Numbers in different units are added or compared.
const MISMATCH = new Fault("mismatch");

/** @param {Factors[number]} factor */
const findKind = ([atom]) => atom.dimension.join(" ");
/** @param {Unit} a @param {Unit} b */
const isSameSize = (a, b) => !compareSettled(a.scale, b.scale) && a.offset.equals(b.offset);
/** @param {Unit} temperature @param {Standard} standard */
const findDifference = (temperature, standard) => standard[temperature.scale.equals(ONE) ? "K" : "Δ°F"];

/** The product as a reader cancels it: mm against mm, but not against m. % is a number, and rpm is 1/min.
 * @param {Factors} factors @param {Standard} standard */
function cancel(factors, standard) {
  /** @type {Map<string, Factors[number]>} */
  const powers = new Map();
  for (const factor of factors) {
    const [atom, exponent] = factor[0].symbol === "rpm" ? [standard.min.factors[0][0], factor[1].negate()] : factor;
    powers.set(atom.symbol, [atom, exponent.plus(powers.get(atom.symbol)?.[1] ?? ZERO)]);
  }
  return makeUnit([...powers.values()].filter((factor) => factor[1].n && findKind(factor)));
}

/** @param {Unit} unit @param {Standard} standard */
function findCoherent(unit, standard) {
  return COHERENT.map((name) => standard[name]).find((each) => findDimension(each) === findDimension(unit)) ??
    makeUnit(
      listBases(unit.factors).map((
        [symbol, exponent],
      ) => [{ symbol, scale: ONE, offset: ZERO, dimension: [[symbol, ONE]] }, exponent]),
    );
}

/** One for each dimension: a preferred one, or else the smallest. But km and mm meet in the middle.
 * @param {Unit[]} units @param {string[]} preferred @param {Standard} standard */
function chooseUnits(units, preferred, standard) {
  const rank = (/** @type {Unit} */ unit) => +!preferred.includes(unit.symbol);
  /** @type {Units} */
  const chosen = new Map();
  for (const unit of [...units].sort((a, b) => rank(a) - rank(b) || a.scale.compare(b.scale))) {
    const first = chosen.get(findDimension(unit)) ?? unit;
    const isFar = first.scale.compare(ONE) < 0 && unit.scale.compare(ONE) > 0 &&
      unit.scale.over(first.scale).equals(powerOfTen(6));
    chosen.set(findDimension(unit), isFar && rank(first) ? findCoherent(unit, standard) : first);
  }
  return chosen;
}

/** No change; one unit for each kind of quantity; also within compound units; coherent SI units.
 * @param {Unit[]} units @param {Unit} result @param {Standard} standard @returns {Generator<(unit: Unit) => Unit>} */
function* listWays(units, result, standard) {
  yield (unit) => unit;
  const byKind = chooseUnits(units.filter((unit) => !unit.isPure), [result.symbol], standard);
  const temperature = [...byKind.values()].find((unit) => unit.isTemperature);
  if (temperature) byKind.set(findDimension(standard.K), findDifference(temperature, standard));
  const unifyKinds = (/** @type {Unit} */ unit) => byKind.get(findDimension(unit)) ?? unit;
  const listFactors = (/** @type {Unit} */ unit) => cancel(unifyKinds(unit).factors, standard).factors;
  const inResult = cancel(result.factors, standard).factors;
  const atoms = units.flatMap(listFactors).map(([atom]) => makeUnit([[atom, ONE]]));
  const byAtom = chooseUnits(atoms, inResult.map(([atom]) => atom.symbol), standard);
  if (!inResult.map(findKind).includes(TIME)) byAtom.set(TIME, standard.s);
  const unifyAtoms = (/** @type {Unit} */ unit) =>
    cancel(
      listFactors(unit).flatMap((factor) => raiseFactors(byAtom.get(findKind(factor))?.factors ?? [], factor[1])),
      standard,
    );
  for (const convert of [unifyKinds, unifyAtoms, (/** @type {Unit} */ unit) => findCoherent(unit, standard)]) {
    yield (unit) => unit.isScale || !cancel(unit.factors, standard).factors.length ? unit : convert(unit);
  }
}

/** Unlike km/mm, a root of N, or kW·min for a torque. @param {Unit} unit @param {Unit} result */
function isTidy({ factors, scale }, result) {
  const hasOddTime = factors.some((factor) => findKind(factor) === TIME && !factor[0].scale.equals(ONE));
  const isTimed = result.factors.map(findKind).includes(TIME) || isPowerOfTen(scale.over(result.scale));
  return new Set(factors.map(findKind)).size === factors.length && factors.every(([, exponent]) => exponent.isWhole) &&
    (isTimed || !hasOddTime);
}

/** The unit in which the bare numbers give a line. @param {Substitution} line @param {Units} units @param {Standard} standard */
function findUnit(line, units, standard) {
  /** @param {Term[]} parts */
  function findShared(parts) {
    const found = parts.filter((part) => !part.isZero).map(find).sort((a, b) => +b.isTemperature - +a.isTemperature);
    if (found.some((unit) => compareSettled(unit.scale, found[0].scale))) throw MISMATCH;
    return found[0] ?? PLAIN;
  }
  /** @param {Term[]} parts */
  function demandPlain(parts) {
    if (parts.some((part) => compareSettled(find(part).scale, ONE))) throw MISMATCH;
  }
  /** @param {Term} term @returns {Unit} */
  function find({ op, name, names, parts, unit: own }) {
    switch (op) {
      case "name":
      case "literal": {
        const value = line.operands.get(name), isAmount = value instanceof Measure || value instanceof Range;
        return cancel((isAmount ? units.get(value.unit.symbol) ?? value.unit : own).factors, standard);
      }
      case "negate":
      case "not":
      case "list":
      case "abs":
      case "min":
      case "max":
      case "mean":
        return findShared(parts);
      case "multiply":
        return cancel(
          parts.flatMap((part, at) => raiseFactors(find(part).factors, names[at - 1] === "/" ? ONE.negate() : ONE)),
          standard,
        );
      case "add":
      case "compare":
      case "and":
      case "or": {
        const shared = findShared(parts);
        if (op !== "add" || own.isScale) return own;
        return shared.isTemperature && !own.isTemperature ? findDifference(shared, standard) : shared;
      }
      case "power":
        if (!own.isPure) {
          return makeUnit(raiseFactors(find(parts[0]).factors, settle(asNumber(evaluate(parts[1], new Map())))));
        }
        demandPlain(parts.filter((part) => part.unit.isPure));
        return PLAIN;
      case "sqrt":
        return makeUnit(raiseFactors(find(parts[0]).factors, HALF));
      case "interpolate":
        findShared(parts.slice(0, 2));
        return find(parts[2]);
      case "sin":
      case "cos":
      case "tan":
        if (find(parts[0]).factors.length > 1) throw MISMATCH;
        return PLAIN;
      case "has":
        return PLAIN;
      case "choice":
      case "end":
        return own;
      default:
        demandPlain(parts);
        return own;
    }
  }
  return find(line.term);
}

/** As few as will do. `unit` is the one in which the arithmetic ends, if that is not the result's.
 * @param {Substitution} line @param {Unit | undefined} result @param {Standard} standard */
export function findConversions(line, result, standard) {
  const amounts = [...line.operands.values()].filter((value) => value instanceof Measure || value instanceof Range);
  const own = [...new Map(amounts.map(({ unit }) => [unit.symbol, unit])).values()];
  const wanted = cancel(result?.factors ?? [], standard);
  /** @type {{units: Units, unit?: Unit}} */
  let found = { units: new Map() };
  for (const convert of listWays(own, result ?? PLAIN, standard)) {
    const units = new Map(
      own.filter((unit) => !isSameSize(convert(unit), unit)).map((unit) => [unit.symbol, convert(unit)]),
    );
    const unit = attempt(() => findUnit(line, units, standard));
    if (unit instanceof Fault) continue;
    if (!result || isSameSize(unit, wanted)) return { units };
    // W for kg·m²/s³.
    const coherent = findCoherent(unit, standard), size = result.factors.length;
    found = {
      units,
      unit: unit.scale.equals(ONE) && coherent.factors.length <= size && size < unit.factors.length ? coherent : unit,
    };
    if (isTidy(unit, wanted)) break;
  }
  return found;
}

/** From their printed digits, as a reader would. @param {Substitution} line @param {Units} units @returns {Substitution} */
export function convertOperands(line, units) {
  const operands = mapOperands(readPrinted(line.operands), (value) => {
    if (!(value instanceof Measure || value instanceof Range)) return value;
    const unit = units.get(value.unit.symbol);
    if (!unit) return value;
    const convert = (/** @type {Measure} */ { base, number }) => {
      const exact = fromBase(base, unit), whole = roundWithoutPadding(exact, 8);
      return new Measure(
        whole.value.equals(exact) ? whole : roundWithoutPadding(exact, Math.max(countDigits(number), 4)),
        unit,
        base,
      );
    };
    return value instanceof Range ? value.map(convert, unit) : convert(value);
  });
  return { ...line, operands };
}

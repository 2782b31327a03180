// Runs a calculation, as resolve/outcomes.py does. What is not printed can do without `rounds`, which is slow.
/** @import { Argument, Calculation, CallStep, Input, Outcome, Step, Value, Values } from "./types.d.ts" */
/** @import { Verdict, VerdictResult } from "./types.d.ts" */

import { chooseDigits, isNumber, matchDigits } from "./amounts.js";
import { evaluate } from "./expressions.js";
import { compareSettled } from "./fractions.js";
import { findRow } from "./lookups.js";
import { asList, asNumber, asText, attempt, Fault, Measure, Named, raiseIfFault, toBase } from "./values.js";

/** @param {Value} value */
const isPlainNumber = (value) => asList(value).every((x) => isNumber(x) && !(x instanceof Measure && x.deviation));

/** @template T @param {NonNullable<Fault["where"]>} where @param {() => T} run */
function blame(where, run) {
  const result = attempt(run);
  if (result instanceof Fault) throw result.at({ ...where, label: (result.where ?? where).label });
  return result;
}

/** @param {Calculation} calculation @param {Values} values @returns {Outcome} */
export const startOutcome = (calculation, values = new Map()) => ({
  calculation,
  values,
  computed: values,
  calls: new Map(),
  verdicts: [],
});

/** @param {Argument} argument @param {Input} input @param {Values} values */
export function runArgument(argument, input, values, rounds = true) {
  const { unit, table } = input;
  return argument.flatMap(({ term, isBare }) => {
    const found = asList(evaluate(term, values)).map((element) => {
      const value = raiseIfFault(element);
      if (input.kind !== "number") {
        return table ? findRow(table, asText(value)) : value instanceof Named && value.table ? value.id : value;
      }
      const number = asNumber(value);
      return !isBare ? value : value instanceof Measure ? new Measure(value.number, unit) : toBase(number, unit);
    });
    if (!rounds && isPlainNumber(found)) return found;
    return chooseDigits(found.map((value) => matchDigits(value, unit)), input, {}, term, values);
  });
}

/** @param {Input} input @param {Value[]} elements @param {Values} values */
export function checkInput(input, elements, values) {
  const { name, label, unit } = input;
  elements.forEach((value, place) =>
    blame({ name, label, isInput: true, place: input.many ? place : undefined }, () => {
      const text = input.values && asText(value);
      if (input.values?.every(([allowed]) => allowed !== text)) throw new Fault("choice", { text });
      [input.lowest, input.highest].forEach((end, isUpper) => {
        const limit = end && runArgument(end, input, values, false)[0];
        if (limit && compareSettled(asNumber(value), asNumber(limit)) === (isUpper ? 1 : -1)) {
          throw new Fault(isUpper ? "above" : "below", { value, limit, shownIn: unit });
        }
      });
    })
  );
}

/** Adds the given value, or else the default, to `values`.
 * @param {Input} input @param {Argument | undefined} given @param {Values} outer @param {Values} values */
export function runInput(input, given, outer, values, rounds = true) {
  const elements = blame({ name: input.name, label: input.label, isInput: true }, () => {
    const argument = raiseIfFault(given ?? input.default ?? new Fault("required"));
    return runArgument(argument, input, given ? outer : values, rounds);
  });
  values.set(input.key, input.many ? elements : elements[0]);
  checkInput(input, elements, values);
}

/** @param {Step | CallStep} step @param {Outcome} outcome */
export function runStep(step, { values, calls }, rounds = true) {
  const { name, label } = step;
  values.set(
    name,
    blame({ name, label }, () => {
      if (!step.calculation) {
        const { term } = step.formula, value = evaluate(term, values);
        return !rounds && isPlainNumber(value) ? value : chooseDigits(value, step, step.rounding, term, values);
      }
      const inner = startOutcome(step.calculation);
      for (const input of step.calculation.inputs) {
        runInput(input, step.given.find((each) => each.name === input.name)?.argument, values, inner.values, rounds);
      }
      calls.set(name, runSteps(inner, rounds));
      return new Named(step.calculation.name, label, inner.values);
    }),
  );
}

/** @param {Verdict} verdict @param {Values} values @returns {VerdictResult} */
export function decide(verdict, values) {
  return blame({ name: null, label: verdict.label }, () => {
    const truths = asList(evaluate(verdict.formula.term, values));
    return { verdict, isMet: truths.length > 0 && truths.every(raiseIfFault), isEmpty: !truths.length };
  });
}

/** Completes an outcome that has its inputs. @param {Outcome} outcome */
export function runSteps(outcome, rounds = true) {
  for (const step of outcome.calculation.steps) runStep(step, outcome, rounds);
  outcome.verdicts = outcome.calculation.verdicts.map((verdict) => decide(verdict, outcome.values));
  return outcome;
}

/** Those of its calls first. @param {Outcome} outcome @returns {[Outcome, VerdictResult][]} */
export function walkVerdicts(outcome) {
  const found = [...outcome.calls.values()].flatMap(walkVerdicts);
  for (const result of outcome.verdicts) found.push([outcome, result]);
  return found;
}

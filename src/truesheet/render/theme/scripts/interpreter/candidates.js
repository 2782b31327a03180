// Runs a calculation for each choice of some of its inputs, as resolve/candidates.py does.
/** @import { Argument, Calculation, CandidateOutcome, Outcome, Values } from "./types.d.ts" */

import { walkTerms } from "./expressions.js";
import { checkInput, decide, runInput, runStep, startOutcome } from "./outcomes.js";
import { asList, attempt, Fault, raiseIfFault } from "./values.js";

/** @param {Argument | undefined} argument @param {Set<string>} keys */
function readsAny(argument, keys) {
  return argument?.some(({ term }) => walkTerms(term).some((part) => part.op === "name" && keys.has(part.name)));
}

/** Runs what does not depend on the `varying` inputs. Gives a fault for each wrong input, or else for one step.
 * @param {Calculation} calculation @param {Map<string, Argument | Fault>} given @param {Values} outer @param {string[]} varying */
export function runCommon(calculation, given, outer, varying) {
  const outcome = startOutcome(calculation), { values } = outcome, unknown = new Set();
  /** @type {Fault[]} */
  const faults = [];
  for (const input of calculation.inputs) {
    const argument = given.get(input.name);
    const [lowest, highest] = [input.lowest, input.highest].map((end) => readsAny(end, unknown) ? undefined : end);
    const isOpen = varying.includes(input.name) || !argument && readsAny(input.default, unknown);
    const run = () => runInput({ ...input, lowest, highest }, raiseIfFault(argument), outer, values);
    const fault = isOpen ? undefined : attempt(run);
    if (fault || isOpen) unknown.add(input.key);
    if (fault) faults.push(fault);
  }
  for (const step of calculation.steps) {
    if (faults.length) break;
    const reads = step.calculation ? step.given : [{ name: "", argument: [step.formula] }];
    const inner = reads.filter(({ argument }) => readsAny(argument, unknown)).map(({ name }) => name);
    const fault = inner.length ? undefined : attempt(() => runStep(step, outcome));
    if (fault) faults.push(fault);
    if (inner.length) unknown.add(step.name);
    if (inner.length && step.calculation) {
      const own = new Map(reads.map(({ name, argument }) => [name, argument]));
      const [first] = runCommon(step.calculation, own, values, inner).faults;
      if (first) faults.push(first.at({ name: step.name, label: (first.where ?? step).label }));
    }
  }
  return { outcome, faults };
}

/** After a fault in an input or step, the outcome has only what came before it.
 * @param {Outcome} common @param {Values} choices By the inputs' keys. @param {boolean} rounds @returns {CandidateOutcome} */
export function runCandidate(common, choices, rounds) {
  const { calculation } = common, outcome = startOutcome(calculation, new Map([...common.values, ...choices]));
  const { values } = outcome;
  const fault = attempt(() => {
    for (const input of calculation.inputs) {
      const value = values.get(input.key);
      if (value === undefined) runInput(input, undefined, values, values, rounds);
      else if (input.lowest?.[0].term.reach || input.highest?.[0].term.reach) checkInput(input, asList(value), values);
    }
    for (const step of calculation.steps) {
      const call = common.calls.get(step.name);
      if (call) outcome.calls.set(step.name, call);
      if (!values.has(step.name)) runStep(step, outcome, rounds);
    }
  });
  const faults = fault ? [fault] : [];
  for (const verdict of fault ? [] : calculation.verdicts) {
    const result = attempt(() => decide(verdict, values));
    if (result instanceof Fault) faults.push(result);
    else outcome.verdicts.push(result);
  }
  return { choices, outcome, faults };
}

// Calculates and selects for the texts in a form.
/** @import { Argument, Input, Outcome, Term, Type, Value, Values, VerdictResult } from "../interpreter/types.d.ts" */
/** @import { Candidate, Field, Miss, Printed, Program, Result, Selection, Typed, Verdict } from "./types.d.ts" */

import { runCandidate, runCommon } from "../interpreter/candidates.js";
import { convertOutcome } from "./editions.js";
import { compareMisses, measureMiss } from "./misses.js";
import { walkVerdicts } from "../interpreter/outcomes.js";
import { readProgram } from "../interpreter/programs.js";
import { countPlaces, findPlaces, toPlaces } from "../interpreter/rounding.js";
import { asText, Fault, fromBase, Measure } from "../interpreter/values.js";
import { formatDigits, printFault, writeValue } from "./printing.js";
import { findFieldUnit, listChoices, readField } from "./typed.js";

/** @param {unknown} json @returns {Program} */
export function loadProgram(json) {
  const lowered = readProgram(json), { inputs } = lowered.calculation;
  /** @type {Program} */
  const program = { ...lowered, display: new Map(lowered.display), inputs: [] };
  program.inputs = inputs.map((input) => describeField(input, program));
  return program;
}

/** @param {Input} input @param {Program} program @returns {Field} */
function describeField(input, program) {
  const { name, many, optional } = input, choices = listChoices(input), meanings = new Map(input.values);
  return {
    name,
    kind: choices ? "choice" : input.kind === "number" ? "number" : "text",
    many,
    optional,
    hasDefault: !!input.default,
    label: input.label.html,
    unit: findFieldUnit(input, program).symbol,
    choices: choices
      ? [...choices].map(([id, value]) => ({
        id,
        html: writeValue(value, input, program).html,
        meaning: meanings.get(id)?.html ?? "",
      }))
      : null,
    sourceUnit: input.unit.symbol,
    start: input.start.map(([text]) => text),
    exactStart: new Map(
      input.start.flatMap(([text, value]) =>
        value instanceof Measure && value.isWritten && value.unit.symbol !== findFieldUnit(input, program).symbol
          ? [[text, `${formatDigits(value.number, program)} ${value.unit.symbol}`]]
          : []
      ),
    ),
  };
}

/** @param {[Outcome, VerdictResult][]} decided @returns {Verdict[]} */
export function printVerdicts(decided) {
  return decided.map(([, { verdict, isMet, isEmpty }]) => ({
    label: verdict.label.html,
    isMet,
    isEmpty,
    severity: verdict.severity,
  }));
}

/** @param {Fault[]} faults @param {Verdict[]} verdicts */
const hasPassed = (faults, verdicts) =>
  !faults.length && verdicts.every((each) => each.isMet || each.severity === "warning");

/** @param {Value} value @returns {Value} */
function refine(value) {
  if (Array.isArray(value)) return value.map(refine);
  if (!(value instanceof Measure) || value.isWritten || value.deviation || value.number.exponent !== null) return value;
  const exact = fromBase(value.base, value.unit), places = findPlaces(exact, {});
  return places > countPlaces(value.number) ? value.with({ number: toPlaces(exact, places) }) : value;
}

/** @param {string} name @param {Value | undefined} value @param {Type} type @param {Program} program @returns {[string, Printed][]} */
function printEntry(name, value, type, program) {
  if (value === undefined) return [];
  const digits = value instanceof Measure ? value.number : undefined;
  const number = digits ? +`${digits.sign}${digits.whole}.${digits.decimals}e${digits.exponent ?? 0}` : NaN;
  return [[name, {
    ...writeValue(value, type, program),
    finer: writeValue(refine(value), type, program).text,
    number,
  }]];
}

/** @param {Outcome} outcome @param {Program} program @returns {[string, Printed][]} */
function printSteps({ calculation, values, calls }, program, prefix = "") {
  return calculation.steps.flatMap((step) => {
    if (!step.calculation) return printEntry(prefix + step.name, values.get(step.name), step, program);
    const call = calls.get(step.name);
    return call ? printSteps(call, program, `${prefix}${step.name}.`) : [];
  });
}

/** @param {Program} program @param {Outcome | undefined} computed @param {Fault[]} faults @param {Fault[]} notes @returns {Result} */
function printResult(program, computed, faults, notes) {
  const outcome = computed && convertOutcome(computed, program.display);
  const decided = outcome ? walkVerdicts(outcome) : [], verdicts = printVerdicts(decided);
  const inputs = program.calculation.inputs.flatMap((input) =>
    printEntry(input.name, outcome?.values.get(input.key), input, program)
  );
  return {
    program,
    outcome,
    decided,
    faults: faults.map((fault) => printFault(fault, program)),
    notes: notes.map((note) => printFault(note, program)),
    passed: hasPassed(faults, verdicts),
    inputs: Object.fromEntries(inputs),
    steps: Object.fromEntries(outcome ? printSteps(outcome, program) : []),
    verdicts,
  };
}

/** @param {Program} program @param {Typed} typed @param {string[]} varying */
function runTyped(program, typed, varying) {
  /** @type {Map<string, Argument | Fault>} */
  const given = new Map();
  /** @type {Fault[]} */
  const notes = [];
  for (const input of program.calculation.inputs.filter(({ name }) => !varying.includes(name))) {
    const values = readField(input, typed, program, notes);
    /** @type {Term} */
    const literal = {
      kind: input.kind,
      unit: input.unit,
      many: false,
      op: "literal",
      parts: [],
      names: [],
      name: "",
      reach: 0,
    };
    if (values instanceof Fault) given.set(input.name, values);
    else if (values.length) given.set(input.name, values.map((value) => ({ term: { ...literal, value } })));
  }
  return { ...runCommon(program.calculation, given, new Map(), varying), notes };
}

/** With a fault, the result has no values. @param {Program} program @param {Typed} typed @returns {Result} */
export function calculate(program, typed) {
  const common = runTyped(program, typed, []);
  const { outcome, faults } = common.faults.length ? common : runCandidate(common.outcome, new Map(), true);
  return printResult(program, faults.length ? undefined : outcome, faults, common.notes);
}

/** Tries each combination of the named inputs. The last changes fastest.
 * @param {Program} program @param {Typed} typed @param {string[]} names @returns {Selection} */
export function select(program, typed, names) {
  const common = runTyped(program, typed, names), isSound = !common.faults.length;
  const inputs = names.map((name) => program.calculation.inputs.find((input) => input.name === name));
  /** @type {[Input, Value][][]} */
  let combinations = isSound ? [[]] : [];
  for (const input of inputs) {
    const choices = input && !input.many && listChoices(input);
    if (!choices) throw new TypeError(`not all of ${names} can be selected`);
    combinations = combinations.flatMap((before) =>
      [...choices.values()].map((value) => before.concat([[input, value]]))
    );
  }
  const candidates = combinations.map((combination) => {
    /** @type {Values} */
    const choices = new Map(combination.map(([input, value]) => [input.key, value]));
    const { outcome, faults } = runCandidate(common.outcome, choices, false);
    const verdicts = printVerdicts(walkVerdicts(outcome));
    /** @type {Miss | undefined} */
    let miss;
    return {
      choices: Object.fromEntries(combination.map(([input, value]) => [input.name, asText(value)])),
      passed: hasPassed(faults, verdicts),
      faults: faults.map((fault) => printFault(fault, program)),
      verdicts,
      print: () => printResult(program, runCandidate(common.outcome, choices, true).outcome, faults, []),
      measure: () => miss ??= measureMiss(outcome, faults.length > 0),
    };
  });
  const shared = printResult(program, isSound ? common.outcome : undefined, common.faults, common.notes);
  return { faults: shared.faults, notes: shared.notes, inputs: shared.inputs, candidates };
}

/** Those that pass come first, in their own order. @param {Candidate[]} candidates */
export function sortByCloseness(candidates) {
  return candidates.toSorted((a, b) => +b.passed - +a.passed || compareMisses(a.measure(), b.measure()));
}

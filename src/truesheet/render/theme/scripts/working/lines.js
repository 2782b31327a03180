// The lines of a worked example, as typeset/worked_lines.py, look_ups.py and directives/example.py make them.
/** @import { CallStep, Formula, Outcome, Table, Type, Typeset, Value, VerdictResult } from "../interpreter/types.d.ts" */
/** @import { Line, Program } from "../engine/types.d.ts" */
/** @import { LookUp, Substitution } from "./substitution.js" */

import { escapeText, writeValue } from "../engine/printing.js";
import { asList, fromBase, Measure, Named } from "../interpreter/values.js";
import { convertOperands, findConversions } from "./conversions.js";
import { append, setEquation, setPieces } from "./equations.js";
import { Setter } from "./formulas.js";
import { LEVEL, readMath, spaced, words } from "./mathml.js";
import { addNeededDigits, convertResult } from "./precision.js";
import { MOST_TERMS, substitute } from "./substitution.js";

/** @typedef {{label: string, sides: Typeset[][], result: string, remark: string}} WorkedLine */

/** @type {Line} */
const EMPTY_LINE = { label: "", equation: [], result: "", remark: "", verdict: null, isHeading: false, numbers: "" };

/** @param {WorkedLine} line */
const hasFormula = ({ sides }) => sides.length > 1 || readMath(sides[0]).includes("←");
/** @param {Named} row @param {string[]} keys */
const writeRow = (row, keys) => ((row.found.find(([own]) => own === `${keys}`) ?? row.found[0])?.[1] ?? row.shown).html;

/** As in: Table “Hardness”: 55, 56, interpolated. @param {LookUp[]} lookUps @param {Program} program */
function writeLookUps(lookUps, program) {
  /** @type {Map<Table, LookUp[]>} */
  const byTable = new Map();
  for (const lookUp of lookUps) {
    const { row, table } = lookUp;
    for (const own of row?.table ? [row.table] : table.members.length ? table.members : [table]) {
      const found = byTable.get(own) ?? [];
      const isKnown = found.some((each) =>
        each.table === table && each.row === row && `${each.keys}` === `${lookUp.keys}` &&
        !each.isInterpolated === !lookUp.isInterpolated
      );
      byTable.set(own, isKnown ? found : [...found, lookUp]);
    }
  }
  return [...byTable].map(([table, found]) => {
    const rows = new Map(found.flatMap(({ row, keys }) => row ? [[row, keys]] : []));
    const parts = [...rows].map(([row, keys]) => writeRow(row, keys));
    if (found.some((each) => each.isInterpolated)) parts.push(escapeText(program.words.interpolated));
    return table.title.html + (parts.length ? `: ${parts.join(`${program.numbers.separator} `)}` : "");
  }).join("; ");
}

/** The formula in numbers; again where operands are converted; its value where the result is converted.
 * @param {Formula} formula @param {Substitution} line @param {Value} value @param {number} level @param {Program} program */
function setNumbers({ meanings }, line, value, level, program) {
  const result = value instanceof Measure ? value : undefined;
  const { units, unit } = findConversions(line, result?.unit, program.standard);
  const isSingle = !line.term.parts.length && !line.term.isNegated;
  if (isSingle && !units.size && !unit) return [];
  const isConverted = result && unit && !isSingle && (result.number.value.n || fromBase(result.base, unit).n);
  const interim = isConverted ? [convertResult(result, unit)] : [], results = result ? [...interim, result] : [];
  const forms = [addNeededDigits(line, results)];
  if (units.size && !isSingle) forms.push(addNeededDigits(convertOperands(forms[0], units), results));
  return [
    ...forms.map((form) => setPieces(new Setter(program, meanings, form.operands), form.term, level)),
    ...interim.map((amount) => [new Setter(program, meanings).setValue(amount, line.term)]),
  ];
}

/** One line, and for a short list that takes arithmetic, one more for each element.
 * @param {Formula} formula @param {Value} value @param {Type} type @param {Outcome} outcome @param {Program} program
 * @returns {WorkedLine[]} */
function workFormula(formula, value, type, outcome, program) {
  const { term, subject } = formula, elements = asList(value), level = type.kind === "truth" ? LEVEL.add : LEVEL.choice;
  const saysNothing = [subject, new Setter(program, formula.meanings).setValue(value, type)].some(({ text }) =>
    text === formula.text
  );
  const filled = (elements.length > MOST_TERMS ? [] : elements)
    .map((_, place) => substitute(term, outcome, program.display, term.many ? place : undefined));
  const numbers = filled.map((line, place) => setNumbers(formula, line, elements[place], level, program));
  const lookUps = (filled.length ? filled : [substitute(term, outcome, program.display)]).flatMap((line) =>
    line.lookUps
  );
  const line = {
    label: formula.label.html,
    sides: saysNothing ? [[subject]] : formula.sides,
    result: formula.hidesId && value instanceof Named
      ? writeRow(value, lookUps.find(({ row }) => row === value)?.keys ?? [])
      : writeValue(value, type, program).html,
    remark: writeLookUps(lookUps, program),
  };
  if (!type.many || !numbers.flat().length) return [{ ...line, sides: [...line.sides, ...numbers[0] ?? []] }];
  return [
    hasFormula(line) ? { ...line, result: "" } : line,
    ...elements.map((element, place) => ({
      label: "",
      sides: [[formula.numbered[place]], ...numbers[place]],
      result: writeValue(element, type, program).html,
      remark: "",
    })),
  ];
}

/** What a called calculation is given, unless a name is only handed on.
 * @param {CallStep} step @param {Outcome} call @param {Outcome} outcome @param {Program} program @returns {WorkedLine[]} */
function workArguments(step, call, outcome, program) {
  return step.given.flatMap(({ name, formula }) =>
    step.calculation.inputs.filter((input) => input.name === name).flatMap((input) => {
      const value = /** @type {Value} */ (call.values.get(input.key)), { term, label, subject } = formula;
      if (!term) {
        return { label: label.html, sides: [[subject]], result: writeValue(value, input, program).html, remark: "" };
      }
      const lines = workFormula({ ...formula, term }, value, input, outcome, program);
      return lines.length > 1 || hasFormula(lines[0]) || lines[0].remark ? lines : [];
    })
  );
}

/** @param {WorkedLine} line @param {boolean} isStep @returns {Line} */
function composeLine({ label, sides, result, remark }, isStep) {
  const shown = isStep ? `<strong>${result}</strong>` : result;
  return { ...EMPTY_LINE, label, equation: setEquation(sides), result: result && `=\u00a0${shown}`, remark };
}

/** @param {Outcome} outcome @param {Program} program @returns {Line[]} */
export function composeSteps(outcome, program) {
  return outcome.calculation.steps.flatMap((step) => {
    const value = outcome.values.get(step.name), call = outcome.calls.get(step.name);
    if (!step.isPrinted || value === undefined) return [];
    if (!step.calculation) {
      return workFormula(step.formula, value, step, outcome, program).map((line) => composeLine(line, true));
    }
    if (!call) return [];
    const given = workArguments(step, call, outcome, program).map((line) => composeLine(line, false));
    return [{ ...EMPTY_LINE, label: step.label.html, isHeading: true }, ...given, ...composeSteps(call, program)];
  });
}

/** @param {Outcome} outcome @param {VerdictResult} result @param {Program} program @returns {Line} */
export function composeVerdict(outcome, { verdict: { formula }, isMet, isEmpty }, program) {
  const filled = substitute(formula.term, outcome, program.display);
  const numbers = setNumbers(formula, filled, isMet, LEVEL.choice, program).filter((side) =>
    readMath(side) !== formula.text
  );
  const sides = [...formula.sides, ...numbers];
  return {
    label: formula.label.html,
    equation: sides.flatMap((side, at) =>
      setEquation([at < sides.length - 1 ? append(side, words(":"), spaced("")) : side])
    ),
    result: `<strong>${escapeText(program.words[isMet ? "met" : isEmpty ? "empty" : "failed"])}</strong>`,
    remark: writeLookUps(filled.lookUps, program),
    verdict: isMet ? "met" : "failed",
    isHeading: false,
    numbers: readMath(numbers[0] ?? []).replace(/ +/g, " ").trim(),
  };
}

// Reads, checks and spells order codes, as resolve/order_codes.py does.
/** @import { CodePart, Input, Unit, Value } from "../interpreter/types.d.ts" */
/** @import { ParsedCode, Program, Typed } from "./types.d.ts" */

import { isPowerOfTen } from "../interpreter/amounts.js";
import { convertForEdition, convertOutcome } from "./editions.js";
import { checkInput, runArgument, runSteps, startOutcome, walkVerdicts } from "../interpreter/outcomes.js";
import { countExactPlaces, parseWritten, toPlaces } from "../interpreter/rounding.js";
import {
  asList,
  asNumber,
  asText,
  attempt,
  Fault,
  fromBase,
  Measure,
  MISSING,
  raiseIfFault,
} from "../interpreter/values.js";
import { formatDigits, printFault, writeValue } from "./printing.js";
import { printVerdicts } from "./results.js";
import { listChoices, readField } from "./typed.js";

/** @typedef {{text: string, part: CodePart, value?: Value}} Piece A field that is left out has no value. */

export const LONGEST = 200;

/** @param {{name: string}} part @param {Program} program */
export const findInput = (
  part,
  program,
) => /** @type {Input} */ (program.calculation.inputs.find(({ name }) => name === part.name));
/** @param {Input} input */
const locate = ({ name, label }) => ({ name, label, isInput: true });
/** @param {string} text */
const listStarts = (text) => [...text].map((_, end, signs) => signs.slice(0, end + 1).join(""));

/** The ways in which `rest` can begin with this part.
 * @param {CodePart} part @param {string} rest @param {boolean} mayOverflow @param {Program} program @returns {Piece[]} */
function listPieces(part, rest, mayOverflow, program) {
  if (typeof part === "string") return rest.startsWith(part) ? [{ text: part, part }] : [];
  const { prefix, width } = part, input = findInput(part, program), after = rest.slice(prefix.length);
  const make = (/** @type {string} */ text, /** @type {Value | undefined} */ value) => ({
    text: prefix + text,
    part,
    value,
  });
  if (!rest.startsWith(prefix)) return [];
  if (part.choices) {
    return part.choices.filter(([, text]) => after.startsWith(text)).map(([id, text]) =>
      make(text, listChoices(input)?.get(id))
    );
  }
  if (input.kind === "text") return listStarts(prefix ? after.split(prefix)[0] : after).map((text) => make(text, text));
  return listStarts(/^\d{1,15}(\.\d{1,15})?/.exec(after)?.[0] ?? "").flatMap((text) => {
    const [whole] = text.split("."), bare = `${+whole}`;
    const fits = whole === bare.padStart(width, "0") && (!width || whole.length === width || mayOverflow);
    return fits && !text.endsWith(".")
      ? make(text, new Measure(parseWritten(bare + text.slice(whole.length)), input.unit))
      : [];
  });
}

/** Up to two readings, and for each position the parts that were looked for there. @param {Program} program @param {string} code */
function findReadings(program, code) {
  const parts = program.pattern ?? [], tried = [new Set([0])];
  /** @type {Map<string, Piece[][]>} */
  const known = new Map();
  /** @param {number} place @param {number} position @param {boolean} mayOverflow @returns {Piece[][]} */
  function list(place, position, mayOverflow) {
    const key = `${[place, position, mayOverflow]}`, part = parts[place];
    (tried[position] ??= new Set()).add(place);
    if (place === parts.length) return position === code.length ? [[]] : [];
    let readings = known.get(key);
    if (readings) return readings;
    const input = typeof part === "string" ? undefined : findInput(part, program);
    readings = listPieces(part, code.slice(position), mayOverflow, program).flatMap((piece) =>
      list(input?.many ? place : place + 1, position + piece.text.length, mayOverflow).map((rest) => [piece, ...rest])
    );
    if (input?.optional) {
      readings.push(...list(place + 1, position, mayOverflow).map((rest) => [{ text: "", part }, ...rest]));
    }
    known.set(key, readings = readings.slice(0, 2));
    return readings;
  }
  if (code.length > LONGEST || parts.length > LONGEST) return { readings: [], tried };
  // Where every number keeps to its width, that reading is the one meant.
  const strict = list(0, 0, false);
  return { readings: strict.length ? strict : list(0, 0, true), tried };
}

/** @param {Program} program @param {string} code @param {Set<number>[]} tried */
function explainMismatch(program, code, tried) {
  const reach = tried.length - 1, places = [...tried[reach]].sort((a, b) => a - b);
  const wanted = places.map((place) => program.pattern?.[place])
    .filter((part, at) => at === places.length - 1 || typeof part === "object" && findInput(part, program).optional)
    .map((part) =>
      part === undefined ? { end: true } : typeof part === "string" ? { text: part } : { name: part.name }
    );
  return new Fault("pattern", { read: code.slice(0, reach), rest: code.slice(reach, LONGEST), wanted });
}

/** With the fields' labels, where the code is cut alike. @param {Piece[][]} readings @param {Program} program */
function explainReadings(readings, program) {
  const there = readings.map((pieces) => pieces.filter((piece) => piece.text));
  const cut = there.map((pieces) => pieces.map((piece) => piece.text).join("·"));
  const [first, second] = cut[0] !== cut[1]
    ? cut
    : there.map((pieces) =>
      pieces.flatMap(({ part, text }) =>
        typeof part === "string" ? [] : `${findInput(part, program).label.text} ${text}`
      ).join(", ")
    );
  return new Fault("two-ways", { first, second });
}

/** @param {Piece[]} pieces @param {{name: string}} field */
function listGiven(pieces, field) {
  return pieces.filter(({ part, value }) =>
    typeof part !== "string" && part.name === field.name && value !== undefined
  );
}

/** Fills in what the verdicts read. @param {Piece[]} pieces @param {Program} program @param {Map<string, Value>} values */
function readValues(pieces, program, values) {
  for (const input of program.calculation.inputs) {
    let elements = listGiven(pieces, input).map(({ value }) => /** @type {Value} */ (value));
    if (!elements.length && input.default) elements = runArgument(input.default, input, values);
    values.set(input.key, input.many ? elements : elements[0] ?? MISSING);
    elements.forEach((element, place) => {
      checkInput(input, elements.slice(0, place + 1), values);
      if (listChoices(input) && elements.indexOf(element) < place) {
        throw new Fault("twice", { text: asText(element) }).at({ ...locate(input), place });
      }
    });
  }
}

/** @param {Program} program @param {string} code @param {Fault[]} faults @returns {ParsedCode} */
function refuseCode(program, code, faults) {
  const printed = faults.map((fault) => printFault(fault, program));
  return { program, code, status: "invalid", pieces: [], faults: printed, notes: [], verdicts: [], decided: [] };
}

/** @param {Program} program @param {string} code @returns {ParsedCode} */
export function parseCode(program, code) {
  const { readings, tried } = findReadings(program, code), [found] = readings;
  if (readings.length !== 1) {
    return refuseCode(program, code, [
      found ? explainReadings(readings, program) : explainMismatch(program, code, tried),
    ]);
  }
  const started = startOutcome(program.calculation);
  const outcome = attempt(() => {
    readValues(found, program, started.values);
    return convertOutcome(runSteps(started), program.display);
  });
  const pieces = (program.pattern ?? []).map((part) => {
    if (typeof part === "string") return { text: part, name: null, typed: [], html: "" };
    const input = findInput(part, program), given = listGiven(found, part);
    const values = given.map(({ value }) => /** @type {Value} */ (value));
    const shown = values.length || !input.default ? values : asList(started.values.get(input.key) ?? []);
    const [own, converted] = [shown, convertForEdition(shown, program.display)].map((each) =>
      writeValue(each, input, program).html
    );
    const isConverted = shown.length &&
      (program.display.get(input.unit.symbol) ?? input).unit.symbol !== input.unit.symbol;
    return {
      text: given.map(({ text }) => text).join(""),
      name: part.name,
      typed: values.map((value) => value instanceof Measure ? formatDigits(value.number, program) : asText(value)),
      html: isConverted ? `${own} (${converted})` : converted,
    };
  });
  if (outcome instanceof Fault) return { ...refuseCode(program, code, [outcome]), pieces };
  const failed = walkVerdicts(outcome).filter(([, result]) => !result.isMet && !result.isEmpty);
  const errors = failed.filter(([, result]) => result.verdict.severity === "error");
  const decided = errors.length ? errors : failed;
  const status = errors.length ? "invalid" : failed.length ? "on request" : "valid";
  return { program, outcome, decided, code, status, pieces, faults: [], notes: [], verdicts: printVerdicts(decided) };
}

/** Whether only the decimal sign moves between the two. @param {Unit} from @param {Unit} to */
const isShifted = (from, to) => isPowerOfTen(from.scale.over(to.scale)) && from.offset.equals(to.offset);

/** @param {Exclude<CodePart, string>} part @param {Input} input @param {Value} value @param {Program} program */
function spellValue(part, input, value, program) {
  if (input.kind !== "number") return part.choices?.find(([id]) => id === asText(value))?.[1] ?? asText(value);
  const exact = fromBase(asNumber(value), input.unit), places = countExactPlaces(exact);
  // 328 ft is about 100 m. Nobody who types it means to order 99.9744 m.
  if (value instanceof Measure && !exact.isWhole && !isShifted(value.unit, input.unit)) {
    const text = writeValue(value, input, program).text;
    throw new Fault("inexact", { text, value: value.base, unit: input.unit.symbol, shownIn: input.unit }).at(
      locate(input),
    );
  }
  if (places === null || exact.n < 0n) {
    throw new Fault("number", { text: writeValue(value, input, program).text }).at(locate(input));
  }
  const { whole, decimals } = toPlaces(exact, places);
  return whole.padStart(part.width, "0") + (decimals && `.${decimals}`);
}

/** Spells the code and reads it back, so that it is judged as a pasted one is.
 * @param {Program} program @param {Typed} typed @returns {ParsedCode} */
export function composeCode(program, typed) {
  /** @type {Fault[]} */
  const notes = [];
  const texts = (program.pattern ?? []).map((part) =>
    typeof part === "string" ? part : attempt(() => {
      const input = findInput(part, program);
      let values = raiseIfFault(readField(input, typed, program, notes));
      if (!values.length && !input.optional) {
        if (!input.default || input.default.some(({ term }) => term.reach === 2)) {
          throw new Fault("required").at(locate(input));
        }
        values = runArgument(input.default, input, new Map());
      }
      return values.map((value) => part.prefix + spellValue(part, input, value, program)).join("");
    })
  );
  const faults = texts.filter((text) => text instanceof Fault);
  const parsed = faults.length ? refuseCode(program, "", faults) : parseCode(program, texts.join(""));
  return { ...parsed, notes: notes.map((note) => printFault(note, program)) };
}

// A calculator's inputs as its address has them, so that they mean the same in every language and edition:
// with a decimal point, and with their unit. A number without one is in the source's unit.
/** @import { Field, Program } from "../engine/types.d.ts" */
/** @import { Texts } from "./types.d.ts" */

const BARE_NUMBER = /^[-+−–]?\s?[.,]?\d(?:[\d.,'’]|\s(?=\d{3}))*(?:[eE][-+−]?\d+)?$/;

/** Swapping twice gives the text back. A unit such as N.m keeps its point. @param {string} text */
function swapDecimalSigns(text) {
  if (truesheet.decimal !== ",") return text;
  return text.replace(/^[^\p{L}]*/u, (number) => number.replace(/[.,]/g, (sign) => sign === "." ? "," : "."));
}

/** @param {Texts} texts @param {Program} program @param {(text: string, field: Field) => string} change @returns {Texts} */
function changeNumbers(texts, program, change) {
  return Object.fromEntries(
    Object.entries(texts).map(([name, own]) => {
      const field = program.inputs.find((each) => each.name === name && each.kind === "number");
      return [name, field ? own.map((text) => change(text, field)) : own];
    }),
  );
}

/** @param {string} text @param {string} unit */
const addUnit = (text, unit) => unit && BARE_NUMBER.test(text) ? `${text} ${unit}` : text;

/** @param {Texts} texts @param {Program} program */
export function toLink(texts, program) {
  return changeNumbers(
    texts,
    program,
    (text, field) => swapDecimalSigns(field.exactStart.get(text) ?? addUnit(text, field.unit)),
  );
}

/** @param {Texts} texts @param {Program} program */
export function fromLink(texts, program) {
  return changeNumbers(texts, program, (linked, { unit, sourceUnit, exactStart }) => {
    const text = addUnit(swapDecimalSigns(linked.trim()), sourceUnit), number = text.slice(0, -unit.length - 1);
    const start = [...exactStart].find(([, exact]) => exact === text);
    return start?.[0] ?? (addUnit(number, unit) === text ? number : text);
  });
}

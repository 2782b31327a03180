// Finds the order codes that a sloppy text may stand for. They are only offered: the text itself stays invalid.
/** @import { CodePart } from "../interpreter/types.d.ts" */
/** @import { Program } from "./types.d.ts" */

import { findInput, LONGEST, parseCode } from "./codes.js";

const [MOST_TRIED, MOST_OFFERED] = [20, 3];
const GAP = "[^\\p{L}\\p{N}]*";
/** @type {Map<string, RegExp>} */
const LOOSE_PATTERNS = new Map();

/** How much of `rest` spells `text`, whatever the case, the signs between and the leading zeros; or -1.
 * A decimal sign must be there, as 2.5 is not 25. @param {string} text @param {string} rest */
function matchLoosely(text, rest) {
  let pattern = LOOSE_PATTERNS.get(text);
  if (!pattern) {
    const words = (text.match(/[0-9]+(?:[.,][0-9]+)?|[\p{L}\p{N}×]/gu) ?? []).map((word) =>
      word.replace(/^0*(?=[0-9])/, "0*").replace(/[.,]/, "[.,]").replace(/[x×]/i, "[x×*]")
    );
    LOOSE_PATTERNS.set(text, pattern = new RegExp(`^${words.map((word) => `${GAP}?${word}`).join("")}`, "iu"));
  }
  return pattern.exec(rest)?.[0].length ?? -1;
}

/** Each way in which `rest` can begin with a value: its length there, and its right spelling. The longest is first.
 * @param {Exclude<CodePart, string>} part @param {string} rest @param {Program} program @returns {[number, string][]} */
function listLooseValues(part, rest, program) {
  if (part.choices) {
    /** @type {[number, string][]} */
    const all = part.choices.map(([, text]) => [matchLoosely(text, rest), text]);
    return all.filter(([length]) => length >= 0).sort(([a], [b]) => b - a);
  }
  const isText = findInput(part, program).kind === "text";
  // A comma before three digits may group them.
  const value = isText ? "[\\p{L}\\p{N}]+" : "[0-9]+(?:\\.[0-9]+|,[0-9]{1,2}(?![0-9]))?";
  const [, gap = "", found = ""] = new RegExp(`^(${GAP})(${value})`, "u").exec(rest) ?? [];
  return Array.from(found, (_, cut) => found.slice(0, found.length - cut)).filter((text) => !/[.,]$/.test(text)).map((
    text,
  ) => [
    gap.length + text.length,
    isText ? text : text.replace(",", ".").replace(/^[0-9]+/, (whole) => `${BigInt(whole)}`.padStart(part.width, "0")),
  ]);
}

/** None if the text fits the pattern as it is. @param {Program} program @param {string} text */
export function respellCode(program, text) {
  const parts = program.pattern ?? [], end = new RegExp(`^${GAP}$`, "u");
  if (text.length > LONGEST || parts.length > LONGEST || parseCode(program, text).pieces.length) return [];
  /** @type {Map<string, string[]>} */
  const known = new Map();
  /** @param {number} place @param {number} position @returns {string[]} */
  function list(place, position) {
    const key = `${[place, position]}`, part = parts[place], rest = text.slice(position);
    if (place === parts.length) return end.test(rest) ? [""] : [];
    if (known.has(key)) return known.get(key) ?? [];
    const lead = typeof part === "string" ? part : part.prefix, taken = matchLoosely(lead, rest);
    const input = typeof part === "string" ? undefined : findInput(part, program);
    /** @type {[number, string][]} */
    const values = taken < 0
      ? []
      : typeof part === "string"
      ? [[0, ""]]
      : listLooseValues(part, rest.slice(taken), program);
    const codes = values.filter(([length]) => taken + length || !input?.many).flatMap(([length, value]) =>
      list(input?.many ? place : place + 1, position + taken + length).map((after) => lead + value + after)
    );
    if (input?.optional) codes.push(...list(place + 1, position));
    known.set(key, [...new Set(codes)].slice(0, MOST_TRIED));
    return list(place, position);
  }
  const read = list(0, 0).map((code) => parseCode(program, code)).filter(({ pieces }) => pieces.length);
  const accepted = read.filter(({ status }) => status !== "invalid");
  return (accepted.length ? accepted : read).slice(0, MOST_OFFERED).map(({ code }) => code);
}

// Measures how far a candidate is from passing. It only puts candidates in order, and decides nothing.
/** @import { Outcome, Term, Value } from "../interpreter/types.d.ts" */
/** @import { Miss } from "./types.d.ts" */

import { isNumber } from "../interpreter/amounts.js";
import { tryEvaluating } from "../interpreter/expressions.js";
import { cutToDigits } from "../interpreter/fractions.js";
import { openTolerance } from "../interpreter/lookups.js";
import { walkVerdicts } from "../interpreter/outcomes.js";
import { asList, asNumber, attempt, Range } from "../interpreter/values.js";

/** @type {Miss[]} */
const [NO_MISS, UNMEASURED] = [[0, 0, 0], [1, 0, 0]];

/** @param {Miss} a @param {Miss} b */
export const compareMisses = (a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
/** @param {Miss[]} misses @returns {Miss} */
const addMisses = (misses) => misses.reduce((a, b) => [a[0] + b[0], a[1] + b[1], a[2] + b[2]], NO_MISS);

/** @param {Value | undefined} first @param {Value | undefined} second @returns {Miss} */
function measureGap(first, second) {
  if (!(first && second && isNumber(first) && isNumber(second))) return UNMEASURED;
  const [a, b] = [first, second].map((value) => cutToDigits(asNumber(value), 15)).map(({ n, d }) =>
    Number(n) / Number(d)
  );
  const gap = Math.abs(a - b);
  return [0, gap && gap / (Math.abs(a) + Math.abs(b)), gap];
}

/** Of one comparison. In a list, the worst element counts. @param {Term} link @param {Outcome} outcome */
function measureLink(link, { values }) {
  const [sign] = link.names, [left, right] = link.parts.map((part) => tryEvaluating(part, values));
  const misses = asList(tryEvaluating(link, values)).map((holds, place) => {
    const pick = (/** @type {Value} */ side) => Array.isArray(side) ? side[place] : side;
    if (holds === true) return NO_MISS;
    if (sign === "!=" || sign === "not in") return UNMEASURED;
    if (sign !== "in") return measureGap(pick(left), pick(right));
    const allowed = asList(attempt(() => openTolerance(right)));
    const ends = allowed.flatMap((each) => each instanceof Range ? [each.low, each.high] : [each]);
    return ends.map((end) => measureGap(pick(left), end)).sort(compareMisses)[0] ?? UNMEASURED;
  });
  return misses.sort(compareMisses).at(-1) ?? UNMEASURED;
}

/** @param {Term} term A condition. @param {Outcome} outcome @returns {Miss} */
function measureCondition(term, outcome) {
  const { op, parts, names } = term, truths = asList(tryEvaluating(term, outcome.values));
  const measure = (/** @type {Term} */ part) => measureCondition(part, outcome);
  if (truths.length && truths.every((holds) => holds === true)) return NO_MISS;
  if (op === "and") return addMisses(parts.map(measure));
  if (op === "or") return parts.map(measure).sort(compareMisses)[0];
  if (op === "choice" && !parts[1].many) return measure(parts[tryEvaluating(parts[1], outcome.values) ? 0 : 2]);
  if (op === "compare") {
    const links = names.map((sign, place) => ({ ...term, names: [sign], parts: parts.slice(place, place + 2) }));
    return addMisses(links.map((link) => measureLink(link, outcome)));
  }
  const step = op === "name" && outcome.calculation.steps.find(({ name }) => name === term.name);
  return step && !step.calculation ? measure(step.formula.term) : UNMEASURED;
}

/** Warnings do not count. @param {Outcome} outcome @param {boolean} hasFaults @returns {Miss} */
export function measureMiss(outcome, hasFaults) {
  if (hasFaults) return [Number.MAX_SAFE_INTEGER, 0, 0];
  const unmet = walkVerdicts(outcome).filter(([, { isMet, verdict }]) => !isMet && verdict.severity === "error");
  return addMisses(unmet.map(([own, { verdict }]) => measureCondition(verdict.formula.term, own)));
}

// The working of a result: the lines of the printed example, with the reader's values.

import { composeSteps, composeVerdict } from "./lines.js";

/** One line for each of its verdicts. @param {import("../engine/types.d.ts").Workable} result */
export function workVerdicts({ program, decided }) {
  return decided.map(([outcome, result]) => composeVerdict(outcome, result, program));
}

/** @param {import("../engine/types.d.ts").Workable} result */
export function work(result) {
  return { steps: result.outcome ? composeSteps(result.outcome, result.program) : [], verdicts: workVerdicts(result) };
}

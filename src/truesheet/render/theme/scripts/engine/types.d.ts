// What a form gets from the engine. `html`, `label`, `result` and `remark` are safe HTML; all else is plain text.

import type { Display, Lowered, Outcome, VerdictResult } from "../interpreter/types.d.ts";

export interface Field {
  name: string;
  kind: "number" | "choice" | "text";
  many: boolean;
  optional: boolean;
  hasDefault: boolean;
  label: string;
  /** The symbol of the unit that a bare number is in. */
  unit: string;
  choices: { id: string; html: string; meaning: string }[] | null;
  /** That of the source, which an edition may replace. */
  sourceUnit: string;
  start: string[];
  /** For each start value that its text only comes close to, the source's digits and unit, if those are exact. */
  exactStart: Map<string, string>;
}

export interface Program extends Omit<Lowered, "display"> {
  display: Display;
  inputs: Field[];
}

/** The text in each field, or the id of a choice. What is empty or absent takes its default. */
export type Typed = Record<string, string | string[] | undefined>;

/** docs/architecture.md lists the kinds, with their operands. */
export interface Fault {
  kind: string;
  /** The input or step at fault; null for a verdict or a whole code. */
  name: string | null;
  /** The row of a list input. */
  place?: number;
  isInput: boolean;
  label: string;
  operands: Record<string, string>;
  /** What a number with a wrong unit may stand for. */
  meant?: string[];
  /** What could have followed in an order code. */
  wanted?: { text?: string; name?: string; end?: true }[];
}

export interface Printed {
  html: string;
  text: string;
  /** With at least four digits where an edition has rounded it. */
  finer: string;
  /** To sort by. NaN for what is not one number. */
  number: number;
}

export interface Verdict {
  label: string;
  isMet: boolean;
  isEmpty: boolean;
  severity: "error" | "warning";
}

/** What the working is set from. */
export interface Workable {
  program: Program;
  outcome?: Outcome;
  decided: [Outcome, VerdictResult][];
}

export interface Result extends Workable {
  faults: Fault[];
  notes: Fault[];
  passed: boolean;
  inputs: Record<string, Printed>;
  /** Those of a call are named as in "call.step". */
  steps: Record<string, Printed>;
  verdicts: Verdict[];
}

/** How far from passing: the unmet conditions that compare no numbers; the gaps of the others as shares of their
 * sides; and those gaps themselves, for a limit of zero. */
export type Miss = [unmeasured: number, share: number, gap: number];

export interface Candidate {
  choices: Record<string, string>;
  passed: boolean;
  faults: Fault[];
  verdicts: Verdict[];
  /** Runs it again with digits, which takes longer. */
  print(): Result;
  measure(): Miss;
}

export interface Selection {
  faults: Fault[];
  notes: Fault[];
  /** Those that all candidates share. */
  inputs: Record<string, Printed>;
  candidates: Candidate[];
}

export interface ParsedCode extends Workable {
  code: string;
  status: "valid" | "on request" | "invalid";
  pieces: { text: string; name: string | null; typed: string[]; html: string }[];
  faults: Fault[];
  notes: Fault[];
  /** The failed ones that decide its status. */
  verdicts: Verdict[];
}

/** A line of the working, as in document/blocks.py. */
export interface Line {
  label: string;
  equation: { mathml: string; text: string }[];
  result: string;
  remark: string;
  verdict: "met" | "failed" | null;
  isHeading: boolean;
  /** Of a verdict: its condition in numbers. */
  numbers: string;
}

declare global {
  interface Truesheet {
    engine:
      & Pick<typeof import("./results.js"), "loadProgram" | "calculate" | "select" | "sortByCloseness">
      & Pick<typeof import("./respelling.js"), "respellCode">
      & Pick<typeof import("./codes.js"), "parseCode" | "composeCode">;
    working: typeof import("../working/main.js");
  }
}

// A program as the interpreter holds it. truesheet/lowering/ writes it, and programs.js reads it.

import type { Fraction } from "./fractions.js";
import type { Fault, Measure, Named, Range } from "./values.js";

export type Direction = "half" | "down" | "up";
export type Value = Fraction | Measure | Range | Named | Fault | string | boolean | Value[];
export type Values = Map<string, Value>;

/** A number as its digits, with their exact value. */
export interface Written {
  sign: string;
  whole: string;
  decimals: string;
  exponent: number | null;
  value: Fraction;
}

export interface Deviation {
  upper: Written;
  lower: Written;
}

export interface Rounding {
  decimals?: number;
  digits?: number;
  direction?: Direction;
  keepsAll?: boolean;
}

/** Finished text, as safe HTML and as plain text. */
export interface Rich {
  html: string;
  text: string;
}

/** A unit with a symbol of its own. Its dimension has an exponent for each base unit. */
export interface Atom {
  symbol: string;
  scale: Fraction;
  offset: Fraction;
  dimension: [string, Fraction][];
}

export type Factors = [Atom, Fraction][];

export interface Unit {
  symbol: string;
  scale: Fraction;
  offset: Fraction;
  factors: Factors;
  isPure: boolean;
  isTemperature: boolean;
  isScale: boolean;
}

export interface Conversion {
  unit: Unit;
  rounding: Rounding;
}

/** An edition's conversions, by the symbol of the source's unit. */
export type Display = Map<string, Conversion>;

/** A table, or a union of `members`. It has only the rows that the program can reach. */
export interface Table {
  title: Rich;
  rows: Map<string, Named>;
  members: Table[];
}

export interface Type {
  kind: "number" | "text" | "truth" | "record";
  unit: Unit;
  many: boolean;
  /** Of a row. */
  table?: Table;
}

/** A typeset part of a formula. `width` is in characters; `level` tells whether it needs brackets as an operand. */
export interface Typeset {
  xml: string;
  text: string;
  width: number;
  level: number;
}

export type Operation =
  | "literal"
  | "name"
  | "table"
  | "list"
  | "negate"
  | "not"
  | "add"
  | "multiply"
  | "compare"
  | "and"
  | "or"
  | "power"
  | "choice"
  | "field"
  | "end"
  | "index"
  | "floor"
  | "ceil"
  | "round"
  | "abs"
  | "min"
  | "max"
  | "sum"
  | "mean"
  | "count"
  | "sqrt"
  | "ln"
  | "sin"
  | "cos"
  | "tan"
  | "atan"
  | "has"
  | "row"
  | "rows"
  | "interpolate";

/** A part of an expression. */
export interface Term extends Type {
  op: Operation;
  parts: Term[];
  /** The operators between the parts of a chain, or the columns of a look-up. */
  names: string[];
  /** The key of a variable, the name of a field, or the end of a range. */
  name: string;
  /** 0: literals only. 1: reads tables. 2: reads inputs. */
  reach: number;
  value?: Value;
  /** For `has`: whether a list is there or not as a whole. */
  isWhole?: boolean;
  /** For the working: a bare 0; a literal with a minus; how a literal or a fixed exponent is set; the table in which it looks something up. */
  isZero?: boolean;
  isNegated?: boolean;
  typeset?: Typeset;
  source?: Table;
}

/** What is known of a line of the working before any value is. */
export interface Formula {
  term: Term;
  label: Rich;
  subject: Typeset;
  /** The subject for each element of a short list. */
  numbered: Typeset[];
  /** The formula in symbols as text, and the line up to there. */
  text: string;
  sides: Typeset[][];
  meanings: [string, string][];
  /** Whether a row is named by its cells. */
  hidesId: boolean;
}

/** One value, or each of a list. With `isBare`, its numbers take the input's unit. */
export type Argument = { term: Term; isBare?: boolean }[];

export interface Input extends Type {
  name: string;
  key: string;
  label: Rich;
  optional: boolean;
  default?: Argument;
  lowest?: Argument;
  highest?: Argument;
  /** The texts that it allows, with what each means. */
  values?: [string, Rich][];
  /** Its start values, each with the text that stands for it. */
  start: [string, Value][];
}

export interface Step extends Type {
  name: string;
  label: Rich;
  rounding: Rounding;
  formula: Formula;
  isPrinted: boolean;
  calculation?: undefined;
}

export interface CallStep {
  name: string;
  label: Rich;
  calculation: Calculation;
  /** `term` is absent from a formula that is printed only as its value. */
  given: { name: string; argument: Argument; formula: Omit<Formula, "term"> & { term?: Term } }[];
  isPrinted: boolean;
}

export interface Verdict {
  /** Its own, or else its condition. */
  label: Rich;
  formula: Formula;
  severity: "error" | "warning";
}

export interface Calculation {
  name: string;
  inputs: Input[];
  steps: (Step | CallStep)[];
  verdicts: Verdict[];
}

export interface VerdictResult {
  verdict: Verdict;
  isMet: boolean;
  /** Not met only because its look-up finds no row. */
  isEmpty: boolean;
}

/** One run. `values` are as they are printed, and `computed` as formulas read them. */
export interface Outcome {
  calculation: Calculation;
  values: Values;
  computed: Values;
  calls: Map<string, Outcome>;
  verdicts: VerdictResult[];
}

export interface CandidateOutcome {
  choices: Values;
  outcome: Outcome;
  faults: Fault[];
}

export interface NumberStyle {
  decimal: string;
  group: string;
  minus: string;
  separator: string;
  groupedFrom: number;
  /** Where the program has a currency. `places` are the decimals of each. */
  money?: NumberStyle & { leads: boolean; gap: string; places: [string, number][] };
  grouping: [number, number];
}

/** A part of an order code: fixed text, or a field with its choices as the code spells them. */
export type CodePart = string | { name: string; width: number; prefix: string; choices?: [string, string][] };

/** What lowering writes, with each reference followed. */
export interface Lowered {
  calculation: Calculation;
  pattern?: CodePart[];
  display: [string, Conversion][];
  numbers: NumberStyle;
  words: Record<string, string>;
  /** What a reader may type as a unit, or as a part of one. */
  spellings: [string, Factors][];
  /** The units to which a line of the working may convert. */
  standard: Record<string, Unit>;
}

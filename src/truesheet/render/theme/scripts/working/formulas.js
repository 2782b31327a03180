// Sets a formula whose values are put in, as typeset/formulas.py does. The formula in symbols comes ready set.
/** @import { Term, Type, Typeset, Value, Values, Written } from "../interpreter/types.d.ts" */
/** @import { Program } from "../engine/types.d.ts" */

import { formatNumber, formatRange, writeValue } from "../engine/printing.js";
import { roundForPrint } from "../interpreter/amounts.js";
import { Fraction } from "../interpreter/fractions.js";
import { asText, Measure, Named, Range } from "../interpreter/values.js";
import {
  digits,
  fenced,
  fraction,
  infix,
  LEVEL,
  raised,
  root,
  row,
  separated,
  spaced,
  tight,
  within,
  withUnit,
  words,
} from "./mathml.js";

/** @type {Record<string, string>} */
const SIGNS = {
  "+": "+",
  "-": "−",
  "*": "·",
  "/": "/",
  "==": "=",
  "!=": "≠",
  "<": "<",
  "<=": "≤",
  ">": ">",
  ">=": "≥",
  in: "∈",
  "not in": "∉",
};
const FENCES = { abs: "||", floor: "⌊⌋", ceil: "⌈⌉" };
const CHAINS = ["add", "multiply", "compare", "and", "or"];

/** @param {Term} term */
export const findChainLevel = ({ op }) => CHAINS.includes(op) ? LEVEL[/** @type {keyof typeof LEVEL} */ (op)] : 0;
/** Only the first term of a sum may begin with a sign. @param {Term} chain @param {number} place */
export const findOperandLevel = (chain, place) => findChainLevel(chain) + +(chain.op !== "add" || place > 0);

/** y₁ + (y₂ − y₁) · (x − x₁) / (x₂ − x₁). @param {Term} term @returns {Term} */
export function spellInterpolation(term) {
  const [x, { parts: [x1, x2] }, { parts: [y1, y2] }] = term.parts;
  /** @type {Term[]} */
  const differences = [[y2, y1], [x, x1], [x2, x1]].map((parts) => ({ ...term, op: "add", names: ["-"], parts }));
  return {
    ...term,
    op: "add",
    names: ["+"],
    parts: [y1, { ...term, op: "multiply", names: ["*", "/"], parts: differences }],
  };
}

/** A typesetter of one substitution. `meanings` are the translated names of choices. */
export class Setter {
  /** @param {Program} program @param {[string, string][]} meanings @param {Values} operands */
  constructor(program, meanings, operands = new Map(), isScript = false) {
    this.program = program;
    this.meanings = meanings;
    this.operands = operands;
    this.isScript = isScript;
    this.separator = program.numbers.separator;
  }

  /** @param {Term} term @returns {Typeset} */
  set(term) {
    const { op, parts } = term, setParts = () => separated(parts.map((part) => this.set(part)), this.separator);
    switch (op) {
      case "literal":
        return /** @type {Typeset} */ (term.typeset);
      case "name":
        return this.setValue(/** @type {Value} */ (this.operands.get(term.name)), term);
      case "list":
        return fenced(setParts(), "{}");
      case "negate":
        return row([tight("−"), within(this.set(parts[0]), LEVEL.multiply)], LEVEL.add);
      case "not":
        return row([spaced(this.program.words.not), within(this.set(parts[0]), LEVEL.atom)], LEVEL.not);
      case "add":
      case "compare":
      case "and":
      case "or": {
        const operands = parts.map((part, place) => within(this.set(part), findOperandLevel(term, place)));
        return row(
          operands.flatMap((each, at) => at ? [this.setOperator(term.names[at - 1]), each] : each),
          findChainLevel(term),
        );
      }
      case "multiply":
        return this.setProduct(term);
      case "power":
        return this.setPower(term);
      case "interpolate":
        return this.set(spellInterpolation(term));
      case "abs":
      case "floor":
      case "ceil":
        return fenced(this.set(parts[0]), FENCES[op]);
      case "sqrt":
        return root(this.set(parts[0]));
      case "has":
        return row([within(this.set(parts[0]), LEVEL.add), spaced(this.program.words.has)], LEVEL.compare);
      case "round":
      case "min":
      case "max":
      case "mean":
      case "ln":
      case "sin":
      case "cos":
      case "tan":
      case "atan":
        return row([this.setFunctionName(op), fenced(setParts())]);
      default:
        throw new TypeError(`a substitution has no ${op}`);
    }
  }

  /** @param {Value} value @param {Type} type @returns {Typeset} */
  setValue(value, type) {
    if (Array.isArray(value)) return separated(value.map((element) => this.setValue(element, type)), this.separator);
    if (value instanceof Fraction) value = roundForPrint(value, type.unit);
    if (value instanceof Measure) return withUnit(this.setNumber(value.number), value.unit.symbol);
    if (value instanceof Range) {
      return withUnit(fenced(digits(formatRange(value, this.program.numbers)), "[]"), value.unit.symbol);
    }
    const text = typeof value === "string" || value instanceof Named && !value.table ? asText(value) : undefined;
    return words(this.meanings.find(([own]) => own === text)?.[1] ?? writeValue(value, type, this.program).text);
  }

  /** @param {string} sign */
  setOperator(sign) {
    if (!SIGNS[sign]) return spaced(this.program.words[sign]);
    return this.isScript || sign === "/" ? tight(SIGNS[sign], "infix") : infix(SIGNS[sign]);
  }

  /** @param {string} name */
  setFunctionName(name) {
    return words(name === "mean" ? this.program.words.mean : name.replace("atan", "arctan"));
  }

  /** @param {Term} power */
  setExponent(power) {
    return power.typeset ?? new Setter(this.program, this.meanings, this.operands, true).set(power.parts[1]);
  }

  /** @param {Written} number */
  setNumber(number) {
    let lead = digits(formatNumber({ ...number, sign: "", exponent: null }, this.program.numbers));
    if (number.exponent !== null) {
      const scale = raised(digits("10"), digits(`${number.exponent}`.replace("-", "−")));
      lead = lead.text === "1" ? scale : row([lead, infix("·"), scale], LEVEL.multiply);
    }
    return number.sign === "-" ? row([tight("−"), lead], LEVEL.add) : lead;
  }

  /** @param {Typeset[]} factors */
  setFactors(factors) {
    const parts = factors.flatMap((factor) => [this.setOperator("*"), within(factor, LEVEL.multiply)]);
    return factors.length > 1 ? row(parts.slice(1), LEVEL.multiply) : factors[0];
  }

  /** a·b/c·d is set as a fraction of a·b over c, times d. @param {Term} term */
  setProduct({ parts, names }) {
    /** @type {Typeset[][][]} */
    const quotients = [[[], []]];
    parts.forEach((part, place) => {
      const divides = names[place - 1] === "/";
      if (!divides && quotients[quotients.length - 1][1].length) quotients.push([[], []]);
      quotients[quotients.length - 1][+divides].push(this.set(part));
    });
    return this.setFactors(quotients.flatMap((sides) => {
      if (!sides[1].length) return sides[0];
      const [above, below] = sides.map((factors) => this.setFactors(factors));
      if (!this.isScript) return fraction(above, below);
      return row([within(above, LEVEL.multiply), this.setOperator("/"), within(below, LEVEL.power)], LEVEL.add);
    }));
  }

  /** @param {Term} term */
  setPower(term) {
    const base = this.set(term.parts[0]), exponent = this.setExponent(term);
    if (/^1\/[34]$/.test(exponent.text) && findChainLevel(term.parts[1])) return root(base, exponent.text[2]);
    // cos(φ)² could be the cosine of φ².
    const isFunction = ["sin", "cos", "tan", "atan", "ln"].includes(term.parts[0].op);
    return raised(isFunction ? fenced(base) : within(base, LEVEL.atom), exponent);
  }
}

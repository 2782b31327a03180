// What calculators and configurators share: their data, their words, and the wording of a fault.
// No script reads a property of a <form>, because an input called "length" or "reset" would stand in for it.
/** @import { Fault, Program, Typed } from "../engine/types.d.ts" */
/** @import { Say, Texts } from "./types.d.ts" */

export const element = truesheet.element;

/** The element that must be there.
 * @template {Element} [Found=HTMLElement] @param {Element} within @param {string} selector @returns {Found} */
export function find(within, selector) {
  const found = within.querySelector(selector);
  if (!found) throw new Error(`the form has no ${selector}`);
  return /** @type {never} */ (found);
}

/** The program and the words that a block has brought along.
 * @param {Element} block @returns {{ program: Program, say: Say }} */
export function load(block) {
  const [program, words] = ["script.program", "script.words"].map((each) =>
    JSON.parse(find(block, each).textContent ?? "")
  );
  return {
    program: truesheet.engine.loadProgram(program),
    say(word, values = {}) {
      if (!(word in words)) throw new Error(`there is no word ${word}`);
      return String(words[word]).replace(/\{(\w+)\}/g, (whole, name) => String(values[name] ?? whole));
    },
  };
}

/** @param {Fault} fault @param {Say} say @param {(name: string) => string} findLabel */
export function describeFault(fault, say, findLabel = (name) => name) {
  const { kind, operands } = fault;
  if (kind === "unit" && !operands.unit) return say("FAULT_NO_UNIT", operands);
  if (kind === "unit" && fault.meant?.length) {
    return `${say("FAULT_UNIT", operands)} ${say("FORM_MEANT", { meant: fault.meant.join(` ${say("OR")} `) })}`;
  }
  if (kind !== "pattern") return say(`FAULT_${kind.toUpperCase().replaceAll("-", "_")}`, operands);
  const wanted = (fault.wanted ?? []).map((each) =>
    each.name ? findLabel(each.name) : each.text ? say("FORM_QUOTED", { text: each.text }) : say("FORM_CODE_END")
  );
  const values = { ...operands, wanted: wanted.join(` ${say("OR")} `) };
  const expected = say(operands.read ? "FAULT_PATTERN" : "FAULT_PATTERN_START", values);
  return operands.rest ? `${expected} ${say("FAULT_PATTERN_REST", values)}` : expected;
}

/** Copies a text when the button is pressed.
 * @param {Element} tool @param {string} button @param {Say} say @param {() => string} makeText */
export function offerCopy(tool, button, say, makeText) {
  const answer = find(tool, ".copied");
  tool.addEventListener("input", () => answer.replaceChildren());
  find(tool, button).addEventListener("click", async () => {
    const text = makeText();
    try {
      await navigator.clipboard.writeText(text);
      answer.replaceChildren(say("FORM_COPIED"));
    } catch { // A site without https has no clipboard.
      answer.replaceChildren(say("FORM_COPY_BY_HAND"), " ", element("code", {}, text));
    }
  });
}

/** An element with HTML that truesheet wrote, in which a catalog's text is escaped. Never for what a reader typed.
 * @param {"span" | "div" | "p"} tag @param {string} className @param {string} html */
export function markup(tag, className, html) {
  return element(tag, { className, innerHTML: html });
}

/** @param {Texts} texts @param {Program} program @returns {Typed} */
export function toTyped(texts, program) {
  return Object.fromEntries(program.inputs.map(({ name, many }) => [name, many ? texts[name] : texts[name][0] ?? ""]));
}

/** A screen reader reads a status out whenever it is replaced, so one that says the same stays.
 * @param {HTMLElement} status @param {string} state @param {(Node | string)[]} parts */
export function setStatus(status, state, parts) {
  const made = element("div", {}, ...parts);
  if (made.innerHTML !== status.innerHTML) status.replaceChildren(...made.childNodes);
  status.dataset.state = state;
}

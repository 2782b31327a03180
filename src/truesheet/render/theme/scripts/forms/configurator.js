// The configurator of an order code: its fields spell the code, and a typed code sets the fields.
/** @import { ParsedCode } from "../engine/types.d.ts" */

import { setUpAddress } from "./address.js";
import { describeFault, element, find, load, markup, offerCopy, setStatus, toTyped } from "./common.js";
import { setUpControls } from "./controls.js";

const STATUSES = {
  valid: ["met", "VALID"],
  "on request": ["warning", "ON_REQUEST"],
  invalid: ["failed", "INVALID"],
  incomplete: ["", "FORM_INCOMPLETE"],
};

/** @param {HTMLElement} tool */
export function setUpConfigurator(tool) {
  const { program, say } = load(tool);
  /** @type {HTMLInputElement} */
  const code = find(tool, ".code input");
  const anchor = tool.closest("figure")?.id ?? "";
  const address = setUpAddress(anchor, anchor);
  const controls = setUpControls(tool, say, spell);
  const start = tool.dataset.start ?? "";
  const blank = Object.fromEntries(program.inputs.map(({ name }) => [name, []]));

  /** Each stretch of the code, with what it means. @param {ParsedCode} read */
  function explain({ pieces }) {
    const items = pieces.flatMap(({ name, text, html, typed }) => {
      if (!name || !(text || html || typed.length)) return [];
      const label = element("span", { className: "name" }, controls.findLabel(name));
      const meanings = typed.map((id) => controls.findMeaning(name, id));
      const meaning = meanings.some(Boolean)
        ? element("span", {}, meanings.map((each, place) => each ?? typed[place]).join("; "))
        : markup("span", "", html);
      return element("li", {}, element("code", {}, text || "–"), " ", label, " ", meaning);
    });
    find(tool, ".pieces").replaceChildren(...items);
  }

  /** @param {string[]} spellings */
  function makeOffer(spellings) {
    const [before, after = ""] = say("FORM_MEANT").split("{meant}");
    const buttons = spellings.flatMap((text, place) => {
      const onclick = () => {
        code.value = text;
        parse();
        code.focus();
      };
      return [place ? ` ${say("OR")} ` : "", element("button", { type: "button", onclick }, text)];
    });
    return element("span", { className: "meant" }, before, ...buttons, after);
  }

  /** @param {ParsedCode} read @param {boolean} isIncomplete @param {string[]} spellings What may have been meant. */
  function show(read, isIncomplete, spellings = []) {
    const faults = isIncomplete ? [] : read.faults;
    const unplaced = controls.mark(faults, read.notes);
    const status = isIncomplete ? "incomplete" : read.status;
    const [state, word] = STATUSES[status];
    const lines = read.verdicts.length ? truesheet.working.workVerdicts(read) : [];
    const reasons = [
      ...spellings.length ? [[makeOffer(spellings)]] : [],
      ...faults.map((fault) => {
        const text = describeFault(fault, say, controls.findLabel);
        if (!unplaced.includes(fault)) return [`${controls.findLabel(fault.name ?? "")}: ${text}`];
        return fault.label ? [markup("span", "", fault.label), `: ${text}`] : [text];
      }),
      ...read.verdicts.map(({ label }, place) => [
        markup("span", "", label),
        `: ${say("NOT_MET")} `,
        element("span", { className: "numbers" }, lines[place].numbers ?? ""),
      ]),
    ];
    setStatus(find(tool, ".status"), state, [
      ...status === "invalid" || isIncomplete ? [] : [element("span", {}, read.code), " "],
      element("strong", { className: state }, say(word)),
      element("ul", {}, ...reasons.map((reason) => element("li", {}, ...reason))),
    ]);
    tool.dataset.status = status;
    code.ariaInvalid = String(status === "invalid");
    /** @type {HTMLButtonElement} */ (find(tool, ".copy-code")).disabled = isIncomplete || status === "invalid";
    explain(read);
    address.write(code.value === start ? {} : { code: [code.value] });
  }

  function spell() {
    const read = truesheet.engine.composeCode(program, toTyped(controls.read(), program));
    code.value = read.code;
    show(read, read.faults.length > 0 && read.faults.every(({ kind }) => kind === "required"));
  }

  function parse() {
    const text = code.value.trim();
    const read = truesheet.engine.parseCode(program, text);
    const fields = read.pieces.flatMap(({ name, typed }) => name ? [[name, typed]] : []);
    controls.write({ ...blank, ...Object.fromEntries(fields) });
    show(read, !text, text ? truesheet.engine.respellCode(program, text) : []);
  }

  tool.addEventListener("input", ({ target }) => target === code ? parse() : spell());
  tool.addEventListener("submit", (event) => event.preventDefault());
  tool.addEventListener("reset", (event) => {
    event.preventDefault();
    code.value = start;
    parse();
  });
  offerCopy(tool, ".copy-code", say, () => code.value.trim());
  offerCopy(tool, ".copy", say, address.make);
  code.value = address.read().code?.join(" ") ?? start;
  parse();
  tool.hidden = false;
}

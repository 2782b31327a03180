// A calculator: runs its calculation whenever an input changes, and shows results, verdicts and working.
/** @import { Candidate, Fault, Result, Selection, Typed } from "../engine/types.d.ts" */
/** @import { Say, Texts } from "./types.d.ts" */

import { setUpAddress } from "./address.js";
import { nameCandidate, setUpCandidates } from "./candidates.js";
import { describeFault, element, find, load, markup, offerCopy, setStatus, toTyped } from "./common.js";
import { setUpControls } from "./controls.js";
import { fromLink, toLink } from "./links.js";
import { showLines } from "./lines.js";

// With more candidates than this, a run waits for a pause in the typing, of so many milliseconds.
const [MANY_CANDIDATES, PAUSE] = [200, 200];

/** The first that passes, or else the closest. @param {Candidate[]} candidates */
function findBest(candidates) {
  return candidates.find(({ passed }) => passed) ?? truesheet.engine.sortByCloseness(candidates)[0];
}

/** @param {Result} result @param {Say} say @returns {[state: string, text: string]} */
function summarize({ verdicts, passed }, say) {
  const unmet = verdicts.filter(({ isMet }) => !isMet);
  const errors = unmet.filter(({ severity }) => severity === "error");
  if (!passed) return ["failed", say("FORM_SOME_UNMET", { count: errors.length })];
  if (unmet.length) return ["warning", say("FORM_WARNINGS", { count: unmet.length })];
  return verdicts.length ? ["met", say("FORM_ALL_MET")] : ["", ""];
}

/** On paper nothing can be unfolded. The button prints this calculator alone. @param {HTMLElement} tool */
function setUpPrinting(tool) {
  /** @type {HTMLDetailsElement[]} */
  let folded = [];
  addEventListener("beforeprint", () => {
    folded = [...tool.querySelectorAll("details")].filter((each) => !each.open);
    for (const each of folded) each.open = true;
    tool.dispatchEvent(new Event("unfold"));
  });
  addEventListener("afterprint", () => {
    for (const each of folded) each.open = false;
    tool.classList.remove("printed-alone");
  });
  find(tool, ".print").addEventListener("click", () => {
    tool.classList.add("printed-alone");
    print();
  });
}

/** @param {HTMLElement} block */
export function setUpCalculator(block) {
  const { program, say } = load(block);
  const tool = find(block, ".tool");
  const status = find(tool, ".status");
  /** @type {HTMLDetailsElement} */
  const worked = find(tool, ".worked");
  const selects = /** @type {HTMLSelectElement[]} */ ([...tool.querySelectorAll(".selected select")]);
  const address = setUpAddress(block.id.replace(/^example-/, ""), block.id);
  const controls = setUpControls(tool, say, update);
  const list = selects.length ? setUpCandidates(tool, say, choose) : undefined;
  const start = Object.fromEntries(program.inputs.map(({ name, start }) => [name, start]));
  /** @type {Result | undefined} */
  let result;
  /** @type {{ inputs: string, selection: Selection } | undefined} Choosing a candidate needs no new run. */
  let last;
  const isSlow = selects.reduce((count, { options }) => count * (options.length - 1), 1) > MANY_CANDIDATES;
  let [timer, isKeyDown] = [0, false];

  /** @param {Candidate} candidate */
  function choose({ choices }) {
    for (const select of selects) {
      select.selectedIndex = [...select.options].findLastIndex(({ value }) => value === choices[select.name]);
    }
    update();
  }

  /** @param {Typed} typed */
  function select(typed) {
    const others = Object.fromEntries(Object.entries(typed).filter(([n]) => !selects.some(({ name }) => name === n)));
    const inputs = JSON.stringify(others);
    if (last?.inputs !== inputs) {
      last = {
        inputs,
        selection: truesheet.engine.select(
          program,
          others,
          selects.map((s) => s.name),
        ),
      };
    }
    const { candidates, faults } = last.selection;
    const fixed = selects.filter((each) => !each.selectedOptions[0]?.hasAttribute("data-blank"));
    /** @type {Fault[]} */
    const unknown = fixed.filter((each) => each.selectedOptions[0]?.className === "unknown").map(({ name, value }) => (
      { kind: "choice", name, isInput: true, label: "", operands: { text: value } }
    ));
    const chosen = findBest(candidates.filter(({ choices }) => fixed.every((s) => choices[s.name] === s.value)));
    return { ...last.selection, chosen, faults: [...faults, ...unknown], isFixed: fixed.length === selects.length };
  }

  /** @param {Fault[]} faults @param {Fault[]} unplaced Those of them that stand beside no control. */
  function describeFaults(faults, unplaced) {
    const names = new Set(faults.filter((each) => !unplaced.includes(each)).map(({ name }) => name ?? ""));
    const inputs = [...names].map(controls.findLabel).join(", ");
    return element(
      "span",
      { className: "failed" },
      inputs ? say("FORM_CORRECT", { inputs }) : `${say("FORM_NO_RESULT")}.`,
      ...unplaced.flatMap((fault) => [" ", markup("span", "", fault.label), `: ${describeFault(fault, say)}`]),
    );
  }

  function showWorking() {
    showLines(find(worked, ".lines"), result && worked.open ? truesheet.working.work(result).steps : []);
  }

  /** @param {string | undefined} candidate */
  function showResult(candidate) {
    find(tool, ".outcome > .stage").textContent = say(candidate ? "FORM_RESULTS_FOR" : "FORM_RESULTS", { candidate });
    for (const output of tool.querySelectorAll("output")) output.innerHTML = result?.steps[output.name]?.html ?? "";
    const verdicts = result ? truesheet.working.workVerdicts(result) : [];
    find(tool, ".checks-made").hidden = !verdicts.length;
    showLines(find(tool, ".checks-made .lines"), verdicts);
    tool.querySelectorAll(".checks-made .line").forEach((line, place) => {
      if (result?.verdicts[place].severity !== "warning" || result.verdicts[place].isMet) return;
      line.classList.replace("failed", "lenient");
      find(line, ".result").append(` (${say("WARNING")})`);
    });
    worked.hidden = !result;
    showWorking();
  }

  /** All inputs once one has changed, so that a link outlasts a change of the start values. @param {Texts} texts */
  function keep(texts) {
    const names = Object.keys(texts);
    const isChanged = names.some((name) =>
      JSON.stringify(texts[name]) !== JSON.stringify(start[name].some(Boolean) ? start[name] : [])
    );
    const kept = isChanged ? names.filter((name) => texts[name].length || start[name].length) : [];
    const own = Object.fromEntries(kept.map((name) => [name, texts[name].length ? texts[name] : [""]]));
    address.write(toLink(own, program));
  }

  function update() {
    clearTimeout(timer);
    const texts = controls.read();
    const typed = toTyped(texts, program);
    const selection = list && select(typed);
    const run = selection ? selection.chosen?.print() : truesheet.engine.calculate(program, typed);
    const faults = [...selection?.faults ?? [], ...run?.faults ?? []];
    const unplaced = controls.mark(faults, selection?.notes ?? run?.notes);
    controls.explain({ ...selection?.inputs, ...run?.inputs });
    result = faults.length ? undefined : run;

    const candidate = selection?.chosen && nameCandidate(selection.chosen);
    const [state, text] = result ? summarize(result, say) : ["", ""];
    /** @type {(Node | string)[]} */
    const parts = candidate ? [element("strong", {}, candidate), " "] : [];
    if (faults.length) parts.push(describeFaults(faults, unplaced));
    else if (text) parts.push(element("span", { className: state }, text));
    if (selection?.candidates.length) {
      const counts = {
        passed: selection.candidates.filter((c) => c.passed).length,
        count: selection.candidates.length,
      };
      if (!(selection.isFixed || selection.chosen?.passed)) parts.unshift(`${say("FORM_CLOSEST")} `);
      parts.push(" ", element("span", { className: "tally" }, say("CANDIDATES_PASSING", counts)));
    }
    setStatus(status, faults.length ? "failed" : state, parts);
    list?.show(selection?.candidates ?? [], selection?.chosen);
    showResult(candidate);
    keep(texts);
    tool.removeAttribute("aria-busy");
  }

  function schedule() {
    if (!(isSlow && isKeyDown)) return update();
    tool.ariaBusy = "true";
    clearTimeout(timer);
    timer = setTimeout(update, PAUSE);
  }

  const linked = fromLink(address.read(), program);
  const unknown = Object.keys(linked).filter((name) => !Object.hasOwn(start, name));
  const notice = find(tool, ".notice");
  notice.hidden = !unknown.length;
  notice.textContent = unknown.length ? say("FORM_UNKNOWN_INPUTS", { inputs: unknown.join(", ") }) : "";
  controls.write({ ...start, ...linked });
  for (const [name, texts] of Object.entries(controls.read())) {
    const control = [...tool.querySelectorAll(".folded [name]")].find((each) => each.getAttribute("name") === name);
    if (String(texts) !== String(start[name])) control?.closest("details")?.setAttribute("open", "");
  }

  for (const type of ["keydown", "keyup"]) tool.addEventListener(type, () => isKeyDown = type === "keydown");
  tool.addEventListener("input", schedule);
  tool.addEventListener("submit", (event) => event.preventDefault());
  tool.addEventListener("reset", (event) => {
    event.preventDefault();
    notice.hidden = true;
    controls.write(start);
    update();
  });
  tool.addEventListener("unfold", update);
  worked.addEventListener("toggle", showWorking);
  offerCopy(tool, ".copy", say, () => (update(), address.make()));
  setUpPrinting(tool);
  tool.hidden = false;
  update();
  find(block, ".without-script").remove();
}

// The candidates of a calculator: one table, narrowed to those that pass, to one reason for failing, or by name.
// Each candidate has its row, but only those in view are filled, as choosing digits takes most of the time.
/** @import { Candidate, Result } from "../engine/types.d.ts" */
/** @import { Say } from "./types.d.ts" */

import { describeFault, element, find, markup } from "./common.js";

const [FIRST_ROWS, MORE_ROWS] = [12, 50];
const [ALL, PASSING] = ["all", "passing"];

/** A decimal sign stays, as 2.5 is not 25. @param {string} text */
const fold = (text) =>
  text.toLowerCase().replace(/×/g, "x").replace(/(?<=\d),/g, ".").replace(/[\s\-–_/]|(?<!\d)\.|\.(?!\d)/g, "");

/** @param {Candidate} candidate */
export function nameCandidate({ choices }) {
  return Object.values(choices).join(" / ");
}

/** Why it fails, each reason under a key that all candidates share.
 * @param {Candidate} candidate @returns {{ key: string, label: string, word: string }[]} */
function listReasons({ verdicts, faults }) {
  return [
    ...verdicts.filter((each) => !each.isMet && each.severity === "error").map(({ label }) => ({
      key: `verdict ${label}`,
      word: "NOT_MET",
      label,
    })),
    ...faults.map(({ kind, label }) => {
      const word = kind === "no-row" || kind === "missing" ? "FORM_NOT_LISTED" : "FORM_NO_RESULT";
      return { key: `${word} ${label}`, label, word };
    }),
  ];
}

/** @param {Candidate} candidate @param {Result} result @param {Say} say */
function makeCheck(candidate, result, say) {
  const lines = result.verdicts.some((each) => !each.isMet) ? truesheet.working.workVerdicts(result) : [];
  const unmet = result.verdicts.flatMap(({ isMet, isEmpty, label, severity }, place) => {
    if (isMet) return [];
    const outcome = severity === "warning" ? `${say("NOT_MET")} (${say("WARNING")})` : say("NOT_MET");
    const numbers = element(
      "span",
      { className: "numbers" },
      isEmpty ? say("NO_ROW_FOUND") : lines[place].numbers ?? "",
    );
    return element("li", { className: severity }, markup("span", "", label), `: ${outcome} `, numbers);
  });
  const faults = candidate.faults.map((fault) =>
    element("li", { className: "error" }, markup("span", "", fault.label), `: ${describeFault(fault, say)}`)
  );
  const met = candidate.passed ? [element("li", { className: "met" }, say("MET"))] : [];
  return element("td", { className: "check" }, element("ul", {}, ...met, ...unmet, ...faults));
}

/** @param {HTMLElement} tool @param {Say} say @param {(candidate: Candidate) => void} choose */
export function setUpCandidates(tool, say, choose) {
  const box = find(tool, ".candidates");
  const body = find(box, "tbody");
  const more = find(box, ".more");
  /** @type {HTMLInputElement} */
  const search = find(box, "[type=search]");
  const heads = /** @type {HTMLElement[]} */ ([...box.querySelectorAll("[data-step]")]);
  const addresses = new Map(
    [...tool.querySelectorAll(".selected select")].map((select) => [
      select.getAttribute("name"),
      new Map([...select.querySelectorAll("option")].map((option) => [option.value, option.dataset.address])),
    ]),
  );
  /** @type {Candidate[]} */
  let candidates = [];
  /** @type {Candidate | undefined} */
  let chosen;
  /** @type {string | undefined} What the reader has narrowed the table to. */
  let filter;
  let rowCount = FIRST_ROWS;

  /** @param {HTMLElement} row @param {Candidate} candidate */
  function fillRow(row, candidate) {
    const result = candidate.print();
    const links = Object.entries(candidate.choices).flatMap(([name, id], place) => {
      const href = addresses.get(name)?.get(id);
      return [place ? " / " : "", href ? element("a", { href }, id) : element("span", {}, id || "–")];
    });
    const cells = heads.map((head) => {
      const value = markup("span", "value", result.steps[head.dataset.step ?? ""]?.html ?? "–");
      return element("td", { className: "step" }, find(head, ".name").cloneNode(true), " ", value);
    });
    const button = element("button", { type: "button", onclick: () => choose(candidate) }, say("FORM_CHOOSE"));
    button.ariaLabel = `${say("FORM_CHOOSE")}: ${row.dataset.candidate}`;
    button.dataset.focus = `candidate ${row.dataset.candidate}`;
    const check = makeCheck(candidate, result, say);
    row.append(
      element("th", { scope: "row" }, ...links),
      ...cells,
      check,
      element("td", { className: "pick" }, button),
    );
    if (candidate === chosen) row.ariaCurrent = "true";
  }

  /** @param {string} key @param {string} current @param {number} count @param {(Node | string)[]} label */
  function makeFilter(key, current, count, ...label) {
    const button = element("button", { type: "button", ariaPressed: String(key === current) }, ...label);
    button.append(" ", element("span", { className: "count" }, String(count)));
    button.dataset.focus = key;
    button.onclick = () => {
      [filter, rowCount] = [key, FIRST_ROWS];
      draw();
      find(box, ".filters").scrollIntoView({ block: "nearest" });
    };
    return button;
  }

  function draw() {
    const focus = document.activeElement instanceof HTMLElement ? document.activeElement.dataset.focus : undefined;
    const hadFocus = box.contains(document.activeElement);
    const reasons = new Map(candidates.map((each) => [each, listReasons(each)]));
    const passing = candidates.filter((each) => each.passed);
    /** @type {Map<string, { label: string, word: string, members: Set<Candidate> }>} */
    const groups = new Map();
    for (const [candidate, own] of reasons) {
      for (const { key, ...reason } of own) {
        groups.set(key, groups.get(key) ?? { ...reason, members: new Set() }).get(key)?.members.add(candidate);
      }
    }
    const isShort = candidates.length <= FIRST_ROWS;
    const isValid = filter === ALL || filter === PASSING || groups.has(filter ?? "");
    const query = fold(search.value);
    const current = filter && isValid ? filter : isShort || query || !passing.length ? ALL : PASSING;
    const narrowed = current === ALL ? candidates : [...groups.get(current)?.members ?? passing];
    const found = narrowed.filter((each) => fold(nameCandidate(each)).includes(query));
    const shown = new Set((isShort ? found : truesheet.engine.sortByCloseness(found)).slice(0, rowCount));

    const rows = document.createDocumentFragment();
    for (const candidate of [...shown, ...candidates.filter((each) => !shown.has(each))]) {
      const row = rows.appendChild(element("tr", { hidden: !shown.has(candidate) }));
      row.dataset.candidate = nameCandidate(candidate);
      row.dataset.passed = String(candidate.passed);
      if (!row.hidden) fillRow(row, candidate);
    }
    body.replaceChildren(rows);
    box.hidden = !candidates.length;
    find(box, ".filters").hidden = find(box, ".reasons").hidden = isShort;
    find(box, ".reasons").hidden ||= !groups.size;
    more.hidden = shown.size === found.length;
    more.textContent = say("FORM_SHOW_MORE", { count: found.length - shown.size });
    find(box, ".kinds").replaceChildren(
      makeFilter(PASSING, current, passing.length, say("FORM_PASSING")),
      makeFilter(ALL, current, candidates.length, say("FORM_ALL")),
    );
    const byCount = isShort ? [] : [...groups].sort(([, a], [, b]) => b.members.size - a.members.size);
    find(box, ".reasons ul").replaceChildren(...byCount.map(([key, { label, word, members }]) => {
      const text = element("span", {}, markup("span", "", label), `: ${say(word)}`);
      return element("li", {}, makeFilter(key, current, members.size, text));
    }));
    if (hadFocus && focus) {
      [...box.querySelectorAll("button")].find((each) => each.dataset.focus === focus)?.focus({ preventScroll: true });
    }
  }

  search.addEventListener("input", (event) => {
    event.stopPropagation(); // It is no input of the calculation.
    rowCount = FIRST_ROWS;
    draw();
  });
  more.addEventListener("click", () => {
    const first = rowCount;
    rowCount += MORE_ROWS;
    draw();
    /** @type {HTMLElement} */ (find(body.children[first], "a, button")).focus();
  });

  return {
    /** @param {Candidate[]} all @param {Candidate | undefined} one That whose results are shown. */
    show(all, one) {
      [candidates, chosen] = [all, one];
      draw();
    },
  };
}

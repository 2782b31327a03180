// The controls of a calculator or configurator: their texts, the rows of lists, and the messages beside them.
/** @import { Fault } from "../engine/types.d.ts" */
/** @import { Controls, Say, Texts } from "./types.d.ts" */

import { describeFault, element, find } from "./common.js";

/** @typedef {HTMLInputElement | HTMLSelectElement} Field */
let messageCount = 0;

/** @param {Element} within @param {string} selector */
const findAll = (within, selector) => /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);
/** @param {Element} within */
const findFields = (within) => /** @type {Field[]} */ (findAll(within, "input, select"));
/** @param {Field} field @returns {field is HTMLInputElement & { type: "checkbox" }} */
const isCheckbox = (field) => field.type === "checkbox";

/** A value that a choice lacks is added to it, so that it is reported and not replaced by another.
 * @param {Field} field @param {string} text */
function setText(field, text) {
  if (field instanceof HTMLSelectElement) {
    field.querySelector(".unknown")?.remove();
    if (text && ![...field.options].some((option) => option.value === text)) {
      field.append(element("option", { className: "unknown", value: text }, text));
    }
  }
  field.value = text;
}

/** For a field that has its unit beside it. A whole list keeps its units. @param {string} text */
function dropUnit(text) {
  return /[;,] /.test(text) ? text : text.replace(/(?<=[\d⁰¹²³⁴-⁹])\s?[^\d\s.,·⁰¹²³⁴-⁹⁻]\S*$/, "");
}

/** @param {Element} control */
function linkMessages(control) {
  const id = find(control, ".messages").id = `message-${++messageCount}`;
  for (const field of findFields(control)) field.setAttribute("aria-describedby", id);
}

/** @param {Element} group @param {Say} say @param {(name: string) => string} findLabel */
function numberRows(group, say, findLabel) {
  findAll(group, "li").forEach((row, place) => {
    const number = place + 1;
    find(row, ".remove").ariaLabel = find(row, ".remove").title = say("FORM_REMOVE_ROW", { number });
    findAll(row, ".control").forEach(linkMessages);
    for (const field of findFields(row)) {
      const unit = field.parentElement?.querySelector(".unit")?.textContent;
      field.ariaLabel = [findLabel(field.name), unit, say("FORM_ROW", { number })].filter(Boolean).join(", ");
    }
  });
}

/** @param {Element} group */
function addRow(group) {
  const row = /** @type {HTMLElement} */ (find(group, "li").cloneNode(true));
  for (const field of findFields(row)) setText(field, "");
  return find(group, "ol").appendChild(row);
}

/** @param {HTMLElement} tool @param {Say} say @param {() => void} changed Called when a row comes or goes.
 * @returns {Controls} */
export function setUpControls(tool, say, changed) {
  const groups = findAll(tool, ".lists");
  /** @param {string} name */
  const findControls = (name) => findAll(tool, ".control").filter((control) => control.dataset.input === name);
  const labels = new Map(
    findAll(tool, "[data-input]").reverse().map((each) => [each.dataset.input, find(each, ".name").textContent]),
  );
  /** @param {string} name */
  const findLabel = (name) => labels.get(name) ?? name;
  /** @param {Element} control Whether it is left out of its list, as its whole row is empty. */
  const isSkipped = (control) => {
    const row = control.closest(".lists li");
    return row !== null && findFields(row).every((field) => !field.value.trim());
  };

  findAll(tool, ".control").forEach(linkMessages);
  for (const group of groups) {
    numberRows(group, say, findLabel);
    group.addEventListener("click", ({ target }) => {
      if (!(target instanceof HTMLButtonElement)) return;
      const row = target.closest(".lists li");
      const next = row ? row.nextElementSibling ?? row.previousElementSibling ?? addRow(group) : addRow(group);
      row?.remove();
      numberRows(group, say, findLabel);
      findFields(next)[0].focus();
      changed();
    });
  }

  return {
    findLabel,

    findMeaning(name, id) {
      const choices = findAll(findControls(name)[0], "[data-meaning]");
      return choices.find((choice) => choice.getAttribute("value") === id)?.dataset.meaning;
    },

    read() {
      /** @type {Texts} */
      const texts = Object.create(null);
      for (const control of findAll(tool, ".control")) {
        const own = texts[control.dataset.input ?? ""] ??= [];
        const fields = isSkipped(control) ? [] : findFields(control);
        own.push(...fields.filter((field) => !isCheckbox(field) || field.checked).map(({ value }) => value.trim()));
      }
      for (const name in texts) if (!texts[name].some(Boolean)) texts[name] = [];
      return texts;
    },

    write(texts) {
      for (const group of groups) {
        const rows = findAll(group, "li");
        const count = Math.max(1, ...findFields(rows[0]).map(({ name }) => (texts[name] ?? rows).length));
        rows.slice(count).forEach((row) => row.remove());
        for (let more = count - rows.length; more > 0; more--) addRow(group);
        numberRows(group, say, findLabel);
      }
      for (const [name, own] of Object.entries(texts)) {
        findControls(name).forEach((control, place) => {
          for (const field of findFields(control)) {
            if (isCheckbox(field)) field.checked = own.includes(field.value);
            else setText(field, control.closest(".lists") ? own[place] ?? "" : own.join("; "));
          }
        });
      }
    },

    mark(faults, notes = []) {
      for (const each of findAll(tool, ".control .fault, .control .reading")) each.replaceChildren();
      for (const field of findAll(tool, ".control [aria-invalid]")) field.removeAttribute("aria-invalid");
      /** @param {Fault} fault */
      const findControl = ({ isInput, name, place }) => {
        const all = isInput ? findControls(name ?? "") : [];
        return all.filter((control) => !isSkipped(control))[place ?? 0] ?? all[0];
      };
      for (const note of notes) findControl(note)?.querySelector(".reading")?.append(describeFault(note, say));
      for (const fault of faults.filter(findControl)) {
        const control = findControl(fault);
        find(control, ".fault").textContent = describeFault(fault, say);
        for (const field of findFields(control)) field.ariaInvalid = "true";
        control.closest("details")?.setAttribute("open", "");
      }
      return faults.filter((fault) => !findControl(fault));
    },

    explain(values) {
      for (const control of findAll(tool, ".control:not(.checks)")) {
        const [field] = findFields(control);
        const name = control.dataset.input ?? "";
        const used = findControls(name).filter((each) => !isSkipped(each));
        const whole = Object.hasOwn(values, name) ? values[name].finer : "";
        const items = control.closest(".lists") ? whole.split(/[;,] /) : [whole];
        const text = items.length === used.length ? items[used.indexOf(control)] ?? "" : used.length ? "" : whole;
        if (field instanceof HTMLSelectElement) {
          const blank = control.closest(".selected") ? null : field.querySelector("[data-blank]");
          const meaning = [...field.options].find((option) => text && option.value === text)?.text ?? text;
          if (blank) blank.textContent = text && !field.value ? `${say("DEFAULT")}: ${meaning}` : "–";
          continue;
        }
        const unit = control.querySelector(".unit")?.textContent;
        const hasDefault = !field.required && findControls(name).flatMap(findFields).every(({ value }) => !value);
        field.placeholder = (unit ? dropUnit(text) : text) || (hasDefault ? say("DEFAULT") : "");
        const hasUnit = Boolean(unit) && /\d\s*(?![eE][-+]?\d)[^\d\s.,'’eE+-]/.test(field.value);
        control.classList.toggle("has-unit", hasUnit);
        const reading = find(control, ".reading");
        if (hasUnit && text && !reading.textContent && !field.value.trim().endsWith(` ${unit}`)) {
          reading.textContent = `= ${text}`;
        }
      }
    },
  };
}

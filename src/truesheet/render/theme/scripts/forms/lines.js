// Shows the lines of a working, in the markup of blocks/working.html.
/** @import { Line } from "../engine/types.d.ts" */

import { element, markup } from "./common.js";

/** @param {Line} line */
function makeLine({ label, equation, result, remark, verdict, isHeading }) {
  if (isHeading) return markup("p", "call", label);
  const pieces = markup(
    "div",
    "equation",
    equation.map(({ mathml }) => `<math displaystyle="true">${mathml}</math> `).join(""),
  );
  pieces.querySelectorAll("math").forEach((math, place) => math.setAttribute("alttext", equation[place].text));
  if (result) pieces.append(markup("span", "result", result.replace(/^=/, '<span class="equals">=</span>')));
  if (remark) pieces.append(" ", markup("span", "remark", remark));
  return element("div", { className: `line ${verdict ?? ""}` }, markup("div", "what", label), pieces);
}

/** @param {Element} box @param {Line[]} lines */
export function showLines(box, lines) {
  box.replaceChildren(...lines.map(makeLine));
  // What scrolls sideways must be within reach of the keyboard.
  const wide = [...box.querySelectorAll(".equation")].filter((each) => each.scrollWidth > each.clientWidth);
  for (const each of wide) each.setAttribute("tabindex", "0");
}

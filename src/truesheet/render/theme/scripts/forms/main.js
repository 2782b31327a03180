// Brings the calculators and configurators of a page to life. One that breaks leaves what paper shows.

import { setUpCalculator } from "./calculator.js";
import { setUpConfigurator } from "./configurator.js";

for (const block of document.querySelectorAll("div.calculator, div.configurator")) {
  try {
    (block.matches(".calculator") ? setUpCalculator : setUpConfigurator)(/** @type {HTMLElement} */ (block));
  } catch (error) {
    block.querySelector(".tool")?.setAttribute("hidden", "");
    reportError(error);
  }
}

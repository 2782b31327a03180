// The interpreter: it runs a lowered calculation in fractions, and gives each result its digits.

import "./candidates.js";
import "./programs.js";

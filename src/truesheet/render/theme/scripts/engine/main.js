// Between a form and the interpreter: reads what is typed, and prints what comes out. See types.d.ts.

import "./results.js";
import "./codes.js";
import "./respelling.js";

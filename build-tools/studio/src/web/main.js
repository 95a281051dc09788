// Each module sets up its own part of the page.

import "./frame.js";
import "./splitter.js";
import "./files.js";
import "./editor.js";
import "./drawing.js";
import "./pointer.js";
import "./tools.js";
import "./equiv.js";
import "./result.js";
import "./steps.js";
import "./hand.js";
import "./compare.js";

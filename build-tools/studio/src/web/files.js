// Starting anew, opening and downloading.

import { ask, Problem } from "./api.js";
import { button, find, make } from "./dom.js";
import { fitNext } from "./drawing.js";
import { commit, draft, fresh } from "./history.js";
import { importFile } from "./importing.js";
import { selection, subject, tab } from "./model.js";
import { notify } from "./notice.js";
import { drawn, placesOf } from "./picture.js";
import { SAMPLES } from "./samples.js";
import { stage } from "./stage.js";
import { opening } from "./storage.js";

const chooser = find("file", HTMLInputElement);

/** Each byte of a file takes up to four bytes in a request. */
const MAX_FILE = 1_000_000;

/** @param {Omit<Opened, "key">} file */
function load(file) {
  fitNext();
  commit(fresh(file));
  [selection.value, tab.value] = [null, "draw"];
  stage.focus();
  warnOf(file);
}

/** @param {Omit<Opened, "key">} file */
function warnOf({ warnings = [] }) {
  if (warnings.length === 0) return;
  notify({ message: "Check that the file was read as you intended", help: warnings.join("; ") });
}

// A draft that differs from the file has a notice of its own.
if (opening.document?.text === draft.peek().text) warnOf(opening.document);

find("samples", HTMLElement).append(
  ...SAMPLES.map((sample) => make("button", { onclick: () => load(sample) }, sample.title)),
);

/** @param {File | undefined} file */
function open(file) {
  if (!file) return;
  if (file.size <= MAX_FILE) void importFile(file, load);
  else notify({ message: `${file.name} is too large`, help: "the studio opens up to 1 MB" });
}

button("open", () => chooser.click());
chooser.onchange = () => {
  open(chooser.files?.[0]);
  chooser.value = "";
};
document.ondragover = document.ondrop = (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  if (event.type === "drop") open(event.dataTransfer.files[0]);
};

/**
 * @param {string} extension
 * @param {() => Promise<string>} contents
 */
const saving = (extension, contents) => async () => {
  try {
    const href = URL.createObjectURL(
      new Blob([await contents()], { type: "application/octet-stream" }),
    );
    make("a", { href, download: `${draft.peek().name}.${extension}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    notify(Problem.from(error));
  }
};

async function rust() {
  const { text, item } = draft.peek();
  return (await ask("rust", { text, item })).rust;
}

async function svg() {
  if (!drawn.question) throw new Problem({ message: "there is no drawing" });
  return (await ask("draw", { ...drawn.question, asFile: true })).svg;
}

button(
  "save-dfa",
  saving("dfa", async () => draft.peek().text),
);
button("save-rust", saving("rs", rust));
button("save-svg", saving("svg", svg));

/** @param {string} format */
async function exported(format) {
  const own = subject();
  if (!own) throw new Problem({ message: "The automaton has an error", help: "fix it first" });
  const places = placesOf(own.item, drawn.question?.nodes ?? []);
  return (await ask("export", { ...own, format, places })).text;
}

const EXTENSIONS = { jff: "jff", tikz: "tex", dot: "dot", mermaid: "mmd", csv: "csv" };
for (const [format, extension] of Object.entries(EXTENSIONS)) {
  button(
    `save-${format}`,
    saving(extension, () => exported(format)),
  );
}

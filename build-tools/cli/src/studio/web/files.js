// Starting anew, opening and downloading.

import { ask, Problem } from "./api.js";
import { button, find, make } from "./dom.js";
import { commit, draft, fresh } from "./history.js";
import { selection, tab } from "./model.js";
import { notify } from "./notice.js";
import { drawn } from "./picture.js";
import { SAMPLES } from "./samples.js";
import { stage } from "./stage.js";
import { opening } from "./storage.js";

const chooser = find("file", HTMLInputElement);
const dialog = find("importing", HTMLDialogElement);
const form = find("import-form", HTMLFormElement);

/** Each byte takes up to four in a request. */
const MAX_FILE = 1_000_000;

/** @param {{ name: string, text: string }} file */
function load(file) {
  commit(fresh(file));
  [selection.value, tab.value] = [null, "draw"];
  stage.focus();
}

find("samples", HTMLElement).append(
  ...SAMPLES.map((sample) => make("button", { onclick: () => load(sample) }, sample.title)),
);
find("import-labels", HTMLElement).append(
  ...["", ...opening.labels].map((name) => new Option(name)),
);

/**
 * If the file leaves something unsaid, a dialog asks for it.
 * @param {File | undefined} file
 */
async function open(file) {
  if (!file) return;
  if (file.size > MAX_FILE) {
    return notify({ message: `${file.name} is too large`, help: "the studio opens up to 1 MB" });
  }
  const attempt = async () => {
    const options = Object.fromEntries([...new FormData(form)].filter(([, value]) => value !== ""));
    try {
      const bytes = [...new Uint8Array(await file.arrayBuffer())];
      const opened = await ask("import", { ...options, name: file.name, bytes });
      dialog.close();
      load(opened);
    } catch (error) {
      find("import-error", HTMLElement).textContent = Problem.from(error).message;
      if (!dialog.open) dialog.showModal();
    }
  };
  form.reset();
  form.onsubmit = (event) => {
    event.preventDefault();
    void attempt();
  };
  await attempt();
}

button("open", () => chooser.click());
button("import-cancel", () => dialog.close());
chooser.onchange = () => {
  void open(chooser.files?.[0]);
  chooser.value = "";
};
document.ondragover = document.ondrop = (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  if (event.type === "drop") void open(event.dataTransfer.files[0]);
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

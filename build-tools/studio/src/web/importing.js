// Opening a file. If it leaves something open, a dialog asks one question at a time.

import { ask, Problem } from "./api.js";
import { button, describe, find, make, styled } from "./dom.js";

const dialog = find("importing", HTMLDialogElement);
const form = find("import-form", HTMLFormElement);
const choices = find("import-choices", HTMLElement);
const submit = find("import-retry", HTMLButtonElement);

/** @type {Record<string, string>} */
const READINGS = {
  list: "A list of symbols and ranges",
  literal: "Exactly these characters, as JFLAP itself reads them",
  textbook: "A regex in textbook notation",
  regex: "A regex as in programming languages",
  events: "Names of events",
};

/** The choice that names the file's sign for ε, rather than a way to read the labels. */
const EPSILON = "epsilon";

const CODE_PAGES = [
  ["windows-1252", "Western European"],
  ["windows-1250", "Central European"],
  ["iso-8859-2", "Central European, ISO"],
  ["macintosh", "Western European, Mac"],
  ["windows-1251", "Cyrillic"],
  ["koi8-r", "Cyrillic, KOI8"],
  ["windows-1253", "Greek"],
  ["windows-1254", "Turkish"],
  ["windows-1255", "Hebrew"],
  ["windows-1256", "Arabic"],
  ["windows-1257", "Baltic"],
  ["windows-1258", "Vietnamese"],
  ["windows-874", "Thai"],
  ["shift_jis", "Japanese"],
  ["gbk", "Simplified Chinese"],
  ["big5", "Traditional Chinese"],
  ["euc-kr", "Korean"],
];

/**
 * A question in plain words. With `isMany`, several choices can be ticked.
 * @typedef {object} Wording
 * @property {string} title
 * @property {string} reason
 * @property {{ value: string, label: string, note?: string | null }[]} options
 * @property {boolean} [isMany]
 */

/**
 * @param {OpenSetting} query
 * @param {string} message What the importer said.
 * @param {Uint8Array} bytes
 * @returns {Wording}
 */
function word({ setting, subject, choices, epsilon }, message, bytes) {
  const states = choices.map(([value]) => ({ value, label: value }));
  switch (setting) {
    case "format":
      return {
        title: "Which part of the document should be opened?",
        reason: sentence(message),
        options: choices.map(([value, meaning]) => ({ value, label: `Open ${meaning}` })),
      };
    case "item":
      return {
        title: "Which diagram should be opened?",
        reason: sentence(message),
        options: choices.map(([value, note]) => ({ value, label: value, note })),
      };
    case "start":
      return {
        title: "Which state is the start?",
        reason: "The file does not make this clear. An NFA may have several.",
        options: states,
        isMany: true,
      };
    case "accept":
      return {
        title: "Which states accept?",
        reason: `${sentence(message)} Tick each state that should accept.`,
        options: states,
        isMany: true,
      };
    case "encoding":
      return {
        title: "Which of these is spelled correctly?",
        reason: "The file is not in Unicode, and does not say which encoding it uses.",
        options: CODE_PAGES.flatMap(([value, note]) => {
          const text = new TextDecoder(value).decode(bytes);
          const label = text.match(/\w{0,12}\P{ASCII}[^<>"\n]{0,12}/u)?.[0];
          return label && !text.includes("\uFFFD") ? { value, label, note } : [];
        }),
      };
    default: {
      const order = Object.keys(READINGS);
      const options = choices.map(([value, meaning]) => ({
        value,
        label: READINGS[value] ?? value,
        note: subject ? `The arrow reads ${meaning}.` : null,
      }));
      if (epsilon !== null) {
        const note = `Wherever it stands alone, \`${epsilon}\` lets the arrow read nothing.`;
        options.push({ value: EPSILON, label: "The empty word ε", note });
      }
      return {
        title: subject ? `What does the label \`${subject}\` mean?` : "How are the labels written?",
        reason: `${sentence(message)} ${subject ? "Your choice applies to every label in the file." : "It will be read as ε."}`,
        options: options.sort((a, b) => order.indexOf(a.value) - order.indexOf(b.value)),
      };
    }
  }
}

/** @param {string} message */
const sentence = (message) => `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;

/**
 * Calls `load` once the user has answered all that the file leaves open.
 * @param {File} file
 * @param {(opened: Opened) => void} load
 * @param {Record<string, string | string[]>} answers
 */
export async function importFile(file, load, answers = {}) {
  let bytes = new Uint8Array();
  try {
    bytes = new Uint8Array(await file.arrayBuffer());
    const opened = await ask("import", { ...answers, name: file.name, bytes: [...bytes] });
    dialog.close();
    load(opened);
  } catch (error) {
    const problem = Problem.from(error);
    const { query } = problem;
    if (query) {
      const answer = (/** @type {string | string[]} */ value) => {
        const signs = [answers.epsilon ?? [], query.epsilon ?? []].flat();
        const more =
          query.epsilon !== null && value === EPSILON
            ? { epsilon: signs }
            : { [query.setting]: value };
        void importFile(file, load, { ...answers, ...more });
      };
      pose(word(query, problem.message, bytes), query.setting === "accept", answer);
    } else {
      show(`${file.name} cannot be opened`, describe(problem), [], false);
    }
  }
}

/**
 * @param {Wording} wording
 * @param {boolean} allowsNone
 * @param {(value: string | string[]) => void} answer
 */
function pose({ title, reason, options, isMany = false }, allowsNone, answer) {
  /** @type {(option: Wording["options"][number]) => HTMLElement} */
  const element = ({ value, label, note }) => {
    if (isMany) {
      const box = document.createElement("input");
      [box.type, box.value] = ["checkbox", value];
      return make("label", {}, box, label);
    }
    const small = note ? make("small", {}, ...styled(note)) : "";
    return make("button", { type: "button", value, onclick: () => answer(value) }, label, small);
  };
  const ticked = () => [...choices.querySelectorAll("input")].filter((box) => box.checked);
  const canSubmit = () => isMany && (allowsNone || ticked().length > 0);
  form.onchange = () => submit.setAttribute("aria-disabled", String(!canSubmit()));
  form.onsubmit = (event) => {
    event.preventDefault();
    if (canSubmit()) answer(ticked().map((box) => box.value));
  };
  show(title, styled(reason), options.map(element), isMany);
  submit.setAttribute("aria-disabled", String(!canSubmit()));
}

/**
 * @param {string} title
 * @param {(Node | string)[]} reason
 * @param {HTMLElement[]} elements
 * @param {boolean} hasSubmit
 */
function show(title, reason, elements, hasSubmit) {
  find("importing-title", HTMLElement).replaceChildren(...styled(title));
  find("import-reason", HTMLElement).replaceChildren(...reason);
  choices.replaceChildren(...elements);
  submit.hidden = !hasSubmit;
  // Opening it anew moves the focus to the first choice.
  dialog.close();
  dialog.showModal();
}

button("import-cancel", () => dialog.close());

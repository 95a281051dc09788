// The `.dfa` text, with its problems. The colours are on a backdrop behind the real text field.

import { apply } from "./actions.js";
import { describe, find, make } from "./dom.js";
import { amend, commit, draft } from "./history.js";
import { checked, current, selection } from "./model.js";
import { drawn, lookUp } from "./picture.js";
import { effect } from "./signal.js";

const field = find("text", HTMLTextAreaElement);
const backdrop = find("backdrop", HTMLElement);
const list = find("problems", HTMLElement);
const picker = find("item", HTMLSelectElement);

/** A longer text would be slow to colour on each key. */
const MAX_COLOURED = 50_000;

const TOKENS = new RegExp(
  [
    /(?<comment>\/\/.*|\/\*[\s\S]*?\*\/)/,
    /(?<literal>\br#+"[\s\S]*?"#+|\br"[^"]*"|b?"(?:\\.|[^"\\])*"|b?'(?:\\[^']*'?|[^'\\])')/,
    /(?<keyword>\b(?:pub|dfa|nfa|grammar|lang|let|assert|alphabet|start|accept)\b)/,
  ]
    .map((part) => part.source)
    .join("|"),
  "gu",
);

field.oninput = () => commit({ text: field.value }, "typing");

picker.onchange = () => {
  selection.value = null;
  amend({ item: picker.value });
};

effect(() => {
  const { items = [], item } = checked.answer ?? {};
  picker.replaceChildren(...items.map((name) => new Option(name, name, false, name === item)));
  picker.hidden = items.length < 2;
});

effect(() => {
  const { text, name } = draft.value;
  document.title = `${name} · arden studio`;
  find("editor", HTMLElement).classList.toggle("dense", /^.{50}/m.test(text));
  if (field.value === text) return;
  // After an undo, the caret stands where the text changed.
  let same = 0;
  while (same < text.length && field.value.at(-1 - same) === text.at(-1 - same)) same++;
  field.value = text;
  field.setSelectionRange(text.length - same, text.length - same);
});

/** An empty drawing is not reported as an error. */
const isBlank = () =>
  checked.answer?.graph?.nodes.length === 0 && checked.answer.problems.length === 1;

let painted = "";

effect(() => {
  const { text } = draft.value;
  /** @type {[Span, string][]} */
  const marks = [];
  for (const match of text.length > MAX_COLOURED ? [] : text.matchAll(TOKENS)) {
    const kind = Object.keys(match.groups ?? {}).find((name) => match.groups?.[name]) ?? "";
    marks.push([[match.index, match.index + match[0].length], kind]);
  }
  for (const { span, level } of (isBlank() ? null : current()?.problems) ?? []) {
    // An error at a point is shown on the character there.
    marks.push([[span[0], Math.min(Math.max(span[1], span[0] + 1), text.length)], level]);
  }
  const { node, edge } = lookUp(selection.value);
  if (drawn.question?.nodes === current()?.graph?.nodes) {
    for (const span of (node ?? edge)?.spans ?? []) marks.push([span, "selected"]);
  }
  const key = JSON.stringify([text, marks]);
  if (key !== painted) paint(text, marks);
  painted = key;
});

/**
 * @param {string} text
 * @param {[Span, string][]} marks They may overlap.
 */
function paint(text, marks) {
  const cuts = [...new Set([0, text.length, ...marks.flatMap(([span]) => span)])].sort(
    (a, b) => a - b,
  );
  const pieces = cuts.slice(1).map((end, index) => make("span", {}, text.slice(cuts[index], end)));
  const indices = new Map(cuts.map((cut, index) => [cut, index]));
  for (const [[from, to], kind] of marks) {
    for (const piece of pieces.slice(indices.get(from), indices.get(to))) piece.classList.add(kind);
  }
  backdrop.replaceChildren(...pieces, "\n");
}

effect(() => {
  const { answer, question, problem } = checked;
  const items = (isBlank() ? [] : (answer?.problems ?? [])).map((own) => {
    const line = question?.text.slice(0, own.span[0]).split("\n").length;
    const onclick = () => {
      field.setSelectionRange(...own.span);
      field.focus();
    };
    const needsNfa = answer?.kind === "dfa" && answer.isEditable && own.help?.includes("`nfa`");
    const mend = make(
      "button",
      { onclick: () => apply({ kind: "allowOverlap" }) },
      "Make it an nfa",
    );
    const place = make("button", { className: "line", onclick }, `line ${line}`);
    return make("li", { className: own.level }, place, ...describe(own), needsNfa ? mend : "");
  });
  if (problem) items.push(make("li", { className: "error" }, ...describe(problem)));
  list.replaceChildren(...items);
});

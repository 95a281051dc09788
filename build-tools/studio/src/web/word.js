// Trying a word, and following its path.

import { Query } from "./api.js";
import { describe, find, make, variable } from "./dom.js";
import { subject, tab } from "./model.js";
import { effect, Signal } from "./signal.js";
import { stored } from "./storage.js";

const input = find("word", HTMLInputElement);
const ribbon = find("path", HTMLElement);
const verdict = find("verdict", HTMLElement);

export const word = stored("word", "");
/** What is traced while no word is typed. @type {Signal<Difference | null>} */
export const counterexample = new Signal(null);
/** The empty word is tried only while the field is in use. */
const isInUse = new Signal(false);
/** The one stop to show, or null for the whole path. @type {Signal<number | null>} */
const shown = new Signal(null);

effect(() => {
  if (input.value !== word.value) input.value = word.value;
  const other = isInUse.value ? null : counterexample.value;
  input.placeholder = other?.symbols ? (other.word ?? "ε") : "Type a word";
});
input.oninput = () => {
  word.value = input.value;
};
input.onfocus = input.onblur = (/** @type {Event} */ event) => {
  isInUse.value = event.type === "focus";
  shown.value = null;
};

const trace = new Query("trace", () => {
  const own = tab.value === "draw" ? subject() : null;
  if (word.value !== "" || isInUse.value) return own && { ...own, word: word.value };
  const symbols = counterexample.value?.symbols;
  return own && symbols ? { ...own, word: "", symbols } : null;
});

/** The run, up to the symbol that it has no move for. */
function stops() {
  const all = trace.answer?.stops ?? [];
  return all.slice(0, all.findIndex((stop) => stop.isStuck) + 1 || all.length);
}

/** What to mark in the drawing. */
export function walked() {
  if (!trace.answer) return null;
  const own = shown.value === null ? stops() : stops().slice(shown.value, shown.value + 1);
  return {
    states: own.flatMap((stop) => stop.states),
    edges: own.flatMap((stop) => stop.edges),
    here: own.findLast((stop) => !stop.isStuck)?.states ?? [],
  };
}

effect(() => {
  const { answer, problem } = trace;
  shown.value = null;
  ribbon.replaceChildren(...(problem ? describe(problem) : stops().map(chip)));
  const last = stops().at(-1);
  const why = last?.isStuck ? `no transition on ${last.symbol}` : "not accepting";
  verdict.className = answer ? (answer.isAccepted ? "accepted" : "rejected") : "";
  verdict.textContent = answer ? (answer.isAccepted ? "✓ Accepted" : `✗ Rejected: ${why}`) : "";
  ribbon.scrollLeft = ribbon.scrollWidth;
});

/**
 * @param {Stop} stop
 * @param {number} index
 */
function chip({ symbol, states, isStuck }, index) {
  const names = states.flatMap((name) => [", ", variable(name)]).slice(1);
  const element = make(
    "button",
    { tabIndex: index === 0 ? 0 : -1 },
    symbol === null ? "" : make("code", {}, symbol),
    make("span", {}, ...(names.length > 0 ? names : [isStuck ? "✗" : "…"])),
  );
  element.onfocus = element.onpointerenter = () => {
    shown.value = index;
  };
  element.onblur = element.onpointerleave = () => {
    shown.value = null;
  };
  element.onkeydown = ({ key }) => {
    const { previousSibling, nextSibling } = element;
    const other = key === "ArrowLeft" ? previousSibling : key === "ArrowRight" ? nextSibling : null;
    if (other instanceof HTMLElement) other.focus();
  };
  return element;
}

// What the server says about the draft, and the choices that several views share.

import { Query } from "./api.js";
import { draft } from "./history.js";
import { Signal } from "./signal.js";
import { stored } from "./storage.js";

export const tab = stored("tab", "draw");
export const dialect = stored("dialect", "rust");
export const method = stored("method", "weight");
export const simplify = stored("simplify", true);

/** @type {Signal<Part | null>} */
export const selection = new Signal(null);

export const checked = new Query("check", () => ({
  text: draft.value.text,
  item: draft.value.item,
}));

/** What the check says, if it is about the draft as it stands. */
export function current() {
  const { text, item } = draft.value;
  const isCurrent = checked.question?.text === text && checked.question.item === item;
  return isCurrent ? checked.answer : undefined;
}

/**
 * The item that was last checked, if it has no error.
 * @returns {Subject | null}
 */
export function subject() {
  const { question, answer } = checked;
  return question && answer?.item && answer.isValid
    ? { text: question.text, item: answer.item }
    : null;
}

/**
 * A conversion of the item, for the tab `view` while that is open.
 * @param {string} view
 * @param {string | null} by
 * @returns {Plan | null}
 */
export function plan(view, by) {
  const own = tab.value === view ? subject() : null;
  return own && { ...own, method: by, dialect: dialect.value, simplify: simplify.value };
}

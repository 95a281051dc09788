// What can be done to the drawing, by mouse, key or button. The server makes each change in the text.

import { ask, Problem } from "./api.js";
import { commit, draft } from "./history.js";
import { checked, selection } from "./model.js";
import { notify } from "./notice.js";
import { centreOf, drawn, lookUp, moved } from "./picture.js";
import { prompt } from "./prompt.js";
import { Signal } from "./signal.js";

/** The state that an arrow is being drawn from. @type {Signal<string | null>} */
export const linking = new Signal(null);

/** A field opens this far under what it is about, so that both are seen. */
const BELOW = 55;

let queue = Promise.resolve();

/**
 * Edits run one after another, each on the text that the last one left.
 * @param {Edit} change
 * @param {Point} [place] Where the state that it adds or renames stands.
 */
export function edit(change, place) {
  const done = queue.then(async () => {
    const { text } = draft.peek();
    const answer = await ask("edit", { text, item: checked.answer?.item ?? "", edit: change });
    if (draft.peek().text !== text)
      throw new Problem({ message: "the text has changed in the meantime" });
    const { item, state } = answer;
    const places = moved(item, state !== null && place ? [[state, place]] : []);
    commit({ text: answer.text, item, places });
    if (state !== null) selection.value = { state };
    if (answer.losesComment)
      notify({
        message: "That edit also removed a comment",
        help: "Undo restores the comment and reverts the edit",
      });
  });
  queue = done.catch(() => {});
  return done;
}

/**
 * An edit that has no field to show its failure in.
 * @param {Edit} change
 * @param {Point} [place]
 */
export function apply(change, place) {
  edit(change, place).catch((error) => notify(Problem.from(error)));
}

/** @param {"start" | "accept"} kind */
export function toggle(kind) {
  const { node } = lookUp(selection.peek());
  if (node)
    apply({ kind, state: node.name, on: !(kind === "start" ? node.start : node.accepting) });
}

export function remove() {
  const part = selection.peek();
  if (!part) return;
  const { state, to } = part;
  apply(
    to === undefined ? { kind: "removeState", state } : { kind: "removeEdge", from: state, to },
  );
  selection.value = null;
}

/** Asks for the name of the selected state, or the label of the selected arrow. */
export function rename() {
  const part = selection.peek();
  if (!part) return;
  const { state, to } = part;
  if (to !== undefined) return label(state, to);
  const at = centreOf(state);
  const field = {
    at: /** @type {Point} */ ([at[0], at[1] + BELOW]),
    label: "Name",
    hint: "a name or a number",
    value: state,
  };
  prompt(field, (name) => edit({ kind: "rename", state, name }, at));
}

/**
 * Asks for the label of an arrow, which need not be there yet.
 * @param {string} from
 * @param {string} to
 */
export function label(from, to) {
  linking.value = null;
  const [[x1, y1], [x2, y2]] = [centreOf(from), centreOf(to)];
  const field = {
    at: /** @type {Point} */ ([(x1 + x2) / 2, (y1 + y2) / 2 + BELOW]),
    label: `Label from ${from} to ${to}`,
    hint: `${from} → ${to}: a, 0-9, other, eps`,
    value: lookUp({ state: from, to }).edge?.label ?? "",
  };
  prompt(field, (label) => edit({ kind: "setEdge", from, to, label }));
}

export function beginArrow() {
  linking.value = lookUp(selection.peek()).node?.name ?? null;
}

/**
 * The draft's places with `state` at `place`.
 * @param {string} state
 * @param {Point} place
 */
export function placing(state, place) {
  const { item = "", nodes = [] } = drawn.question ?? {};
  return {
    places: moved(
      item,
      nodes.map(({ name }) => [name, name === state ? place : centreOf(name)]),
    ),
  };
}

/** Forgets where the item's states stand, so that the server lays them out. */
export function tidy() {
  const prefix = `${drawn.question?.item}/`;
  const others = Object.entries(draft.peek().places).filter(([key]) => !key.startsWith(prefix));
  commit({ places: Object.fromEntries(others) });
}

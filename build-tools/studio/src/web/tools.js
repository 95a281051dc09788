// Drawing with the keyboard and the toolbar, and the hint that says what can be done next.

import {
  apply,
  beginArrow,
  label,
  linking,
  placing,
  remove,
  rename,
  tidy,
  toggle,
} from "./actions.js";
import { button, find } from "./dom.js";
import { partOf } from "./drawing.js";
import { commit } from "./history.js";
import { checked, selection, tab } from "./model.js";
import { centreOf, lookUp } from "./picture.js";
import { effect } from "./signal.js";
import { fit, pan, stage, zoom } from "./stage.js";

const canEdit = () => tab.value === "draw" && (checked.answer?.isEditable ?? false);
const chosen = () => lookUp(selection.value);
const hasState = () => canEdit() && chosen().node !== undefined;
const hasPart = () => hasState() || (canEdit() && chosen().edge !== undefined);

/** @type {[id: string, keys: string[], action: () => void, isEnabled: () => boolean][]} */
const TOOLS = [
  ["add", ["n"], () => apply({ kind: "addState" }), canEdit],
  ["link", ["e"], beginArrow, hasState],
  ["start", ["s"], () => toggle("start"), hasState],
  ["accept", ["a"], () => toggle("accept"), hasState],
  ["rename", ["enter", "f2", "r"], rename, hasPart],
  ["delete", ["delete", "backspace"], remove, hasPart],
  ["tidy", ["t"], tidy, () => tab.value === "draw"],
  ["fit", ["f"], fit, () => true],
];

/** @type {Record<string, Point | undefined>} */
const WAYS = { arrowleft: [-1, 0], arrowright: [1, 0], arrowup: [0, -1], arrowdown: [0, 1] };

for (const [id, , action, isEnabled] of TOOLS) {
  const fromButton = () => {
    stage.focus();
    action();
  };
  button(id, fromButton, isEnabled);
}
const copy = button(
  "copy-item",
  () => apply({ kind: "copy" }),
  () => checked.answer?.isValid ?? false,
);

stage.addEventListener("focusin", ({ target }) => {
  const part = partOf(target);
  if (part && tab.peek() === "draw") selection.value = part;
});

stage.addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey || event.altKey) && press(event.key.toLowerCase())) {
    event.preventDefault();
  }
});

/**
 * Returns whether the key was handled.
 * @param {string} key
 */
function press(key) {
  const [from, state, way] = [linking.peek(), chosen().node?.name, WAYS[key]];
  const tool = TOOLS.find(([, keys, , isEnabled]) => keys.includes(key) && isEnabled());
  if (key === "enter" && from !== null && state !== undefined) label(from, state);
  else if (tool) tool[2]();
  else if ("+=-".includes(key)) zoom(key === "-" ? 0.8 : 1.25);
  else if (tab.peek() !== "draw") return false;
  else if (key === "escape") letGo();
  else if (way && state !== undefined) {
    const [x, y] = centreOf(state);
    commit(placing(state, [x + 10 * way[0], y + 10 * way[1]]), `move ${state}`);
  } else if (way) pan([40 * way[0], 40 * way[1]]);
  else return false;
  return true;
}

/** Cancels the new arrow, or else clears the selection, or else leaves the drawing. */
function letGo() {
  if (linking.peek() !== null) {
    linking.value = null;
  } else if (selection.peek()) {
    selection.value = null;
    stage.focus();
  } else {
    find("word", HTMLElement).focus();
  }
}

effect(() => {
  const { node, edge } = chosen();
  const isFixed = checked.answer?.kind === "lang" || checked.answer?.kind === "grammar";
  find("start", HTMLElement).setAttribute("aria-pressed", String(node?.start ?? false));
  find("accept", HTMLElement).setAttribute("aria-pressed", String(node?.accepting ?? false));
  find("link", HTMLElement).setAttribute("aria-pressed", String(linking.value !== null));
  find("rename", HTMLElement).textContent = edge ? "Relabel" : "Rename";
  copy.hidden = !isFixed;
  find("hint", HTMLElement).textContent = hint(isFixed);
});

/** @param {boolean} isFixed */
function hint(isFixed) {
  if (isFixed) return `This automaton is derived from the ${checked.answer?.kind} in the text.`;
  if (!canEdit()) return checked.answer?.problems.length ? "Fix the text to continue drawing." : "";
  if (linking.value !== null)
    return `Choose where the arrow from ${linking.value} leads. Esc cancels.`;
  if (chosen().edge) return "Double-click the arrow to change its label.";
  if (chosen().node)
    return "Drag from the state's rim to add an arrow, or back onto the state to add a loop.";
  return "Double-click to add a state. Drag from a state's rim to add an arrow.";
}

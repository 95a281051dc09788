// Drawing with a mouse, a pen or a finger.

import { apply, label, linking, placing, rename, toggle } from "./actions.js";
import { find } from "./dom.js";
import { partOf } from "./drawing.js";
import { amend, commit } from "./history.js";
import { selection, tab } from "./model.js";
import { centreOf } from "./picture.js";
import { effect } from "./signal.js";
import { pan, pointAt, stage } from "./stage.js";

/** A press that moves less, in screen pixels, is a click. */
const SLACK = 4;
/** States snap to this, so that rows come out straight. */
const GRID = 10;

const ghost = find("ghost", SVGPathElement);

/**
 * @typedef {object} Drag
 * @property {(event: PointerEvent, isFirst: boolean) => void} move
 * @property {(event: PointerEvent) => void} [drop]
 */

/** @type {{ drag: Drag, press: PointerEvent, hasMoved: boolean } | null} */
let held = null;

const isEditable = () => stage.classList.contains("editable");

/**
 * The picture is replaced while it is handled, so an event's own target may be gone.
 * @param {MouseEvent} event
 */
function under({ clientX, clientY }) {
  const all = document.elementsFromPoint(clientX, clientY);
  // Arrows lie above the states, and must not keep a rim from being dragged.
  return all.find((element) => element.closest(".state")) ?? all[0];
}

/**
 * @param {number[]} point
 * @returns {Point}
 */
const snapped = ([x, y]) => [Math.round(x / GRID) * GRID, Math.round(y / GRID) * GRID];

/** @param {MouseEvent} event */
function stateAt(event) {
  const part = partOf(under(event));
  return part && part.to === undefined ? part.state : null;
}

/**
 * @param {PointerEvent} press
 * @returns {Drag}
 */
function begin(press) {
  const [state, [x, y]] = [tab.peek() === "draw" ? stateAt(press) : null, pointAt(press)];
  if (state === null) {
    return { move: (event) => pan([x - pointAt(event)[0], y - pointAt(event)[1]]) };
  }
  if (isEditable() && (press.shiftKey || under(press)?.matches(".rim"))) {
    return {
      move: () => {
        linking.value = state;
      },
      drop: finishArrow,
    };
  }
  const [fromX, fromY] = centreOf(state);
  return {
    move(event, isFirst) {
      const [toX, toY] = pointAt(event);
      (isFirst ? commit : amend)(placing(state, snapped([fromX + toX - x, fromY + toY - y])));
    },
  };
}

/** @param {PointerEvent} event */
function finishArrow(event) {
  const [from, to] = [linking.peek(), stateAt(event)];
  linking.value = null;
  if (from !== null && to !== null) label(from, to);
}

stage.addEventListener("pointerdown", (press) => {
  if (press.button !== 0 || linking.peek() !== null) return;
  if (tab.peek() === "draw") selection.value = partOf(under(press));
  held = { drag: begin(press), press, hasMoved: false };
});

stage.addEventListener("pointermove", (event) => {
  if (held && event.buttons === 0) held = null;
  if (
    held &&
    (held.hasMoved || Math.hypot(event.x - held.press.x, event.y - held.press.y) > SLACK)
  ) {
    if (!held.hasMoved) stage.setPointerCapture(event.pointerId);
    held.drag.move(event, !held.hasMoved);
    held.hasMoved = true;
  }
  const from = linking.peek();
  if (from !== null) ghost.setAttribute("d", `M${centreOf(from)}L${pointAt(event)}`);
});

stage.addEventListener("pointerup", (event) => {
  if (held?.hasMoved) held.drag.drop?.(event);
  else if (linking.peek() !== null) finishArrow(event);
  held = null;
});

stage.addEventListener("pointercancel", () => {
  held = null;
  linking.value = null;
});

stage.addEventListener("dblclick", (event) => {
  if (!isEditable()) return;
  const part = partOf(under(event));
  if (!part) apply({ kind: "addState" }, snapped(pointAt(event)));
  else if (part.to === undefined) toggle("accept");
  else rename();
});

effect(() => {
  stage.classList.toggle("linking", linking.value !== null);
  if (linking.value === null) ghost.removeAttribute("d");
});

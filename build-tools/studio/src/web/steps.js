// The tab Steps: a method's conversion, forward and back.

import { Query } from "./api.js";
import { button, find, isInField, select } from "./dom.js";
import { method, tab } from "./model.js";
import { effect } from "./signal.js";
import { placedPlan, present } from "./slide.js";
import { opening, stored } from "./storage.js";

const slider = find("step", HTMLInputElement);
const step = stored("step", 0);
const slides = new Query("steps", () => placedPlan("steps", method.value));

const last = () => Math.max(0, (slides.answer?.length ?? 0) - 1);
const at = () => Math.min(step.value, last());

/** @param {number} to */
function go(to) {
  step.value = Math.max(0, Math.min(to, last()));
}

/**
 * Opens the tab at the first step of a method.
 * @param {string} name
 */
export function follow(name) {
  [method.value, step.value, tab.value] = [name, 0, "steps"];
}

select(
  "method",
  method,
  opening.methods.map(([name, summary]) => [name, `${name}: ${summary}`]),
);
find("method", HTMLElement).addEventListener("change", () => go(0));
button(
  "back",
  () => go(at() - 1),
  () => at() > 0,
);
button(
  "next",
  () => go(at() + 1),
  () => at() < last(),
);
slider.oninput = () => go(slider.valueAsNumber);

/** A presenter's remote sends Page Up and Page Down. @type {Record<string, number | undefined>} */
const TURNS = {
  ArrowLeft: -1,
  PageUp: -1,
  ArrowRight: 1,
  PageDown: 1,
  Home: -Infinity,
  End: Infinity,
};

document.addEventListener("keydown", (event) => {
  const turn = TURNS[event.key];
  const isTaken =
    isInField(event) &&
    !(event.target instanceof HTMLSelectElement && event.key.startsWith("Page"));
  if (tab.peek() !== "steps" || !turn || event.defaultPrevented || event.altKey || isTaken) return;
  event.preventDefault();
  go(at() + turn);
});

effect(() => {
  if (tab.value !== "steps") return;
  slider.max = String(last());
  slider.valueAsNumber = at();
  find("count", HTMLElement).textContent = slides.answer ? `${at() + 1} / ${last() + 1}` : "";
  find("reading", HTMLElement).setAttribute("aria-busy", String(slides.isPending));
  present(slides.answer?.[at()], slides.problem);
});

// Showing one step of a conversion: its figure on the stage, and its words beside it.

import { find } from "./dom.js";
import { checked, plan, subject } from "./model.js";
import { drawn, placesOf } from "./picture.js";
import { fit, show, showBlank } from "./stage.js";

const article = find("slide", HTMLElement);

/**
 * A conversion for the tab `view`, drawn with the states where the user put them.
 * @param {string} view
 * @param {string | null} method
 * @returns {Placed | null}
 */
export function placedPlan(view, method) {
  const own = plan(view, method);
  return own && { ...own, places: placesOf(own.item, checked.answer?.graph?.nodes ?? []) };
}

/** @type {Slide | undefined} */
let shown;

/**
 * @param {Slide | undefined} slide
 * @param {import("./api.js").Problem | undefined} problem Why there is none.
 */
export function present(slide, problem) {
  if (slide !== shown) {
    article.innerHTML = slide ? `<h2>${slide.title}</h2>${slide.body}` : "";
    find("reading", HTMLElement).scrollTop = 0;
  }
  shown = slide;
  // A step without a figure of its own is still about the automaton.
  const svg = slide && (slide.svg ?? (slide.states.length === 0 ? drawn.answer?.svg : null));
  if (svg) {
    if (show(svg)) fit();
  } else if (slide) {
    showBlank({ message: "This step is too large to draw" });
  } else if (subject() || checked.isPending) {
    showBlank(problem ?? { message: "Converting…" });
  } else {
    showBlank({
      message: "There is no automaton to convert",
      help: "finish or fix it under Draw",
    });
  }
}

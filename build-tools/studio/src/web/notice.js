// A message over the drawing.

import { describe, find, make } from "./dom.js";

const box = find("notice", HTMLElement);
let timer = 0;

/**
 * @param {{ message: string, help?: string | null }} words
 * @param {[label: string, action: () => void]} [offer] With one, the message stays.
 */
export function notify(words, offer) {
  const close = () => box.replaceChildren();
  const choice = (/** @type {string} */ label, action = () => {}) => {
    const onclick = () => {
      close();
      action();
    };
    return make("button", { onclick }, label);
  };
  box.replaceChildren(
    make("div", {}, ...describe(words)),
    offer ? choice(...offer) : "",
    choice("Close"),
  );
  clearTimeout(timer);
  if (!offer) timer = setTimeout(close, 9000);
}

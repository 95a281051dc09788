// The field that opens in the drawing, for a name or a label.

import { Problem } from "./api.js";
import { describe, find, make } from "./dom.js";
import { onScreen, stage } from "./stage.js";

const form = find("prompt", HTMLFormElement);
const input = find("prompt-input", HTMLInputElement);
const help = find("prompt-help", HTMLElement);

/**
 * Stays open until `submit` takes the text, and shows why it does not.
 * @param {{ at: Point, label: string, hint: string, value: string }} field
 * @param {(value: string) => Promise<unknown>} submit
 */
export function prompt({ at, label, hint, value }, submit) {
  const [x, y] = onScreen(at);
  form.hidden = false;
  input.value = value;
  input.setAttribute("aria-label", label);
  input.removeAttribute("aria-invalid");
  help.replaceChildren(make("small", {}, hint));
  const room = stage.getBoundingClientRect();
  const within = (/** @type {number} */ place, /** @type {number} */ most) =>
    `${Math.max(4, Math.min(place, most - 4))}px`;
  form.style.left = within(x - form.offsetWidth / 2, room.width - form.offsetWidth);
  form.style.top = within(y - input.offsetHeight / 2, room.height - 2 * form.offsetHeight);
  input.focus();
  input.select();

  let isBusy = false;
  const close = () => {
    input.onblur = null;
    if (document.activeElement === input) stage.focus();
    form.hidden = true;
  };
  const finish = async () => {
    const typed = input.value.trim();
    if (isBusy) return;
    if (typed === value || typed === "") return close();
    isBusy = true;
    try {
      await submit(typed);
      // Another prompt may have opened since.
      if (input.onblur === finish) close();
    } catch (error) {
      input.setAttribute("aria-invalid", "true");
      help.replaceChildren(...describe(Problem.from(error)));
    }
    isBusy = false;
  };
  input.onblur = finish;
  input.onkeydown = (event) => void (event.key === "Escape" && close());
  form.onsubmit = (event) => {
    event.preventDefault();
    void finish();
  };
}

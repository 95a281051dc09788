// Finding and making elements.

import { effect } from "./signal.js";

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 */
export function find(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${type.name} #${id}`);
  return found;
}

/**
 * Strings among the children become text, never markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * @param {string} id
 * @param {() => unknown} action
 * @param {() => boolean} [isEnabled]
 */
export function button(id, action, isEnabled = () => true) {
  const element = find(id, HTMLButtonElement);
  // `disabled` would throw the focus away when the last step is reached.
  element.onclick = () => void (isEnabled() && action());
  effect(() => element.setAttribute("aria-disabled", String(!isEnabled())));
  return element;
}

/**
 * @param {string} id
 * @param {import("./signal.js").Signal<boolean>} signal
 */
export function checkbox(id, signal) {
  const element = find(id, HTMLInputElement);
  element.onchange = () => {
    signal.value = element.checked;
  };
  effect(() => {
    element.checked = signal.value;
  });
}

/**
 * @param {string} id
 * @param {import("./signal.js").Signal<string>} signal
 * @param {string[][]} choices Each a value, and its text if that differs.
 */
export function select(id, signal, choices) {
  const element = find(id, HTMLSelectElement);
  element.append(...choices.map(([value, text]) => new Option(text ?? value, value)));
  element.onchange = () => {
    signal.value = element.value;
  };
  effect(() => {
    element.value = signal.value;
  });
}

/**
 * A state's name as the diagrams set it: `q0` has a subscript.
 * @param {string} name
 */
export function variable(name) {
  const [, letter, digits] = name.match(/^([A-Za-z])(\d+)$/) ?? [];
  return digits ? make("var", {}, letter, make("sub", {}, digits)) : make("var", {}, name);
}

/**
 * Text in which anything between backticks is shown as code.
 * @param {string} text
 */
export function styled(text) {
  return text.split("`").map((part, index) => (index % 2 ? make("code", {}, part) : part));
}

/**
 * A message and its help.
 * @param {{ message: string, help?: string | null }} problem
 */
export function describe({ message, help }) {
  return [make("b", {}, ...styled(message)), ...(help ? [make("small", {}, ...styled(help))] : [])];
}

/**
 * Whether a key is meant for the field or the dialog that it was pressed in.
 * @param {Event} event
 */
export function isInField({ target }) {
  const fields = "textarea, select, dialog, input:not([type=checkbox], [type=range])";
  return target instanceof Element && target.closest(fields) !== null;
}

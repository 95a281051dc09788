// What survives a reload.

import { ask } from "./api.js";
import { notify } from "./notice.js";
import { effect, Signal } from "./signal.js";

/** The file that the studio was started on, and the choices that it offers. */
export const opening = await ask("open", {});

// Drafts outlive releases: a change to what is stored needs a migration from this version.
const prefix = `arden/1/${opening.document?.key ?? ""}/`;

/** A reloaded tab restores its own draft, and a new tab starts from the latest draft. */
const STORES = /** @type {const} */ (["sessionStorage", "localStorage"]);

let hasWarned = false;

/**
 * A signal that is kept in the browser.
 * @template T
 * @param {string} name
 * @param {T} initial
 */
export function stored(name, initial) {
  const signal = new Signal(/** @type {T} */ (load(prefix + name) ?? initial));
  effect(() => save(prefix + name, JSON.stringify(signal.value)));
  return signal;
}

/** @param {string} key */
function load(key) {
  try {
    return JSON.parse(STORES.map((store) => window[store].getItem(key)).find(Boolean) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {string} json
 */
function save(key, json) {
  try {
    for (const store of STORES) window[store].setItem(key, json);
  } catch {
    if (hasWarned) return;
    hasWarned = true;
    notify({ message: "This browser cannot keep your work", help: "download it before you leave" });
  }
}

// The draft, with undo and redo. The text and the drawing share one history.

import { button, isInField } from "./dom.js";
import { notify } from "./notice.js";
import { SAMPLES } from "./samples.js";
import { opening, stored } from "./storage.js";

const MAX_STEPS = 200;
/** In characters, for each of undo and redo, so that the browser has room to keep them. */
const MAX_SIZE = 500_000;
/** Changes of one kind that come closer than this are undone together. */
const BURST_MS = 800;

/**
 * @param {Omit<Opened, "key">} file
 * @returns {Draft}
 */
export const fresh = ({ name, text, places = {} }) => ({ name, text, item: "", places });

export const draft = stored("draft", fresh(opening.document ?? SAMPLES[1]));
const past = stored("past", /** @type {Draft[]} */ ([]));
const future = stored("future", /** @type {Draft[]} */ ([]));

let last = { burst: "", time: 0 };

/**
 * Makes a change that can be undone.
 * @param {Partial<Draft>} changes
 * @param {string} [burst] Its kind, if a quick run of such changes is one step.
 */
export function commit(changes, burst = "") {
  const time = performance.now();
  if (!burst || burst !== last.burst || time - last.time > BURST_MS) {
    past.value = pushed(past.peek(), draft.peek());
  }
  last = { burst, time };
  future.value = [];
  amend(changes);
}

/**
 * Makes a change that belongs to the one before.
 * @param {Partial<Draft>} changes
 */
export function amend(changes) {
  draft.value = { ...draft.peek(), ...changes };
}

/**
 * @param {Draft[]} stack
 * @param {Draft} top
 */
function pushed(stack, top) {
  const room = Math.floor(MAX_SIZE / JSON.stringify(top).length);
  return [...stack, top].slice(-Math.max(1, Math.min(MAX_STEPS, room)));
}

/**
 * @param {typeof past} from
 * @param {typeof past} to
 */
function travel(from, to) {
  const target = from.peek().at(-1);
  if (!target) return;
  to.value = pushed(to.peek(), draft.peek());
  from.value = from.peek().slice(0, -1);
  draft.value = target;
  last = { burst: "", time: 0 };
}

const undo = () => travel(past, future);
const redo = () => travel(future, past);
button("undo", undo, () => past.value.length > 0);
button("redo", redo, () => future.value.length > 0);

document.addEventListener("keydown", (event) => {
  const key = event.key.toLowerCase();
  const isOurs = !isInField(event) || event.target instanceof HTMLTextAreaElement;
  if (!isOurs || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  (key === "y" || event.shiftKey ? redo : undo)();
});

// If the file has changed since the draft was taken from it, neither may be lost.
const file = opening.document;
if (file) {
  const base = stored("base", file.text);
  const take = () =>
    commit({
      name: file.name,
      text: file.text,
      places: { ...draft.peek().places, ...file.places },
    });
  const { text } = draft.peek();
  if (text !== file.text && text === base.peek()) {
    take();
  } else if (text !== file.text) {
    const help =
      base.peek() === file.text ? null : "the file has also changed since the draft was made";
    notify({ message: "This is your draft, which differs from the file", help }, [
      "Load the file",
      take,
    ]);
  }
  base.value = file.text;
}

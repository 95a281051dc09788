// Reactive values, which notify their readers of changes. The page uses no other framework.

/** The effect that is running, and so depends on whatever is read. @type {(() => void) | null} */
let reader = null;

/** @template T */
export class Signal {
  #value;
  /** @type {Set<() => void>} */
  #readers = new Set();

  /** @param {T} value */
  constructor(value) {
    this.#value = value;
  }

  get value() {
    if (reader) this.#readers.add(reader);
    return this.#value;
  }

  set value(value) {
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    for (const wake of this.#readers) wake();
    this.#readers.clear();
  }

  /** The value, without depending on it. */
  peek() {
    return this.#value;
  }
}

/**
 * Runs `action` soon, and again whenever a signal that it read has changed.
 * @param {() => void} action
 */
export function effect(action) {
  let isDue = false;
  const wake = () => {
    if (isDue) return;
    isDue = true;
    queueMicrotask(() => {
      isDue = false;
      reader = wake;
      try {
        action();
      } finally {
        reader = null;
      }
    });
  };
  wake();
}

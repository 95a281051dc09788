// Asking the server. Every automaton is read, converted and drawn there.

import { effect, Signal } from "./signal.js";

/** An error from the server, with help if there is any. */
export class Problem extends Error {
  /** @param {{ message: string, help?: string | null, query?: OpenSetting }} details */
  constructor({ message, help, query }) {
    super(message);
    this.help = help ?? null;
    this.query = query;
  }

  /** @param {unknown} error */
  static from(error) {
    return error instanceof Problem ? error : new Problem({ message: String(error) });
  }
}

/**
 * @template {keyof Routes} R
 * @param {R} route
 * @param {Question<R>} question
 * @param {AbortSignal} [signal] Aborting stops the work on the server too.
 * @returns {Promise<Answer<R>>}
 */
export async function ask(route, question, signal) {
  const body = JSON.stringify(question);
  const response = await fetch(`api/${route}`, { method: "POST", body, signal }).catch(() => {
    const help = "start `arden studio` again and reload: your work is kept";
    throw new Problem({ message: "the studio's server does not respond", help });
  });
  const answer = await response.json();
  if (!response.ok) throw new Problem(answer);
  return answer;
}

/**
 * The response to a request that changes. The last response stays until the next arrives.
 * @template {keyof Routes} R
 */
export class Query {
  /** @type {Signal<{ question: Question<R>, answer?: Answer<R>, problem?: Problem } | null>} */
  #outcome = new Signal(null);
  #isPending = new Signal(false);
  #key = "null";
  #controller = new AbortController();
  #running = Promise.resolve();

  /**
   * @param {R} route
   * @param {() => Question<R> | null | undefined} pose Null for none, undefined for no change.
   * @param {{ finishes?: boolean }} [options] With `finishes`, a question that is out is answered
   *   before the next is asked, so that a stream of changes still gets answers.
   */
  constructor(route, pose, { finishes = false } = {}) {
    effect(() => {
      const question = pose();
      const key = JSON.stringify(question);
      if (question === undefined || key === this.#key) return;
      this.#key = key;
      this.#controller.abort();
      this.#controller = new AbortController();
      this.#isPending.value = question !== null;
      if (question === null) {
        this.#outcome.value = null;
        return;
      }
      const { signal } = this.#controller;
      this.#running = this.#running.then(async () => {
        if (signal.aborted) return;
        const outcome = await ask(route, question, finishes ? undefined : signal).then(
          (answer) => ({ question, answer }),
          (error) => ({ question, problem: Problem.from(error) }),
        );
        if (signal.aborted && !(finishes && this.#isPending.peek())) return;
        this.#outcome.value = outcome;
        this.#isPending.value = signal.aborted;
      });
    });
  }

  /** The question that was last answered. */
  get question() {
    return this.#outcome.value?.question;
  }

  get answer() {
    return this.#outcome.value?.answer;
  }

  get problem() {
    return this.#outcome.value?.problem;
  }

  get isPending() {
    return this.#isPending.value;
  }
}

// The tab Compare: every method's regex and its length.

import { Query } from "./api.js";
import { chart } from "./bars.js";
import { find, make } from "./dom.js";
import { plan, subject, tab } from "./model.js";
import { effect } from "./signal.js";
import { follow } from "./steps.js";
import { opening } from "./storage.js";

/** @type {Query<"regex">[]} */
const queries = [];

const names = opening.methods.map(([name, summary], index) => {
  // A browser has few connections, so each method waits for the third before it.
  const pose = () => {
    const [own, before] = [plan("compare", name), queries[index - 3]];
    return own && before?.isPending ? null : own;
  };
  queries.push(new Query("regex", pose));
  const title = `Step through ${summary}`;
  return make("button", { className: "link", title, onclick: () => follow(name) }, name);
});

effect(() => {
  if (tab.value !== "compare") return;
  find("reading", HTMLElement).removeAttribute("aria-busy");
  const bars = queries.map(({ answer, problem, isPending }, index) => {
    const name = names[index];
    if (answer && !isPending)
      return { name, length: answer.length, note: make("code", {}, answer.bare) };
    return { name, note: (isPending ? null : problem?.message) ?? "…" };
  });
  const focused = document.activeElement;
  const none = "There is no automaton to convert: finish or fix it under Draw.";
  find("methods", HTMLElement).replaceChildren(...(subject() ? chart(bars) : [none]));
  names.find((name) => name === focused)?.focus();
});

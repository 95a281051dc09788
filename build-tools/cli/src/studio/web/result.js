// The regex, at the foot of the page.

import { Query } from "./api.js";
import { button, checkbox, describe, find, select } from "./dom.js";
import { checked, current, dialect, subject } from "./model.js";
import { notify } from "./notice.js";
import { effect } from "./signal.js";
import { opening, stored } from "./storage.js";

const output = find("regex", HTMLElement);
const proof = find("proof", HTMLElement);

const isAnchored = stored("anchors", true);
checkbox("anchors", isAnchored);
select(
  "dialect",
  dialect,
  opening.dialects.map((name) => [name]),
);

const regex = new Query("regex", () => {
  const own = subject();
  return own && { ...own, method: null, dialect: dialect.value, simplify: true };
});

const text = () => regex.answer?.[isAnchored.value ? "anchored" : "bare"];
const isStale = () => regex.isPending || (current() === undefined && !checked.problem);

const copy = button("copy", copyText, () => text() !== undefined && !isStale());

copy.addEventListener("blur", () => copy.replaceChildren("Copy"));

async function copyText() {
  try {
    await navigator.clipboard.writeText(text() ?? "");
    copy.textContent = "Copied";
  } catch {
    getSelection()?.selectAllChildren(output);
    notify({ message: "The browser would not copy it", help: "it is selected: press Ctrl+C" });
  }
}

effect(() => {
  const { answer, problem } = regex;
  output.textContent = text() ?? "";
  copy.textContent = "Copy";
  output.classList.toggle("long", (text()?.length ?? 0) > 70);
  find("result", HTMLElement).setAttribute("aria-busy", String(isStale()));
  proof.className = problem ? "error" : answer ? "proven" : "";
  if (answer) {
    const how = `length ${answer.length}, by the method ${answer.method}`;
    proof.replaceChildren(`✓ Proven to match exactly what the automaton accepts · ${how}`);
  } else if (problem) {
    proof.replaceChildren(...describe(problem));
  } else {
    proof.replaceChildren(isStale() ? "" : "The regex shows once the automaton has no error.");
  }
});

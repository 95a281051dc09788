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

/** Why an unfinished drawing accepts nothing. Its regex would only puzzle the reader. */
function unfinished() {
  const { graph, isEditable } = checked.answer ?? {};
  if (!isEditable || !graph) return null;
  if (graph.nodes.length === 0) {
    return { message: "There is no state yet", help: "Add one, and the regex will appear here." };
  }
  if (!regex.answer?.acceptsNothing) return null;
  if (graph.nodes.some((node) => node.accepting)) {
    const help = "So no word is accepted. Draw arrows that lead there from the start.";
    return { message: "No accepting state can be reached yet", help };
  }
  const help = "So no word is accepted. Double-click a state to make it accepting.";
  return { message: "No state accepts yet", help };
}

const text = () =>
  unfinished() ? undefined : regex.answer?.[isAnchored.value ? "anchored" : "bare"];
const isStale = () => regex.isPending || (current() === undefined && !checked.problem);

const copy = button("copy", copyText, () => text() !== undefined && !isStale());

copy.addEventListener("blur", () => copy.replaceChildren("Copy"));

async function copyText() {
  try {
    await navigator.clipboard.writeText(text() ?? "");
    copy.textContent = "Copied";
  } catch {
    getSelection()?.selectAllChildren(output);
    notify({
      message: "The browser did not allow copying",
      help: "the regex is selected, so press Ctrl+C",
    });
  }
}

effect(() => {
  const { answer, problem } = regex;
  const why = unfinished();
  output.textContent = why?.message ?? text() ?? "";
  output.classList.toggle("unfinished", why !== null);
  copy.textContent = "Copy";
  output.classList.toggle("long", (text()?.length ?? 0) > 70);
  find("result", HTMLElement).setAttribute("aria-busy", String(isStale()));
  proof.className = problem ? "error" : answer && !why ? "proven" : "";
  if (why) {
    proof.replaceChildren(why.help);
  } else if (answer?.acceptsNothing) {
    proof.replaceChildren("✓ The language is empty, and this regex is proven to match no word");
  } else if (answer) {
    const how = `length ${answer.length}, by the method ${answer.method}`;
    proof.replaceChildren(`✓ Proven to match exactly what the automaton accepts · ${how}`);
  } else if (problem) {
    proof.replaceChildren(...describe(problem));
  } else {
    proof.replaceChildren(
      isStale() ? "" : "The regex will appear once the automaton has no errors.",
    );
  }
});

// The user's own regex: whether it equals the drawing, and drawing its automaton.

import { edit } from "./actions.js";
import { Problem, Query } from "./api.js";
import { button, checkbox, describe, find, make, select } from "./dom.js";
import { checked, tab } from "./model.js";
import { notify } from "./notice.js";
import { effect } from "./signal.js";
import { opening, stored } from "./storage.js";
import { counterexample, word } from "./word.js";

const input = find("own-regex", HTMLInputElement);
const output = find("equality", HTMLElement);

const regex = stored("own-regex", "");
const dialect = stored("own-dialect", "rust");
const whole = stored("whole", true);
checkbox("whole", whole);
select(
  "own-dialect",
  dialect,
  opening.dialects.map((name) => [name]),
);

input.value = regex.peek();
input.oninput = () => {
  // The word that differs is traced where a typed word would be.
  [regex.value, word.value] = [input.value, ""];
};

const typed = () => ({ regex: regex.value, dialect: dialect.value, whole: whole.value });

const compared = new Query("equiv", () => {
  const { question, answer } = checked;
  if (tab.value !== "draw" || regex.value === "" || !question) return null;
  return { text: question.text, item: answer?.item ?? "", ...typed() };
});

button("draw-regex", draw, () => regex.value !== "" && !compared.problem);

async function draw() {
  const { item, states = 0 } = checked.answer ?? {};
  try {
    await edit({ kind: "fromRegex", ...typed() });
    const help = `\`${item}\` is still in the text, and in the list at the top`;
    if (states > 0) notify({ message: "This is the minimal DFA of the regex", help });
  } catch (error) {
    notify(Problem.from(error));
  }
}

/** @param {Answer<"equiv">} answer */
function verdict({ isEqual, difference }) {
  if (isEqual) return ["✓ Equal: the regex and the drawing accept exactly the same words."];
  if (!difference) return ["The regex is valid. It is compared once the drawing is complete."];
  const shown = difference.word === null ? "the empty word" : make("code", {}, difference.word);
  const [yes, no] = difference.isInDrawing ? ["drawing", "regex"] : ["regex", "drawing"];
  return [`✗ Different: the ${yes} accepts `, shown, `, but the ${no} does not.`];
}

/**
 * An offer to read the regex in the dialect in which it would be equal.
 * @param {string} other
 */
function offer(other) {
  const onclick = () => {
    dialect.value = other;
  };
  const how = other === "textbook" ? "in textbook notation" : `in the dialect ${other}`;
  return make(
    "button",
    { className: "link", onclick },
    `Read it ${how}, where it equals the drawing`,
  );
}

effect(() => {
  const { answer, problem } = compared;
  counterexample.value = answer?.difference ?? null;
  output.setAttribute("aria-busy", String(compared.isPending));
  output.className = problem || answer?.difference ? "different" : answer?.isEqual ? "equal" : "";
  if (!answer) return output.replaceChildren(...(problem ? describe(problem) : []));
  output.replaceChildren(
    ...verdict(answer),
    " ",
    answer.equalIn ? offer(answer.equalIn) : "",
    ...answer.warnings.map((warning) =>
      make("div", { className: "warning" }, ...describe(warning)),
    ),
  );
});

// These two dialects have no search: they always match the whole word.
effect(() => {
  const label = find("whole", HTMLElement).closest("label");
  label?.toggleAttribute("hidden", ["textbook", "xsd"].includes(dialect.value));
});

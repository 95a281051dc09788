// The tab By hand: removing states in the user's own order.

import { Query } from "./api.js";
import { chart } from "./bars.js";
import { button, find, make, variable } from "./dom.js";
import { plan, subject, tab } from "./model.js";
import { effect } from "./signal.js";
import { placedPlan, present } from "./slide.js";
import { groups, stage } from "./stage.js";
import { stored } from "./storage.js";

const choices = find("choices", HTMLElement);
const score = find("score", HTMLElement);

/** An order is valid only for the text that it was chosen on. */
const attempt = stored("attempt", { about: "", order: /** @type {string[]} */ ([]) });
const about = () => JSON.stringify(subject());
const order = () => (attempt.value.about === about() ? attempt.value.order : []);

/** @param {string[]} states */
function setOrder(states) {
  attempt.value = { about: about(), order: states };
}

const progress = new Query("hand", () => {
  const own = placedPlan("hand", null);
  return own && { ...own, order: order() };
});
const bestOrder = new Query("regex", () => plan("hand", "exhaustive"));
const best = new Query("regex", () => {
  const own = plan("hand", "best");
  return own && { ...own, simplify: true };
});

button(
  "put-back",
  () => setOrder(order().slice(0, -1)),
  () => order().length > 0,
);
button(
  "restart",
  () => setOrder([]),
  () => order().length > 0,
);

/** @param {string | undefined} state */
function remove(state) {
  const isLeft = progress.answer?.left.some(([name]) => name === state);
  if (state !== undefined && isLeft && !order().includes(state)) setOrder([...order(), state]);
}

stage.addEventListener("click", ({ target }) => {
  const group = target instanceof Element ? target.closest(".state") : null;
  if (tab.peek() !== "hand" || !(group instanceof SVGElement)) return;
  remove(progress.answer?.slide.states[Number(group.dataset.node)]);
});

effect(() => {
  if (tab.value !== "hand") return;
  const { answer, problem } = progress;
  present(answer?.slide, problem);
  for (const group of groups("state"))
    group.classList.toggle("removable", !group.matches(".fresh"));

  const hadFocus = choices.contains(document.activeElement);
  const buttons = (answer?.left ?? []).map(([name, weight]) => {
    const parts = [variable(name), make("small", {}, `weight ${weight}`)];
    return make("button", { onclick: () => remove(name) }, ...parts);
  });
  const request = make("p", {}, "Click a state to remove it, here or in the diagram.");
  choices.replaceChildren(...(buttons.length > 0 ? [request, ...buttons] : []));
  if (hadFocus) (buttons[0] ?? find("restart", HTMLElement)).focus();
});

effect(() => {
  if (tab.value === "hand") {
    find("reading", HTMLElement).setAttribute("aria-busy", String(progress.isPending));
  }
  const result = progress.answer?.result;
  if (!result) return score.replaceChildren();
  const rivals = /** @type {const} */ ([
    ["best order", bestOrder.answer],
    ["arden's best", best.answer],
  ]);
  const bars = [/** @type {const} */ (["your order", result]), ...rivals].flatMap(([name, own]) =>
    own ? { name, length: own.length, note: make("code", {}, own.bare) } : [],
  );
  const own = make("p", {}, `You removed ${progress.question?.order?.join(", ") || "nothing"}.`);
  score.replaceChildren(make("h2", {}, judge(result.length)), own, ...chart(bars));
});

/** @param {number} length */
function judge(length) {
  const [shortest, byOrder] = [best.answer?.length, bestOrder.answer?.length];
  if (shortest === undefined) return `Your length is ${length}`;
  if (length < shortest) return "Shorter than arden's best!";
  if (length === shortest) return "As short as the best";
  return length === byOrder
    ? "No elimination order does better"
    : `${length - shortest} longer than the best`;
}

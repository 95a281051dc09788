// The automaton on the stage, with all that is marked in it.

import { Query } from "./api.js";
import { button, checkbox, find } from "./dom.js";
import { checked, selection, subject, tab } from "./model.js";
import { drawn, lookUp } from "./picture.js";
import { effect } from "./signal.js";
import { figure, fit, groups, reveal, show, showBlank, stage } from "./stage.js";
import { stored } from "./storage.js";
import { walked } from "./word.js";

/** How far beyond a state a drag starts an arrow. */
const RIM = 13;

const showsBridges = stored("bridges", true);
const showsCircles = stored("circles", true);
checkbox("bridges", showsBridges);
checkbox("circles", showsCircles);

const structure = new Query("structure", () =>
  tab.value === "draw" && (showsBridges.value || showsCircles.value) ? subject() : null,
);

/** @type {WeakMap<Element, Part>} */
const parts = new WeakMap();

/**
 * The state or the arrow that an element of the picture belongs to.
 * @param {EventTarget | null} target
 */
export function partOf(target) {
  const group = target instanceof Element ? target.closest(".state, .edge") : null;
  return (group && parts.get(group)) ?? null;
}

/** What the camera was last set for. */
let framed = { tab: "", item: "", states: 0 };

/** The drawing that a file which is being opened will replace. @type {Graph | undefined} */
let replaced;

/** Fits the next drawing, even if it has the same item and as many states as this one. */
export function fitNext() {
  replaced = drawn.question;
}

effect(() => {
  const { question, answer, problem } = drawn;
  const isEditable = checked.answer?.isEditable ?? false;
  const before = framed;
  framed = { tab: tab.value, item: question?.item ?? "", states: question?.nodes.length ?? 0 };
  stage.classList.toggle("editable", tab.value === "draw" && isEditable);
  const isOurs = tab.value === "draw" || tab.value === "compare";
  stage.classList.toggle("stale", isOurs && !checked.answer?.graph);
  stage.classList.remove("tracing");
  if (!isOurs) return;

  const isOpened = replaced !== undefined && replaced !== question;
  if (isOpened) replaced = undefined;
  if (!question || !answer || question.nodes.length === 0) {
    showBlank(problem ?? checked.problem ?? whyBlank());
    if (before.states > 0) fit();
    return;
  }
  if (show(answer.svg)) equip();
  mark(question);
  const isArranged = 2 * Object.keys(question.places).length < question.nodes.length;
  const isOther = before.tab !== framed.tab || (before.item !== framed.item && before.states > 0);
  if (isArranged || isOther || isOpened || before.item === "") fit();
  else if (before.states !== framed.states) reveal();
});

effect(() => {
  const why = structure.problem && `Not shown: ${structure.problem.message}.`;
  find("no-structure", HTMLElement).textContent = why ?? "";
});

button("explain-legend", () => find("marks", HTMLDialogElement).showModal());

// The explanation of the legend names the states of this drawing.
effect(() => {
  const { answer } = structure;
  const own = { bridges: answer?.bridges, circles: answer?.circles.flat(), common: answer?.common };
  for (const [kind, names] of Object.entries(own)) {
    const text = names && `Marked in this drawing: ${names.join(", ") || "none"}.`;
    find(`own-${kind}`, HTMLElement).textContent = text ?? "";
  }
});

function whyBlank() {
  const { states = 0, graph, isEditable } = checked.answer ?? {};
  if (states > 0 && !graph) return { message: `${states} states are too many to draw` };
  if (states > 0 || !checked.answer) return { message: "Drawing…" };
  if (isEditable)
    return { message: "Double-click to add a state", help: "or press N, or write in the text" };
  return { message: "There is nothing to draw yet", help: "write an item, or choose New" };
}

/** Gives each state a rim to drag from, and each arrow a wide line to hit. */
function equip() {
  for (const group of groups("state")) {
    const circle = /** @type {SVGCircleElement} */ (group.querySelector("circle"));
    const rim = document.createElementNS("http://www.w3.org/2000/svg", "ellipse");
    const radius = circle.r.baseVal.value + RIM;
    const shape = {
      cx: circle.cx.baseVal.value,
      cy: circle.cy.baseVal.value,
      rx: radius,
      ry: radius,
    };
    for (const [name, value] of Object.entries(shape)) rim.setAttribute(name, String(value));
    rim.classList.add("rim");
    group.prepend(rim);
  }
  for (const group of groups("edge")) {
    const reach = /** @type {Element} */ (group.querySelector("path")?.cloneNode());
    reach.classList.add("reach");
    group.prepend(reach);
  }
  // Tab then visits the states first.
  figure.append(...groups("edge"));
}

/** @param {Graph} graph */
function mark({ nodes, edges }) {
  const { bridges = [], circles = [], common = [] } = structure.answer ?? {};
  const circleOf = (/** @type {string} */ name) =>
    showsCircles.value ? circles.find((circle) => circle.includes(name)) : undefined;
  const [path, chosen] = [walked(), lookUp(selection.value)];

  groups("state").forEach((group, index) => {
    const node = nodes[index];
    const { name } = node;
    const roles = {
      start: node.start,
      accepting: node.accepting,
      bridge: showsBridges.value && bridges.includes(name),
      circle: circleOf(name) !== undefined,
      common: showsCircles.value && common.includes(name),
      walked: path?.states.includes(name) ?? false,
      here: path?.here.includes(name) ?? false,
    };
    dress(group, { state: name }, `State ${name}`, node, node === chosen.node, roles);
  });
  groups("edge").forEach((group, index) => {
    const edge = edges[index];
    const [from, to] = [nodes[edge.from].name, nodes[edge.to].name];
    const roles = {
      circle: circleOf(from)?.includes(to) ?? false,
      walked: path?.edges.some((ends) => ends[0] === from && ends[1] === to) ?? false,
    };
    const label = `Arrow from ${from} to ${to} on ${edge.label}`;
    dress(group, { state: from, to }, label, edge, edge === chosen.edge, roles);
  });
  stage.classList.toggle("tracing", path !== null);
}

/**
 * @param {SVGGElement} group
 * @param {Part} part
 * @param {string} label
 * @param {State | Arrow} own
 * @param {boolean} isSelected
 * @param {Record<string, boolean>} roles
 */
function dress(group, part, label, { fault }, isSelected, roles) {
  parts.set(group, part);
  const all = Object.entries({ ...roles, error: fault === "error", warning: fault === "warning" });
  for (const [role, has] of all) group.classList.toggle(role, has);
  group.classList.toggle("selected", isSelected);
  const held = all.filter(([, has]) => has).map(([role]) => role);
  group.setAttribute("aria-label", [label, ...held].join(", "));
  group.setAttribute("role", "button");
  group.setAttribute("tabindex", "0");
  const hasFocus = stage.contains(document.activeElement);
  if (isSelected && hasFocus && document.activeElement !== group)
    group.focus({ preventScroll: true });
}

// Where the states stand, and the picture that the server draws of them.

import { Query } from "./api.js";
import { amend, draft } from "./history.js";
import { current } from "./model.js";
import { effect } from "./signal.js";

/**
 * Where the draft has the states of an item.
 * @param {string} item
 * @param {State[]} nodes
 */
export function placesOf(item, nodes) {
  const { places } = draft.value;
  const own = nodes.filter(({ name }) => places[`${item}/${name}`]);
  return Object.fromEntries(own.map(({ name }) => [name, places[`${item}/${name}`]]));
}

/**
 * The draft's places, with some states moved.
 * @param {string} item
 * @param {[state: string, place: Point][]} moves
 */
export function moved(item, moves) {
  const entries = moves.map(([name, place]) => [`${item}/${name}`, place.map(Math.round)]);
  return { ...draft.peek().places, ...Object.fromEntries(entries) };
}

/** The names and centres in the last picture. */
let before = { item: "", names: [""], centres: /** @type {Point[]} */ ([]) };

export const drawn = new Query(
  "draw",
  () => {
    const { graph, item, items = [], problems = [], states = 0 } = current() ?? {};
    // While the text is half typed, the last picture stays.
    if (!graph || !item)
      return current() && (problems.length === 0 || states > 0) ? null : undefined;
    const places = Object.entries(placesOf(item, graph.nodes));
    // A state or an item that is renamed in the text stays where it was.
    if (graph.nodes.length === before.centres.length && Object.keys(draft.value.places).length) {
      graph.nodes.forEach(({ name }, index) => {
        const isRenamed =
          item === before.item ? name !== before.names[index] : !items.includes(before.item);
        if (isRenamed) places.unshift([name, before.centres[index]]);
      });
    }
    return { ...graph, item, places: Object.fromEntries(places), asFile: false };
  },
  { finishes: true },
);

// The server finds places for new states, and the draft keeps them.
effect(() => {
  const { question, answer } = drawn;
  if (!question || !answer || drawn.isPending) return;
  const { item, nodes } = question;
  if (answer.centres === before.centres) return;
  before = { item, names: nodes.map(({ name }) => name), centres: answer.centres };
  if (current()?.item === item && Object.keys(placesOf(item, nodes)).length < nodes.length) {
    amend({
      places: moved(
        item,
        nodes.map(({ name }, index) => [name, answer.centres[index]]),
      ),
    });
  }
});

/**
 * The state or the arrow that `part` names in the picture.
 * @param {Part | null} part
 */
export function lookUp(part) {
  const { nodes = [], edges = [] } = drawn.question ?? {};
  const [from, to] = [part?.state, part?.to].map((name) => nodes.findIndex((n) => n.name === name));
  const isState = part?.to === undefined;
  return {
    node: isState ? /** @type {State | undefined} */ (nodes[from]) : undefined,
    edge: edges.find((edge) => edge.from === from && edge.to === to),
  };
}

/**
 * @param {string} state
 * @returns {Point}
 */
export function centreOf(state) {
  const index = drawn.question?.nodes.findIndex(({ name }) => name === state) ?? -1;
  return (
    draft.peek().places[`${drawn.question?.item}/${state}`] ??
    drawn.answer?.centres[index] ?? [0, 0]
  );
}

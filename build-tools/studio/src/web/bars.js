// Lengths of regexes as a bar chart.

import { make } from "./dom.js";

/**
 * @typedef {object} Bar
 * @property {Node | string} name
 * @property {number} [length]
 * @property {Node | string} note The regex, or why there is none.
 */

/** @param {Bar[]} bars */
export function chart(bars) {
  const lengths = bars.flatMap(({ length }) => length ?? []);
  const [least, most] = [Math.min(...lengths), Math.max(1, ...lengths)];
  return bars.map(({ name, length, note }) => {
    const bar = make("i", {});
    bar.style.width = `${(100 * (length ?? 0)) / most}%`;
    const className = length === least ? "row shortest" : "row";
    const cells = [
      make("span", {}, name),
      make("span", {}, bar),
      make("b", {}, String(length ?? "")),
    ];
    return make("div", { className }, ...cells, make("p", {}, note));
  });
}

// The paper that figures are shown on, and the camera over it.

import { describe, find } from "./dom.js";

export const stage = find("stage", SVGSVGElement);
export const figure = find("figure", SVGGElement);
const blank = find("blank", HTMLElement);

/** Screen pixels for each of the figure's, at a root font size of 16. */
const [MIN_ZOOM, START_ZOOM, MAX_FIT, MAX_ZOOM] = [0.08, 1.5, 2, 5];
/** Room for the legend and the hint, in screen pixels. */
const MARGIN = { x: 20, y: 44 };

const camera = { x: 0, y: 0, zoom: START_ZOOM };
let bounds = new DOMRect();
let shown = "";

/**
 * Shows a picture that the server drew. Returns whether it replaced another.
 * @param {string} svg
 */
export function show(svg) {
  blank.replaceChildren();
  if (svg === shown) return false;
  shown = svg;
  const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  bounds = new DOMRect(...(root.getAttribute("viewBox") ?? "").split(" ").map(Number));
  // The focus would fall to the page, and the keys would stop working.
  if (figure.contains(document.activeElement)) stage.focus();
  figure.replaceChildren(...root.children);
  return true;
}

/**
 * Shows words in place of a picture.
 * @param {{ message: string, help?: string | null }} words
 */
export function showBlank(words) {
  if (figure.contains(document.activeElement)) stage.focus();
  [shown, bounds] = ["", new DOMRect()];
  figure.replaceChildren();
  blank.replaceChildren(...describe(words));
}

export function fit() {
  const { width, height } = stage.getBoundingClientRect();
  const size = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
  const room = Math.min(
    (width - 2 * MARGIN.x) / bounds.width,
    (height - 2 * MARGIN.y) / bounds.height,
  );
  camera.zoom = Math.max(MIN_ZOOM, Math.min(room, size * (shown ? MAX_FIT : START_ZOOM)));
  camera.x = bounds.x + bounds.width / 2;
  camera.y = bounds.y + bounds.height / 2;
  aim();
}

/** Fits the picture if a part of it is out of sight. */
export function reveal() {
  const view = stage.viewBox.baseVal;
  const isAcross = view.x <= bounds.left && bounds.right <= view.x + view.width;
  if (!isAcross || bounds.top < view.y || view.y + view.height < bounds.bottom) fit();
}

/** @param {Point} by In the figure's pixels. */
export function pan([x, y]) {
  camera.x += x;
  camera.y += y;
  aim();
}

/**
 * @param {number} factor
 * @param {Point} [fixed] The point that stays where it is.
 */
export function zoom(factor, [x, y] = [camera.x, camera.y]) {
  const old = camera.zoom;
  camera.zoom = Math.max(MIN_ZOOM, Math.min(old * factor, MAX_ZOOM));
  const share = 1 - old / camera.zoom;
  pan([(x - camera.x) * share, (y - camera.y) * share]);
}

function aim() {
  const screen = stage.getBoundingClientRect();
  const [width, height] = [screen.width / camera.zoom, screen.height / camera.zoom];
  stage.setAttribute(
    "viewBox",
    `${camera.x - width / 2} ${camera.y - height / 2} ${width} ${height}`,
  );
}

/**
 * The point of the figure under the pointer.
 * @param {MouseEvent} event
 * @returns {Point}
 */
export function pointAt({ clientX, clientY }) {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(stage.getScreenCTM()?.inverse());
  return [x, y];
}

/**
 * How far from the stage's corner a point of the figure is, in screen pixels.
 * @param {Point} point
 * @returns {Point}
 */
export function onScreen([x, y]) {
  const { width, height } = stage.getBoundingClientRect();
  return [width / 2 + (x - camera.x) * camera.zoom, height / 2 + (y - camera.y) * camera.zoom];
}

/**
 * The groups of the picture's states, or of its arrows, in the order of the graph.
 * @param {"state" | "edge"} kind
 */
export function groups(kind) {
  return /** @type {SVGGElement[]} */ ([...figure.querySelectorAll(`.${kind}`)]);
}

new ResizeObserver(fit).observe(stage);

stage.addEventListener(
  "wheel",
  (event) => {
    event.preventDefault();
    zoom(Math.exp(-Math.max(-100, Math.min(event.deltaY, 100)) / 600), pointAt(event));
  },
  { passive: false },
);

// The border between the paper and the panel, which can be dragged.

import { find } from "./dom.js";
import { effect } from "./signal.js";
import { stored } from "./storage.js";

const splitter = find("splitter", HTMLElement);

/** The panel's share of the window in per cent, or 0 for the usual. */
const share = stored("share", 0);

/** @param {number} x Where the border is, in screen pixels. */
const shareAt = (x) => Math.round(Math.max(20, Math.min(100 * (1 - x / innerWidth), 75)));

splitter.addEventListener("pointerdown", (event) => {
  event.preventDefault();
  splitter.setPointerCapture(event.pointerId);
});
splitter.addEventListener("pointermove", ({ pointerId, clientX }) => {
  if (splitter.hasPointerCapture(pointerId)) share.value = shareAt(clientX);
});
splitter.addEventListener("dblclick", () => {
  share.value = 0;
});
splitter.addEventListener("keydown", (event) => {
  const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!way) return;
  event.preventDefault();
  share.value = shareAt(splitter.getBoundingClientRect().x + (way * innerWidth) / 25);
});

effect(() => {
  document.body.style.setProperty("--chosen", share.value ? `${share.value}vw` : null);
  splitter.setAttribute("aria-valuenow", String(shareAt(splitter.getBoundingClientRect().x)));
});

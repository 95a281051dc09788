// What is around the views: the tabs, the menus, the theme and the list of keys.

import { linking } from "./actions.js";
import { button, checkbox, find } from "./dom.js";
import { selection, simplify, tab } from "./model.js";
import { effect } from "./signal.js";
import { stored } from "./storage.js";

const tabs = [...find("tabs", HTMLElement).querySelectorAll("button")];

tabs.forEach((own, index) => {
  own.onclick = ({ detail }) => {
    tab.value = own.value;
    // After a click, the arrow keys should turn the steps and not the tabs.
    if (detail > 0) own.blur();
  };
  own.onkeydown = (event) => {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!way) return;
    event.preventDefault();
    const other = tabs[(index + way + tabs.length) % tabs.length];
    other.focus();
    other.click();
  };
});

effect(() => {
  [linking.value, selection.value] = [null, null];
  for (const own of tabs) {
    own.setAttribute("aria-selected", String(own.value === tab.value));
    own.tabIndex = own.value === tab.value ? 0 : -1;
  }
  find("panel", HTMLElement).setAttribute("aria-labelledby", `tab-${tab.value}`);
  for (const part of document.querySelectorAll("[data-tab]")) {
    part.toggleAttribute("hidden", !part.matches(`[data-tab~="${tab.value}"]`));
  }
});

checkbox("simplify", simplify);

for (const menu of document.querySelectorAll("details")) {
  const summary = menu.querySelector("summary");
  const close = () => {
    if (menu.open && menu.contains(document.activeElement)) summary?.focus();
    menu.open = false;
  };
  document.addEventListener("click", ({ target }) => void (target !== summary && close()));
  menu.onkeydown = ({ key }) => void (key === "Escape" && close());
}

/** The theme, or an empty string to follow the system's. */
const theme = stored("theme", "");
button("theme", () => {
  const isDark = theme.peek()
    ? theme.peek() === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  theme.value = isDark ? "light" : "dark";
});
effect(() => {
  document.documentElement.style.colorScheme = theme.value;
});

button("help", () => find("keys", HTMLDialogElement).showModal());

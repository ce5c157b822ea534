// Light or dark: the system's choice, until the user makes one.

import { byId } from "./dom.js";

const { dataset } = document.documentElement;
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

/** @param {() => void} onChange */
export function startTheme(onChange) {
  dataset.theme = storage()?.getItem("theme") ?? "";
  systemIsDark.addEventListener("change", onChange);
  byId("theme").addEventListener("click", () => {
    const isDark = dataset.theme ? dataset.theme === "dark" : systemIsDark.matches;
    dataset.theme = isDark ? "light" : "dark";
    storage()?.setItem("theme", dataset.theme);
    onChange();
  });
}

/** A browser that blocks cookies throws at the mere mention of `localStorage`. */
function storage() {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

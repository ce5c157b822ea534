// The keyboard: one table both acts and fills the list of keys.

import { byId, element, find } from "./dom.js";

/**
 * @typedef {object} Binding
 * @property {string[]} keys As `KeyboardEvent.key` has them, letters in lower case and arrows with any `Shift+`.
 * @property {string} does
 * @property {(which: number) => void} act Gets the place in `keys` of the one pressed.
 * @property {"gallery" | "model"} [view] Where it applies, if not everywhere.
 */

/** @type {Record<string, string | undefined>} */
const CAPS = { ArrowLeft: "←", ArrowRight: "→", ArrowUp: "↑", ArrowDown: "↓", Escape: "Esc", " ": "Space" };

export const ARROWS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"];

/**
 * Across and down, for each of `ARROWS`.
 * @type {[number, number][]}
 */
export const DIRECTIONS = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
];

/**
 * A key that does what a button does, if the button is on offer.
 * @param {string} key
 * @param {string} id
 * @param {Binding["view"]} [view]
 * @returns {Binding}
 */
export function shortcut(key, id, view) {
  const button = byId(id);
  return { keys: [key], does: button.title.replace(/ \(.+\)$/, ""), act: () => button.hidden || button.click(), view };
}

/** @param {Binding[]} bindings */
export function bindKeys(bindings) {
  const dialog = find("keys", HTMLDialogElement);
  byId("show-keys").addEventListener("click", () => dialog.showModal());
  byId("key-list").append(...bindings.flatMap(({ keys, does }) => [caps(keys), element("dd", {}, does)]));
  addEventListener("keydown", (event) => {
    const altGraph = event.getModifierState("AltGraph");
    if (dialog.open || event.metaKey || ((event.ctrlKey || event.altKey) && !altGraph) || belongsToControl(event))
      return;
    const shift = event.shiftKey && ARROWS.includes(event.key) ? "Shift+" : "";
    const key = shift + (event.key.length === 1 ? event.key.toLowerCase() : event.key);
    const shown = byId("model").hidden ? "gallery" : "model";
    const binding = bindings.find(({ keys, view }) => keys.includes(key) && (view ?? shown) === shown);
    if (!binding) return;
    event.preventDefault();
    binding.act(binding.keys.indexOf(key));
  });
}

/** @param {string[]} keys */
function caps(keys) {
  const names = new Set(keys.flatMap((key) => key.split(/(?<=Shift)\+/)));
  const cap = (/** @type {string} */ name) => CAPS[name] ?? name[0].toUpperCase() + name.slice(1);
  return element("dt", {}, ...[...names].map((name) => element("kbd", {}, cap(name))));
}

/**
 * Whether the focused control has its own use for the key.
 * @param {KeyboardEvent} event
 */
function belongsToControl({ target, key }) {
  if (!(target instanceof HTMLElement)) return false;
  if (target.matches("#search")) return key !== "ArrowDown";
  if (target.matches("select")) return key === " " || ARROWS.includes(key);
  return key === " " && target.matches("button:not(#clips *), summary");
}

// The facts and lists beside a model.

import { byId, counted, element, find } from "./dom.js";

/** @import {ClipSummary, Entry} from "./api.js" */
/** @import {ModelTexture} from "./scene/textures.js" */

/**
 * Shows what the catalog knows, and clears the rest.
 * @param {Entry} entry
 */
export function showEntry({ id, name, title, sources }) {
  byId("model-name").textContent = name;
  byId("model-game").textContent = `${title} · ${id}`;
  byId("sources").replaceChildren(...sources.map((source) => element("li", {}, source)));
  showCounts({});
  showWarnings([]);
  showClips([], () => {});
  showTextures([]);
  showWeapons([], undefined);
}

/** @param {Record<string, number>} counts Those that are zero are left out. */
export function showCounts(counts) {
  const shown = Object.entries(counts).filter(([, count]) => count > 0);
  byId("counts").replaceChildren(
    ...shown.map(([what, count]) =>
      element("div", {}, element("dt", {}, what), element("dd", {}, count.toLocaleString("en"))),
    ),
  );
}

/** @param {string[]} warnings */
export function showWarnings(warnings) {
  fill(
    "warning",
    warnings.map((warning) => element("li", {}, warning)),
  );
}

/**
 * @param {ClipSummary[]} clips
 * @param {(name: string) => void} choose
 */
export function showClips(clips, choose) {
  /** @param {ClipSummary} clip */
  const button = ({ name, frames, fps }) => {
    const properties = { value: name, title: `${name}, at ${fps} frames a second`, onclick: () => choose(name) };
    return element("button", properties, element("span", {}, name), element("small", {}, counted(frames, "frame")));
  };
  fill("clip", clips.map(button));
}

/**
 * Only the chosen clip is a tab stop, since there can be hundreds; the arrow keys reach the others.
 * @param {string | undefined} name
 */
export function markClip(name) {
  const hadFocus = byId("clips").contains(document.activeElement);
  for (const button of byId("clips").querySelectorAll("button")) {
    const chosen = button.value === name;
    button.ariaPressed = String(chosen);
    button.tabIndex = chosen ? 0 : -1;
    if (chosen) button.scrollIntoView({ block: "nearest" });
    if (chosen && hadFocus) button.focus();
  }
}

/**
 * @param {number[]} numbers
 * @param {string | undefined} wanted
 */
export function showWeapons(numbers, wanted) {
  const select = find("weapon", HTMLSelectElement);
  const options = numbers.map((number) => new Option(`Weapon ${number}`, String(number)));
  if (options.length > 0) options.push(new Option("No weapon", "none"));
  select.replaceChildren(...options);
  select.selectedIndex = Math.max(
    0,
    options.findIndex(({ value }) => value === wanted),
  );
  select.hidden = options.length === 0;
}

/** @param {ModelTexture[]} textures */
export function showTextures(textures) {
  /** @param {ModelTexture} texture */
  const swatch = (texture) => {
    const canvas = texture.preview();
    const properties = { title: texture.name, ariaLabel: `Texture ${texture.name}`, ariaExpanded: "false" };
    const button = element("button", properties, canvas, `${canvas.width} × ${canvas.height}`);
    button.onclick = () => (button.ariaExpanded = String(button.ariaExpanded === "false"));
    return button;
  };
  fill("texture", textures.map(swatch));
}

/**
 * Fills a counted section, which is hidden while it is empty.
 * @param {"warning" | "clip" | "texture"} what
 * @param {HTMLElement[]} items
 */
function fill(what, items) {
  byId(`${what}s`).replaceChildren(...items);
  byId(`${what}-count`).textContent = String(items.length);
  byId(`${what}s-section`).hidden = items.length === 0;
}

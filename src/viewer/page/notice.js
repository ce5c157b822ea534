// A passing message at the foot of the window.

import { byId } from "./dom.js";

const SHOWN_MS = 8000;
const notice = byId("notice");
let timer = 0;

/** @param {string} text Empty to take the message away. */
export function notify(text) {
  notice.textContent = text;
  notice.hidden = !text;
  clearTimeout(timer);
  timer = window.setTimeout(() => (notice.hidden = true), SHOWN_MS);
}

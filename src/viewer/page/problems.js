// What in the inputs was not opened, and why.

import { byId, counted, element } from "./dom.js";

/** A disc has thousands of files that are no models, and `figurine list` shows them all. */
const MOST_LINES = 500;

/** @param {import("./api.js").Catalog} catalog */
export function showProblems({ models, failed, skipped, warnings }) {
  const errors = failed.map(({ source, error }) => (error.includes(source) ? error : `${source}: ${error}`));
  const reasons = skipped.map(({ source, reason }) => `${source}: ${reason}`);
  byId("problems").replaceChildren(
    ...list(`${counted(errors.length, "file")} could not be read`, errors, { className: "failed", open: true }),
    ...list(counted(warnings.length, "warning"), warnings, {}),
    ...list(`${counted(reasons.length, "file")} skipped`, reasons, { open: models.length === 0 }),
  );
}

/**
 * @param {string} heading
 * @param {string[]} lines
 * @param {Partial<HTMLDetailsElement>} properties
 */
function list(heading, lines, properties) {
  if (lines.length === 0) return [];
  const items = lines.slice(0, MOST_LINES).map((line) => element("li", {}, line));
  if (lines.length > MOST_LINES) items.push(element("li", {}, `and ${lines.length - MOST_LINES} more`));
  return [element("details", properties, element("summary", {}, heading), element("ul", {}, ...items))];
}

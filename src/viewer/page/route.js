// What is shown, as the address holds it: `#model=ff7/cloud&clip=00_idle&weapon=2`, or `#search=cloud`.

/** @typedef {{model?: string, clip?: string, weapon?: string, search?: string}} Route */

/** @returns {Route} */
export const currentRoute = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

/** @param {Route} route */
export function addressOf(route) {
  const query = new URLSearchParams(Object.entries(route).filter(([, value]) => value));
  return `#${String(query).replaceAll("%2F", "/").replaceAll("%40", "@")}`;
}

/**
 * Goes somewhere that Back returns from.
 * @param {Route} route
 */
export function go(route) {
  if (location.hash !== addressOf(route)) history.pushState(null, "", addressOf(route));
  dispatchEvent(new HashChangeEvent("hashchange"));
}

/**
 * Records a choice within the view, without adding to the history.
 * @param {Route} changes
 */
export function amend(changes) {
  history.replaceState(null, "", addressOf({ ...currentRoute(), ...changes }));
}

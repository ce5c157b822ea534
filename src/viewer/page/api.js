// The server's routes, which docs/viewer.md describes.

/**
 * @typedef {{id: string, game: string, title: string, kind: string, name: string, sources: string[]}} Entry
 *
 * @typedef {object} Catalog
 * @property {boolean} reading
 * @property {boolean} demo
 * @property {number} uploadRoom
 * @property {Entry[]} models
 * @property {{source: string, error: string}[]} failed
 * @property {{source: string, reason: string}[]} skipped
 * @property {string[]} warnings
 *
 * @typedef {{name: string, frames: number, fps: number}} ClipSummary
 * @typedef {{joints: number, clips: ClipSummary[], warnings: string[]}} Details
 * @typedef {{path: string, file: File}} Upload
 */

/**
 * @param {string} route
 * @param {Record<string, string>} query
 */
const address = (route, query) => `/api/${route}?${new URLSearchParams(query)}`;

/**
 * Throws the server's own reason if it refuses.
 * @param {string} url
 * @param {RequestInit} [options]
 */
async function request(url, options) {
  const response = await fetch(url, options).catch(() => {
    throw new Error("figurine is not answering. Start it again, and reload this page.");
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** @returns {Promise<Catalog>} */
export const catalog = async () => (await request("/api/catalog")).json();

/**
 * @param {string} id
 * @returns {Promise<Details>}
 */
export const details = async (id) => (await request(address("model", { id }))).json();

/** @param {string} id */
export const thumbnail = async (id) => (await request(address("thumbnail", { id }))).blob();

/**
 * A `.glb` in the console's colours, with at least the clip named.
 * @param {string} id
 * @param {string} [clip]
 */
export const scene = async (id, clip) => (await request(address("scene", clip ? { id, clip } : { id }))).arrayBuffer();

/**
 * @param {string} id
 * @param {string} weapon
 */
export const exportAddress = (id, weapon) => address("export", weapon ? { id, weapon } : { id });

/**
 * Opens files as one collection.
 * @param {Upload[]} uploads
 * @returns {Promise<{models: string[]}>} The ids that were added.
 */
export async function upload(uploads) {
  const index = JSON.stringify(uploads.map(({ path, file }) => ({ name: path, size: file.size })));
  const body = new Blob([index, "\n", ...uploads.map(({ file }) => file)]);
  return (await request("/api/files", { method: "POST", body })).json();
}

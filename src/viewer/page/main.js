// Starts the page, and keeps what it shows in step with the address and the server's catalog.

import * as api from "./api.js";
import { byId, counted, messageOf } from "./dom.js";
import { acceptFiles } from "./drop.js";
import { Gallery } from "./gallery.js";
import { ARROWS, DIRECTIONS, bindKeys, shortcut } from "./keys.js";
import { ModelView } from "./model-view.js";
import { notify } from "./notice.js";
import { currentRoute, go } from "./route.js";
import { startTheme } from "./theme.js";

const POLL_MS = 80;

const gallery = new Gallery();
const modelView = new ModelView();
/** @type {api.Catalog | undefined} */
let catalog;

function show() {
  const route = currentRoute();
  const entry = catalog?.models.find(({ id }) => id === route.model);
  document.title = entry ? `${entry.name} · figurine` : "figurine";
  if (entry) {
    gallery.close();
    void modelView.open(entry, route);
    return;
  }
  gallery.open(route.search ?? "", modelView.close());
  if (route.model && catalog?.reading === false) notify(`There is no model ${route.model} in what is open.`);
}

async function refresh() {
  catalog = await api.catalog();
  gallery.fill(catalog);
}

async function followReading() {
  await refresh();
  show();
  if (!catalog?.reading) return;
  while ((await api.catalog()).reading) await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  await refresh();
  // A file that was dropped meanwhile may be open, and is left alone.
  if (byId("model").hidden) show();
}

/** @param {api.Upload[]} uploads */
async function openFiles(uploads) {
  const size = uploads.reduce((sum, { file }) => sum + file.size, 0);
  if (catalog && size > catalog.uploadRoom) {
    const [needed, room] = [Math.ceil(size / 2 ** 20), Math.floor(catalog.uploadRoom / 2 ** 20)];
    throw new Error(`That is ${needed} MB, and there is room for ${room}. Drop it on the figurine program instead.`);
  }
  notify(`Opening ${counted(uploads.length, "file")}…`);
  const { models } = await api.upload(uploads);
  await refresh();
  notify(models.length === 0 ? "No models were found in that." : `Added ${counted(models.length, "model")}.`);
  go(models.length === 1 ? { model: models[0] } : {});
}

/** @param {number} step */
function goToNeighbour(step) {
  const model = gallery.neighbour(currentRoute().model ?? "", step);
  if (model) go({ model });
}

startTheme(() => modelView.recolour());
acceptFiles(openFiles);
addEventListener("hashchange", show);
byId("back").addEventListener("click", () => go({ search: gallery.query }));
byId("previous-model").addEventListener("click", () => goToNeighbour(-1));
byId("next-model").addEventListener("click", () => goToNeighbour(1));
bindKeys([
  { keys: ["/"], does: "Search", act: () => byId("search").focus(), view: "gallery" },
  {
    keys: ARROWS,
    does: "Move through the gallery",
    act: (key) => gallery.moveFocus(...DIRECTIONS[key]),
    view: "gallery",
  },
  shortcut("Escape", "back", "model"),
  shortcut("[", "previous-model", "model"),
  shortcut("]", "next-model", "model"),
  ...modelView.bindings(),
  shortcut("t", "theme"),
  shortcut("?", "show-keys"),
]);
followReading().catch((error) => notify(messageOf(error)));

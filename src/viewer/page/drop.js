// Files that the user drops on the page, or picks.

import { byId, find, messageOf } from "./dom.js";
import { notify } from "./notice.js";

/** @import {Upload} from "./api.js" */

/** @param {(uploads: Upload[]) => Promise<void>} open */
export function acceptFiles(open) {
  /** @param {Upload[] | Promise<Upload[]>} uploads */
  const attempt = (uploads) =>
    Promise.resolve(uploads)
      .then(open)
      .catch((error) => notify(messageOf(error)));
  const target = byId("drop-target");
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    target.hidden = false;
  });
  addEventListener("dragleave", ({ relatedTarget }) => {
    if (!relatedTarget) target.hidden = true;
  });
  addEventListener("drop", (event) => {
    target.hidden = true;
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    void attempt(Promise.all([...event.dataTransfer.items].map(dropped)).then((lists) => lists.flat()));
  });

  const picker = find("file-picker", HTMLInputElement);
  byId("open-files").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    void attempt([...(picker.files ?? [])].map((file) => ({ path: file.name, file })));
    picker.value = "";
  });
}

/**
 * @param {DataTransferItem} item
 * @returns {Promise<Upload[]>}
 */
async function dropped(item) {
  const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
  if (entry?.isDirectory) return filesUnder(entry);
  return file ? [{ path: file.name, file }] : [];
}

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<Upload[]>}
 */
async function filesUnder(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const uploads = [];
  for (;;) {
    /** @type {FileSystemEntry[]} A folder is listed in batches, and ends with an empty one. */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return uploads.flat();
    uploads.push(...(await Promise.all(batch.map(filesUnder))));
  }
}

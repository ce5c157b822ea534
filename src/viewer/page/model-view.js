// One model, open: loads it, and joins the controls to the scene.

import * as api from "./api.js";
import { byId, find, isPressed, messageOf, toggle } from "./dom.js";
import { ARROWS, DIRECTIONS, shortcut } from "./keys.js";
import * as panel from "./panel.js";
import { amend } from "./route.js";
import { Transport } from "./transport.js";

/** @import {Figure} from "./scene/figure.js" */
/** @import {Stage} from "./scene/stage.js" */
/** @import {Binding} from "./keys.js" */
/** @typedef {{id: string, details?: api.Details, figure?: Figure, clip?: string}} Shown */

/** After a stall, or time in another tab, the clip carries on rather than jumping. */
const LONGEST_STEP_SECONDS = 0.25;

export class ModelView {
  #root = byId("model");
  #weapon = find("weapon", HTMLSelectElement);
  #transport = new Transport();
  /** @type {Stage | undefined} */
  #stage;
  /** @type {Shown | undefined} */
  #shown;
  /** Counts what has been asked for, so that a slow answer to an earlier question is dropped. */
  #turn = 0;
  #nextFrame = 0;

  constructor() {
    for (const id of ["wireframe", "skeleton", "boxes", "hidden-parts"]) toggle(id, () => this.#dress());
    byId("reset").addEventListener("click", () => this.#stage?.reset());
    this.#weapon.addEventListener("change", () => {
      amend({ weapon: this.#weapon.value });
      this.#dress();
    });
  }

  /**
   * @param {api.Entry} entry
   * @param {import("./route.js").Route} route
   */
  async open(entry, { clip, weapon }) {
    this.close();
    /** @type {Shown} */
    const shown = { id: entry.id };
    this.#shown = shown;
    panel.showEntry(entry);
    this.#transport.start();
    this.#offerSave(undefined);
    this.#root.className = "empty";
    this.#root.hidden = false;
    this.#root.focus();
    await this.#load(async (isStale) => {
      const details = await api.details(entry.id);
      if (isStale()) return;
      this.#offerSave(entry.id);
      const first = (details.clips.find(({ name }) => name === clip) ?? details.clips.at(0))?.name;
      const figure = await this.#fetchFigure(entry.id, first);
      if (isStale()) return figure.dispose();
      shown.details = details;
      panel.showWarnings(details.warnings);
      panel.showClips(details.clips, (name) => void this.#chooseClip(name));
      panel.showWeapons(figure.weapons, weapon);
      panel.showTextures(figure.textures);
      this.#play(figure, first);
      this.#stage?.reset({ atOnce: true });
      this.#animate(performance.now());
    });
  }

  /** @returns {string | undefined} The id of the model that was open. */
  close() {
    const id = this.#shown?.id;
    cancelAnimationFrame(this.#nextFrame);
    this.#stage?.show(undefined);
    this.#turn += 1;
    this.#shown = undefined;
    this.#root.hidden = true;
    return id;
  }

  recolour() {
    this.#stage?.recolour();
  }

  /** @returns {Binding[]} */
  bindings() {
    /** @type {Binding[]} */
    const bindings = [
      shortcut(" ", "play"),
      { keys: ARROWS.slice(0, 2), does: "Previous or next frame", act: (key) => this.#transport.step(key * 2 - 1) },
      { keys: ARROWS.slice(2), does: "Previous or next clip", act: (key) => this.#stepClip(key * 2 - 1) },
      {
        keys: ARROWS.map((key) => `Shift+${key}`),
        does: "Orbit",
        act: (key) => this.#stage?.orbit.turn(...DIRECTIONS[key]),
      },
      { keys: ["-", "+", "="], does: "Zoom", act: (key) => this.#stage?.orbit.zoom(key === 0 ? -1 : 1) },
      shortcut("r", "reset"),
      shortcut("w", "wireframe"),
      shortcut("s", "skeleton"),
      shortcut("b", "boxes"),
      shortcut("h", "hidden-parts"),
      shortcut("m", "smooth"),
    ];
    return bindings.map((binding) => ({ ...binding, view: "model" }));
  }

  /**
   * Runs `work` behind a spinner, and shows why if it fails.
   * @param {(isStale: () => boolean) => Promise<void>} work
   */
  async #load(work) {
    const turn = ++this.#turn;
    const isStale = () => turn !== this.#turn;
    this.#root.ariaBusy = "true";
    byId("model-error").hidden = true;
    const failure = await work(isStale).then(() => "", messageOf);
    if (isStale()) return;
    this.#root.ariaBusy = "false";
    this.#root.className = failure ? "unread" : "";
    Object.assign(byId("model-error"), { textContent: failure, hidden: !failure });
  }

  /**
   * three.js is first fetched here, so that the gallery does not wait for it.
   * @param {string} id
   * @param {string | undefined} clip
   */
  async #fetchFigure(id, clip) {
    const [glb, { Figure }, { Stage }] = await Promise.all([
      api.scene(id, clip),
      import("./scene/figure.js"),
      import("./scene/stage.js"),
    ]);
    this.#stage ??= new Stage(find("canvas", HTMLCanvasElement));
    return Figure.load(glb);
  }

  /** @param {string} clip */
  async #chooseClip(clip) {
    const shown = this.#shown;
    if (!shown) return;
    shown.clip = clip;
    amend({ clip });
    panel.markClip(clip);
    await this.#load(async (isStale) => {
      if (shown.figure?.hasClip(clip)) return this.#play(shown.figure, clip);
      const figure = await this.#fetchFigure(shown.id, clip);
      return isStale() ? figure.dispose() : this.#play(figure, clip);
    });
  }

  /** @param {number} step */
  #stepClip(step) {
    const clips = this.#shown?.details?.clips ?? [];
    const next = clips.at((clips.findIndex(({ name }) => name === this.#shown?.clip) + step) % clips.length);
    if (next) void this.#chooseClip(next.name);
  }

  /**
   * @param {Figure} figure
   * @param {string | undefined} clip
   */
  #play(figure, clip) {
    Object.assign(this.#shown ?? {}, { figure, clip });
    panel.markClip(clip);
    this.#transport.start(figure.play(clip));
    this.#stage?.show(figure);
    this.#dress();
  }

  /** Applies the choice of weapon and overlays. */
  #dress() {
    const { id, figure, details } = this.#shown ?? {};
    if (!id || !figure || !details) return;
    figure.dress({
      weapon: this.#weapon.value,
      wireframe: isPressed("wireframe"),
      skeleton: isPressed("skeleton"),
      boxes: isPressed("boxes"),
      hiddenParts: isPressed("hidden-parts"),
    });
    byId("skeleton").hidden = details.joints === 0;
    byId("boxes").hidden = !figure.hasBoxes;
    byId("hidden-parts").hidden = !figure.hasHiddenParts;
    this.#offerSave(id);
    const frames = details.clips.reduce((sum, clip) => sum + clip.frames, 0);
    panel.showCounts({ triangles: figure.triangles, joints: details.joints, frames });
    this.#stage?.refit();
  }

  /** @param {string | undefined} id None until the model is known to be readable. */
  #offerSave(id) {
    Object.assign(byId("save"), { hidden: !id, href: api.exportAddress(id ?? "", this.#weapon.value) });
  }

  /** @param {number} before When the last frame was drawn. */
  #animate(before) {
    this.#stage?.draw(this.#transport.time, this.#transport.elapsed);
    this.#nextFrame = requestAnimationFrame((now) => {
      this.#transport.advance(Math.min(Math.max(now - before, 0) / 1000, LONGEST_STEP_SECONDS));
      this.#animate(now);
    });
  }
}

// The clock of the clip being shown, and the controls that move it.

import { byId, find, isPressed, toggle } from "./dom.js";

/**
 * @typedef {object} Timing
 * @property {number} fps
 * @property {number} period Seconds until the clip starts again.
 * @property {number[]} frameTimes When each stored frame is shown.
 */

/** Times are stored as 32-bit floats, so one that should be on a frame can fall just short of it. */
const SLACK = 1e-4;

/** @type {Timing} */
const STILL = { fps: 30, period: 1, frameTimes: [0] };

export class Transport {
  #scrub = find("scrub", HTMLInputElement);
  #speed = find("speed", HTMLSelectElement);
  #timing = STILL;
  #time = 0;
  #playing = false;
  #shownFrame = -1;
  /** Seconds played of any clip. Blinks and flipbooks run on this. */
  elapsed = 0;

  constructor() {
    byId("play").addEventListener("click", () => this.#setPlaying(!this.#playing));
    byId("step-back").addEventListener("click", () => this.step(-1));
    byId("step").addEventListener("click", () => this.step(1));
    this.#scrub.addEventListener("input", () => this.#seek(this.#scrub.valueAsNumber));
    toggle("smooth");
    this.#setPlaying(!matchMedia("(prefers-reduced-motion: reduce)").matches);
  }

  /** Seconds into the clip; on a whole game frame unless the user wants them blended. */
  get time() {
    const { fps } = this.#timing;
    return isPressed("smooth") ? this.#time : Math.floor((this.#time + SLACK) * fps) / fps;
  }

  /** @param {Timing} [timing] None for a model that is not animated. */
  start(timing) {
    this.#timing = timing ?? STILL;
    this.#time = 0;
    this.#shownFrame = -1;
    this.#scrub.max = String(this.#timing.frameTimes.length - 1);
    byId("transport").hidden = !timing;
    this.#showFrame();
  }

  /** @param {number} seconds */
  advance(seconds) {
    if (!this.#playing) return;
    const played = seconds * Number(this.#speed.value);
    this.elapsed += played;
    this.#time = (this.#time + played) % this.#timing.period;
    this.#showFrame();
  }

  /** @param {number} frames */
  step(frames) {
    const count = this.#timing.frameTimes.length;
    this.#seek((this.#frame() + frames + count) % count);
  }

  /** @param {number} frame */
  #seek(frame) {
    this.#setPlaying(false);
    this.#time = this.#timing.frameTimes[frame];
    this.#showFrame();
  }

  #frame() {
    return this.#timing.frameTimes.findLastIndex((time) => time <= this.#time + SLACK);
  }

  #showFrame() {
    const frame = this.#frame();
    if (frame === this.#shownFrame) return;
    this.#shownFrame = frame;
    this.#scrub.valueAsNumber = frame;
    this.#scrub.style.setProperty("--played", `${(100 * frame) / Math.max(Number(this.#scrub.max), 1)}%`);
    byId("frame").textContent = `${String(frame).padStart(this.#scrub.max.length)} / ${this.#scrub.max}`;
  }

  /** @param {boolean} playing */
  #setPlaying(playing) {
    this.#playing = playing;
    byId("play").ariaLabel = playing ? "Pause" : "Play";
    find("play-icon", SVGUseElement).setAttribute("href", playing ? "#icon-pause" : "#icon-play");
  }
}

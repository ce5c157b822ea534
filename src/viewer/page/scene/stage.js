// The canvas, and everything in it.

import * as THREE from "../vendor/three.js";
import { Backdrop } from "./backdrop.js";
import { Orbit } from "./orbit.js";

/** @import {Figure} from "./figure.js" */

export class Stage {
  orbit;
  #renderer;
  #scene = new THREE.Scene();
  #backdrop = new Backdrop();
  /** @type {Figure | undefined} */
  #figure;
  /** All that the last picture depended on, so that a paused model costs nothing. */
  #drawn = "";

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    const context = canvas.getContext("webgl2", { antialias: true, alpha: false });
    if (!context) throw new Error("This browser has no WebGL 2. `figurine render` draws models without it.");
    this.#renderer = new THREE.WebGLRenderer({ canvas, context });
    // Faces are drawn in the model's own order, after the backdrop.
    this.#renderer.sortObjects = false;
    this.orbit = new Orbit(canvas);
    this.#scene.add(this.#backdrop);
    this.recolour();
    canvas.addEventListener("webglcontextrestored", () => (this.#drawn = ""));
  }

  /**
   * Takes over a figure, and disposes of the last.
   * @param {Figure | undefined} figure
   */
  show(figure) {
    if (figure === this.#figure) return;
    this.#figure?.group.removeFromParent();
    this.#figure?.dispose();
    this.#figure = figure;
    if (figure) this.#scene.add(figure.group);
  }

  /** Gives the camera back to the clip. */
  reset({ atOnce = false } = {}) {
    this.orbit.release();
    this.refit({ atOnce });
  }

  /** To be called when the clip or the figure's dress has changed. */
  refit({ atOnce = false } = {}) {
    this.#matchCanvas();
    const points = this.#figure?.reach() ?? [];
    const box = new THREE.Box3().setFromPoints(points);
    this.#backdrop.placeUnder(box);
    this.orbit.frame(points, box, atOnce);
    this.#drawn = "";
  }

  recolour() {
    const { color, backgroundColor } = getComputedStyle(this.#renderer.domElement);
    this.#backdrop.recolour(color, backgroundColor);
    this.#drawn = "";
  }

  /**
   * @param {number} time Seconds into the clip.
   * @param {number} elapsed The clock of blinks and flipbooks.
   */
  draw(time, elapsed) {
    if (this.#matchCanvas()) this.refit({ atOnce: true });
    this.orbit.update();
    const { camera } = this.orbit;
    const state = [time, elapsed, ...camera.position, ...camera.quaternion].map((value) => value.toFixed(5)).join();
    if (!this.#figure || state === this.#drawn) return;
    this.#drawn = state;
    this.#figure.pose(time);
    this.#figure.animateSurfaces(this.#renderer, elapsed);
    this.#backdrop.shade(this.#figure.points());
    this.#renderer.render(this.#scene, camera);
  }

  /** Gives the picture as many pixels as the canvas covers, and returns whether that is a change. */
  #matchCanvas() {
    const canvas = this.#renderer.domElement;
    const pixels = (/** @type {number} */ length) => Math.max(Math.round(length * Math.min(devicePixelRatio, 2)), 1);
    const [width, height] = [pixels(canvas.clientWidth), pixels(canvas.clientHeight)];
    this.orbit.camera.aspect = width / height;
    if (canvas.width === width && canvas.height === height) return false;
    this.#renderer.setSize(width, height, false);
    return true;
  }
}

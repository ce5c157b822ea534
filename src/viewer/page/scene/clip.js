// One clip's keys: when they fall, and for vertex animation which morph target each shows.

/** @import {Animation, Gltf} from "./gltf.js" */

export class Clip {
  #times;

  /**
   * @param {Animation} animation
   * @param {Float32Array} times
   * @param {number[]} targets One for each key, or none for a clip of joints.
   */
  constructor({ name, extras }, times, targets) {
    const { fps, frames, loop } = extras;
    this.#times = times;
    this.name = name;
    this.extras = extras;
    this.targets = targets;
    this.fps = fps;
    this.duration = times[times.length - 1];
    // A loop's last key is its first again. Any other clip's last frame needs its own turn.
    this.period = this.duration + (loop && this.duration > 0 ? 0 : 1 / fps);
    // Keys between game frames only steer interpolation.
    this.frameTimes = [...times]
      .filter((time) => Math.abs(time * fps - Math.round(time * fps)) < 1e-2)
      .slice(0, frames);
  }

  /**
   * @param {Gltf} gltf
   * @param {Animation} animation
   */
  static async load(gltf, animation) {
    const inputs = await Promise.all(
      [...new Set(animation.samplers.map(({ input }) => input))].map((at) => gltf.floats(at)),
    );
    const times = inputs.reduce((longest, input) => (input.length > longest.length ? input : longest));
    if (gltf.json.skins) return new Clip(animation, times, []);
    const weights = await gltf.floats(animation.samplers[0].output);
    const stride = weights.length / times.length;
    return new Clip(
      animation,
      times,
      [...times.keys()].map((key) => weights.indexOf(1, key * stride) - key * stride),
    );
  }

  /**
   * The keys on each side of a moment, and how far between them it is.
   * @param {number} time
   */
  between(time) {
    const times = this.#times;
    const from = Math.max(
      times.findLastIndex((key) => key <= time + 1e-5),
      0,
    );
    const to = Math.min(from + 1, times.length - 1);
    return { from, to, fraction: from === to ? 0 : (time - times[from]) / (times[to] - times[from]) };
  }
}

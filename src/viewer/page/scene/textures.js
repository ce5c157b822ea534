// A model's textures, and the blinks that the game pastes over them.

import * as THREE from "../vendor/three.js";

/** @import {Gltf, Texture} from "./gltf.js" */
/** @typedef {{at: THREE.Vector2, frames: THREE.Texture<ImageBitmap>[], shown?: THREE.Texture}} Blink */

const GL_LINEAR = 9729;
/** The games blink at random; a steady beat looks the same, and the first comes soon. */
const BLINK_EVERY_SECONDS = 3;
const FIRST_BLINK_SECONDS = 1;
const BLINK_FRAME_SECONDS = 1 / 12;

export class ModelTexture {
  #smooth;
  #blinks;
  /** Never drawn, and so never painted on. */
  #stored;

  /**
   * @param {string} name
   * @param {ImageBitmap} image
   * @param {boolean} smooth
   * @param {Blink[]} blinks
   */
  constructor(name, image, smooth, blinks) {
    this.name = name;
    this.texture = textureOf(image, smooth);
    this.#stored = textureOf(image, smooth);
    this.#smooth = smooth;
    this.#blinks = blinks;
  }

  /**
   * @param {Gltf} gltf
   * @param {Texture} texture
   */
  static async load(gltf, { source, sampler, extras }) {
    const blinks = (extras?.blinks ?? []).map(async ({ at, images }) => ({
      at: new THREE.Vector2(...at),
      frames: await Promise.all(images.map(async (image) => textureOf(await gltf.image(image), false))),
    }));
    const smooth = gltf.json.samplers?.[sampler].magFilter === GL_LINEAR;
    return new ModelTexture(
      gltf.json.images?.[source].name ?? "",
      await gltf.image(source),
      smooth,
      await Promise.all(blinks),
    );
  }

  /**
   * @param {THREE.WebGLRenderer} renderer
   * @param {number} elapsed
   */
  blink(renderer, elapsed) {
    const step = Math.floor(((elapsed - FIRST_BLINK_SECONDS) % BLINK_EVERY_SECONDS) / BLINK_FRAME_SECONDS);
    for (const blink of this.#blinks.filter(({ frames, shown }) => frames[step] !== shown)) {
      const { at, frames } = blink;
      blink.shown = frames[step];
      const end = new THREE.Vector2(frames[0].image.width, frames[0].image.height).add(at);
      if (blink.shown) renderer.copyTextureToTexture(blink.shown, this.texture, null, at);
      else renderer.copyTextureToTexture(this.#stored, this.texture, new THREE.Box2(at, end), at);
    }
  }

  /** The picture for a person to look at. On the PlayStation, any texel but a hole is solid. */
  preview() {
    const { image } = this.#stored;
    const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
    const context = canvas.getContext("2d", { willReadFrequently: true });
    context?.drawImage(image, 0, 0);
    if (context && !this.#smooth) {
      const pixels = context.getImageData(0, 0, image.width, image.height);
      for (let alpha = 3; alpha < pixels.data.length; alpha += 4) pixels.data[alpha] &&= 255;
      context.putImageData(pixels, 0, 0);
    }
    return canvas;
  }
}

/**
 * @param {ImageBitmap} image
 * @param {boolean} smooth
 */
function textureOf(image, smooth) {
  const filter = smooth ? THREE.LinearFilter : THREE.NearestFilter;
  const wrap = smooth ? THREE.RepeatWrapping : THREE.ClampToEdgeWrapping;
  const texture = new THREE.Texture(image, THREE.UVMapping, wrap, wrap, filter, filter);
  return Object.assign(texture, { flipY: false, generateMipmaps: false, needsUpdate: true });
}

// The server's .glb files, as three.js parses them and as docs/gltf.md describes their `extras`.

import * as THREE from "../vendor/three.js";

/**
 * @typedef {[number, number, number]} Point
 * @typedef {{triangles: number[][], uvs: [number, number][][], steps: number[], stepsPerSecond: number}} Flipbook
 * @typedef {{attributes: Record<string, number>, indices: number, material: number, targets?: {POSITION: number}[]}} Primitive
 * @typedef {{primitives: Primitive[], extras?: {flipbooks?: Flipbook[]}}} Mesh
 * @typedef {{name: string, joint: string, position: Point}} Attachment
 * @typedef {{name: string, mesh?: number, extras?: {weapon?: number, hidden?: boolean, attachments?: Attachment[]}}} Node
 * @typedef {{fps: number, frames: number, loop: boolean, boxes?: [Point, Point][][], markers?: Point[][]}} ClipExtras
 * @typedef {{name: string, samplers: {input: number, output: number}[], extras: ClipExtras}} Animation
 * @typedef {{source: number, sampler: number, extras?: {blinks?: {at: [number, number], images: number[]}[]}}} Texture
 *
 * @typedef {object} Material
 * @property {{baseColorTexture?: {index: number}}} pbrMetallicRoughness
 * @property {boolean} [doubleSided]
 * @property {{KHR_materials_unlit?: object}} [extensions]
 * @property {{blend: string}} extras
 *
 * @typedef {object} Json
 * @property {Node[]} nodes
 * @property {Mesh[]} meshes
 * @property {Material[]} materials
 * @property {{joints: number[]}[]} [skins]
 * @property {Animation[]} [animations]
 * @property {Texture[]} [textures]
 * @property {{name: string, bufferView: number}[]} [images]
 * @property {{magFilter: number}[]} [samplers]
 */

export class Gltf {
  #parser;

  /** @param {THREE.GLTF} parsed */
  constructor({ parser, animations }) {
    this.#parser = parser;
    this.animations = animations;
    /** @type {Json} */
    this.json = parser.json;
  }

  /** @param {ArrayBuffer} glb */
  static async parse(glb) {
    // The loader's meshes would be thrown away: ours have their own shader, and are posed on the CPU.
    const loader = new THREE.GLTFLoader().register(() => ({
      name: "no_meshes",
      loadMesh: async () => new THREE.Group(),
    }));
    return new Gltf(await loader.parseAsync(glb, ""));
  }

  /**
   * An accessor's values, tightly packed, with normalised integers as fractions.
   * @param {number} index
   */
  async floats(index) {
    /** @type {THREE.BufferAttribute | THREE.InterleavedBufferAttribute} */
    const attribute = await this.#parser.getDependency("accessor", index);
    const { count, itemSize, array } = attribute;
    if (attribute instanceof THREE.BufferAttribute && array instanceof Float32Array) return array;
    return new Float32Array(count * itemSize).map((_, at) =>
      attribute.getComponent(Math.floor(at / itemSize), at % itemSize),
    );
  }

  /** @returns {Promise<THREE.Skeleton | undefined>} */
  async skeleton() {
    return this.json.skins && this.#parser.getDependency("skin", 0);
  }

  /** The index of the node above everything, which comes straight after the joints. */
  get rootIndex() {
    return this.json.skins?.[0].joints.length ?? 0;
  }

  /** @returns {Promise<THREE.Object3D>} */
  root() {
    return this.#parser.getDependency("node", this.rootIndex);
  }

  /**
   * A picture with its values untouched: alpha is often a flag, and colour under a hole can matter.
   * @param {number} index
   */
  async image(index) {
    const bytes = await this.#parser.getDependency("bufferView", this.json.images?.[index].bufferView ?? 0);
    return createImageBitmap(new Blob([bytes]), { premultiplyAlpha: "none", colorSpaceConversion: "none" });
  }
}

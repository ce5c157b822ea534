// One mesh of a model: the body, a weapon or a hidden piece.
//
// It is posed on the CPU. These meshes have a few thousand vertices, so that costs nothing, and it has none of the
// GPU's limits: any number of vertex frames, and five joints to a vertex.

import * as THREE from "../vendor/three.js";
import { materialsFor } from "./material.js";

/** @import {Flipbook, Gltf, Mesh, Node} from "./gltf.js" */
/** @import {ModelTexture} from "./textures.js" */
/** @typedef {Record<string, Float32Array | undefined>} Attributes By their glTF names. */

const WIRE_COLOUR = 0x7ff0ff;

export class Part extends THREE.Group {
  /** The posed vertices. */
  vertices;
  triangles = 0;
  wires = new THREE.Group();
  #normals;
  #uvs;
  #colours;
  #rest;
  #targets;
  #flipbooks;

  /**
   * @param {Node["extras"]} role
   * @param {Attributes} rest
   * @param {Float32Array[]} targets
   * @param {Flipbook[]} flipbooks
   */
  constructor(role, rest, targets, flipbooks) {
    super();
    const positions = rest.POSITION ?? new Float32Array();
    const count = positions.length / 3;
    this.weapon = role?.weapon;
    this.hiddenInGame = role?.hidden ?? false;
    this.vertices = new THREE.BufferAttribute(positions.slice(), 3);
    this.#normals = new THREE.BufferAttribute(rest.NORMAL?.slice() ?? new Float32Array(3 * count), 3);
    this.#uvs = new THREE.BufferAttribute(rest.TEXCOORD_0?.slice() ?? new Float32Array(2 * count), 2);
    this.#colours = new THREE.BufferAttribute(rest.COLOR_0 ?? new Float32Array(4 * count).fill(1), 4);
    this.#rest = rest;
    this.#targets = targets;
    this.#flipbooks = flipbooks;
    this.add(this.wires);
  }

  /**
   * @param {Gltf} gltf
   * @param {Node["extras"]} role
   * @param {Mesh} mesh
   * @param {ModelTexture[]} textures
   */
  static async load(gltf, role, { primitives, extras }, textures) {
    /** @type {Record<string, number>} The primitives share their vertices. */
    const accessors = Object.assign({}, ...primitives.map(({ attributes }) => attributes));
    const rest = await Promise.all(Object.entries(accessors).map(async ([name, at]) => [name, await gltf.floats(at)]));
    const targets = await Promise.all((primitives[0].targets ?? []).map(({ POSITION }) => gltf.floats(POSITION)));
    const part = new Part(role, Object.fromEntries(rest), targets, extras?.flipbooks ?? []);
    for (const { indices, material } of primitives) {
      const { pbrMetallicRoughness, doubleSided = false, extensions, extras } = gltf.json.materials[material];
      const texture = textures[pbrMetallicRoughness.baseColorTexture?.index ?? -1]?.texture;
      const lit = !extensions?.KHR_materials_unlit && "NORMAL" in accessors;
      part.#addFaces([...(await gltf.floats(indices))], { blend: extras.blend, lit, doubleSided, texture });
    }
    return part;
  }

  /** @param {Float32Array} matrices Each joint's move from the bind pose. */
  skin(matrices) {
    const { POSITION, NORMAL, JOINTS_0, WEIGHTS_0, JOINTS_1, WEIGHTS_1 } = this.#rest;
    /** @type {[Float32Array | undefined, THREE.BufferAttribute, number][]} */
    const vectors = [
      [POSITION, this.vertices, 1],
      [NORMAL, this.#normals, 0],
    ];
    for (const [rest, posed, w] of vectors) {
      if (!rest) continue;
      posed.array.fill(0);
      if (JOINTS_0 && WEIGHTS_0) addInfluences(posed.array, rest, w, JOINTS_0, WEIGHTS_0, matrices);
      if (JOINTS_1 && WEIGHTS_1) addInfluences(posed.array, rest, w, JOINTS_1, WEIGHTS_1, matrices);
      posed.needsUpdate = true;
    }
  }

  /**
   * Goes `fraction` of the way from one morph target to another.
   * @param {number} from
   * @param {number} to
   * @param {number} fraction
   */
  morph(from, to, fraction) {
    const [start, end, posed] = [this.#targets[from], this.#targets[to], this.vertices.array];
    this.#rest.POSITION?.forEach((rest, at) => (posed[at] = rest + start[at] + (end[at] - start[at]) * fraction));
    this.vertices.needsUpdate = true;
  }

  /** @param {number} elapsed */
  turnFlipbooks(elapsed) {
    for (const { triangles, uvs, steps, stepsPerSecond } of this.#flipbooks) {
      const corners = uvs[steps[Math.floor(elapsed * stepsPerSecond) % steps.length]];
      for (const triangle of triangles)
        triangle.forEach((vertex, corner) => this.#uvs.setXY(vertex, ...corners[corner]));
      this.#uvs.needsUpdate = true;
    }
  }

  /**
   * @param {number[]} indices
   * @param {import("./material.js").Surface} surface
   */
  #addFaces(indices, surface) {
    const geometry = new THREE.BufferGeometry().setIndex(indices);
    geometry.setAttribute("position", this.vertices).setAttribute("normal", this.#normals);
    geometry.setAttribute("uv", this.#uvs).setAttribute("halfColour", this.#colours);
    // three.js would cull by where the vertices first were.
    const mesh = (/** @type {THREE.Material} */ material) =>
      Object.assign(new THREE.Mesh(geometry, material), { frustumCulled: false });
    this.add(...materialsFor(surface).map(mesh));
    this.wires.add(
      mesh(new THREE.MeshBasicMaterial({ color: WIRE_COLOUR, wireframe: true, transparent: true, opacity: 0.45 })),
    );
    this.triangles += indices.length / 3;
  }
}

/**
 * Adds to `posed` the pull of four joints on each vector of `rest`.
 * @param {THREE.TypedArray} posed
 * @param {Float32Array} rest
 * @param {number} w 1 for points, 0 for directions.
 * @param {Float32Array} joints
 * @param {Float32Array} weights
 * @param {Float32Array} m Matrices, column by column.
 */
function addInfluences(posed, rest, w, joints, weights, m) {
  for (let slot = 0; slot < weights.length; slot++) {
    if (weights[slot] === 0) continue;
    const at = 3 * (slot >> 2);
    for (let axis = 0; axis < 3; axis++) {
      const row = 16 * joints[slot] + axis;
      const moved = m[row] * rest[at] + m[row + 4] * rest[at + 1] + m[row + 8] * rest[at + 2] + m[row + 12] * w;
      posed[at + axis] += weights[slot] * moved;
    }
  }
}

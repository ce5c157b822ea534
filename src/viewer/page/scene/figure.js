// A model in the scene: its parts, posed by a clip and dressed as the user chose.

import * as THREE from "../vendor/three.js";
import { Clip } from "./clip.js";
import { Gltf } from "./gltf.js";
import { Overlay } from "./overlay.js";
import { Part } from "./part.js";
import { ModelTexture } from "./textures.js";

/** @typedef {{weapon: string, wireframe: boolean, skeleton: boolean, boxes: boolean, hiddenParts: boolean}} Dress */

/** How many poses of a clip are looked at to find the room that it needs. */
const POSES_MEASURED = 12;

export class Figure {
  group = new THREE.Group();
  #skeletonOverlay = new Overlay(0xffd166);
  #boxOverlay = new Overlay(0x6bffa8);
  #gltf;
  #mixer;
  #root;
  #skeleton;
  #parts;
  #clips;
  /** @type {Clip | undefined} */
  #clip;
  /** @type {THREE.AnimationAction | undefined} */
  #action;

  /**
   * @param {Gltf} gltf
   * @param {{root: THREE.Object3D, skeleton?: THREE.Skeleton, parts: Part[], clips: Clip[], textures: ModelTexture[]}} loaded
   */
  constructor(gltf, { root, skeleton, parts, clips, textures }) {
    this.#gltf = gltf;
    this.#mixer = new THREE.AnimationMixer(root);
    this.#root = root;
    this.#skeleton = skeleton;
    this.#parts = parts;
    this.#clips = clips;
    this.textures = textures;
    this.weapons = [...new Set(parts.flatMap(({ weapon }) => weapon ?? []))].sort((a, b) => a - b);
    this.hasHiddenParts = parts.some((part) => part.hiddenInGame);
    this.hasBoxes = clips.some(({ extras }) => extras.boxes ?? extras.markers);
    this.group.add(...parts, this.#skeletonOverlay, this.#boxOverlay);
  }

  /** @param {ArrayBuffer} glb */
  static async load(glb) {
    const gltf = await Gltf.parse(glb);
    const { nodes, meshes, animations = [] } = gltf.json;
    const textures = await Promise.all((gltf.json.textures ?? []).map((texture) => ModelTexture.load(gltf, texture)));
    const parts = nodes.flatMap(({ mesh, extras }) =>
      mesh === undefined ? [] : Part.load(gltf, extras, meshes[mesh], textures),
    );
    return new Figure(gltf, {
      root: await gltf.root(),
      skeleton: await gltf.skeleton(),
      parts: await Promise.all(parts),
      clips: await Promise.all(animations.map((animation) => Clip.load(gltf, animation))),
      textures,
    });
  }

  /** How many are shown. */
  get triangles() {
    return this.#shownParts().reduce((sum, part) => sum + part.triangles, 0);
  }

  /** @param {string} name */
  hasClip(name) {
    return this.#clips.some((clip) => clip.name === name);
  }

  /**
   * @param {string | undefined} name None for the bind pose.
   * @returns {Clip | undefined}
   */
  play(name) {
    const index = this.#clips.findIndex((clip) => clip.name === name);
    this.#clip = this.#clips[index];
    this.#mixer.stopAllAction();
    this.#action = this.#clip && this.#mixer.clipAction(this.#gltf.animations[index]).play();
    return this.#clip;
  }

  /** @param {Dress} dress */
  dress({ weapon, wireframe, skeleton, boxes, hiddenParts }) {
    for (const part of this.#parts) {
      part.visible =
        (part.weapon === undefined || String(part.weapon) === weapon) && (hiddenParts || !part.hiddenInGame);
      part.wires.visible = wireframe;
    }
    this.#skeletonOverlay.visible = skeleton;
    this.#boxOverlay.visible = boxes;
  }

  /** @param {number} time Seconds into the clip. */
  pose(time) {
    if (this.#skeleton) this.#poseJoints(this.#skeleton, time);
    else if (this.#clip) this.#poseVertices(this.#clip, time);
  }

  /**
   * Plays the blinks and flipbooks, which take no notice of the clip.
   * @param {THREE.WebGLRenderer} renderer
   * @param {number} elapsed
   */
  animateSurfaces(renderer, elapsed) {
    for (const part of this.#shownParts()) part.turnFlipbooks(elapsed);
    for (const texture of this.textures) texture.blink(renderer, elapsed);
  }

  /** Where the vertices that are shown are now. */
  points() {
    return this.#shownParts().flatMap(({ vertices }) =>
      Array.from({ length: vertices.count }, (_, at) => new THREE.Vector3().fromBufferAttribute(vertices, at)),
    );
  }

  /** Where they go in the course of the clip. It leaves the figure in some pose of it. */
  reach() {
    const duration = this.#clip?.duration ?? 0;
    const poses = Array.from({ length: duration > 0 ? POSES_MEASURED : 1 }, (_, pose) => {
      this.pose((duration * pose) / (POSES_MEASURED - 1));
      return this.points();
    });
    return poses.flat();
  }

  dispose() {
    for (const { texture } of this.textures) texture.dispose();
    this.group.traverse((object) => {
      if (!(object instanceof THREE.Mesh || object instanceof THREE.Line || object instanceof THREE.Points)) return;
      object.geometry.dispose();
      object.material.dispose();
    });
  }

  #shownParts() {
    return this.#parts.filter((part) => part.visible);
  }

  /**
   * @param {THREE.Skeleton} skeleton
   * @param {number} time
   */
  #poseJoints(skeleton, time) {
    if (this.#action) this.#action.time = time;
    this.#mixer.update(0);
    this.#root.updateMatrixWorld(true);
    skeleton.update();
    for (const part of this.#shownParts()) if (skeleton.boneMatrices) part.skin(skeleton.boneMatrices);
    const attachments = this.#gltf.json.nodes[this.#gltf.rootIndex].extras?.attachments ?? [];
    if (this.#skeletonOverlay.visible) this.#skeletonOverlay.drawSkeleton(skeleton.bones, attachments);
  }

  /**
   * @param {Clip} clip
   * @param {number} time
   */
  #poseVertices(clip, time) {
    const { from, to, fraction } = clip.between(time);
    for (const part of this.#parts) part.morph(clip.targets[from], clip.targets[to], fraction);
    if (this.#boxOverlay.visible)
      this.#boxOverlay.drawBoxes(clip.extras.boxes?.[from] ?? [], clip.extras.markers?.[from] ?? []);
  }
}

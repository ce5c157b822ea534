// Lines and dots drawn over a model: its skeleton, or its collision boxes.

import * as THREE from "../vendor/three.js";

/** @import {Attachment, Point} from "./gltf.js" */

/** The edges of a box, between corners numbered by a bit for each axis. */
const BOX_EDGES = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((corner) =>
  [1, 2, 4].filter((axis) => !(corner & axis)).flatMap((axis) => [corner, corner | axis]),
);

/** Dims all that is drawn before it: thin lines are lost on a bright model. */
const VEIL = {
  vertexShader: "void main() { gl_Position = vec4(position.xy, 0.0, 1.0); }",
  fragmentShader: "void main() { gl_FragColor = vec4(0.06, 0.07, 0.1, 0.4); }",
  depthTest: false,
  transparent: true,
};

export class Overlay extends THREE.Group {
  #lines;
  #dots;

  /** @param {THREE.ColorRepresentation} color */
  constructor(color) {
    super();
    const onTop = { color, depthTest: false, transparent: true };
    this.#lines = new THREE.LineSegments(new THREE.BufferGeometry(), new THREE.LineBasicMaterial(onTop));
    this.#dots = new THREE.Points(
      new THREE.BufferGeometry(),
      new THREE.PointsMaterial({ ...onTop, size: 6, sizeAttenuation: false }),
    );
    const veil = new THREE.Mesh(new THREE.PlaneGeometry(2, 2), new THREE.ShaderMaterial(VEIL));
    this.add(Object.assign(veil, { frustumCulled: false }), this.#lines, this.#dots);
  }

  /**
   * @param {THREE.Bone[]} bones
   * @param {Attachment[]} attachments
   */
  drawSkeleton(bones, attachments) {
    const place = (/** @type {THREE.Object3D} */ bone) => new THREE.Vector3().setFromMatrixPosition(bone.matrixWorld);
    const ends = bones.flatMap((bone) => (bone.parent instanceof THREE.Bone ? [place(bone.parent), place(bone)] : []));
    const attached = attachments.flatMap(
      ({ joint, position }) =>
        bones.find(({ name }) => name === joint)?.localToWorld(new THREE.Vector3(...position)) ?? [],
    );
    this.#draw(ends, [...bones.map(place), ...attached]);
  }

  /**
   * @param {[Point, Point][]} boxes As lowest and highest corner.
   * @param {Point[]} markers
   */
  drawBoxes(boxes, markers) {
    const ends = boxes.flatMap((box) =>
      BOX_EDGES.map((corner) => new THREE.Vector3(box[corner & 1][0], box[(corner >> 1) & 1][1], box[corner >> 2][2])),
    );
    this.#draw(
      ends,
      markers.map((marker) => new THREE.Vector3(...marker)),
    );
  }

  /**
   * The number of points changes from frame to frame, and a GPU buffer cannot, so the geometry is made anew.
   * @param {THREE.Vector3[]} ends Two for each line.
   * @param {THREE.Vector3[]} dots
   */
  #draw(ends, dots) {
    this.#lines.geometry.dispose();
    this.#dots.geometry.dispose();
    this.#lines.geometry = new THREE.BufferGeometry().setFromPoints(ends);
    this.#dots.geometry = new THREE.BufferGeometry().setFromPoints(dots);
  }
}

// The camera: it keeps the whole clip in view, until the user takes it over.

import * as THREE from "../vendor/three.js";

const FIELD_OF_VIEW = 28;
/** How much of the canvas a model may fill, across and up. The controls lie over the rest. */
const FILL = new THREE.Vector2(0.8, 0.72);
/** How quickly the camera closes on where it is going, per second. */
const GLIDE = 9;
const { degToRad } = THREE.MathUtils;

export class Orbit {
  camera = new THREE.PerspectiveCamera(FIELD_OF_VIEW);
  #controls;
  /** @type {{target: THREE.Vector3, offset: THREE.Spherical} | undefined} */
  #goal;
  #taken = false;
  #clock = new THREE.Timer();

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.#controls = Object.assign(new THREE.OrbitControls(this.camera, canvas), {
      enableDamping: true,
      dampingFactor: 0.15,
    });
    this.#controls.addEventListener("start", () => this.#take());
  }

  /** Lets `frame` move the camera again. */
  release() {
    this.#taken = false;
  }

  /**
   * Heads for a three-quarter view of `points`, as src/render/camera.rs chooses it.
   * @param {THREE.Vector3[]} points
   * @param {THREE.Box3} box Their bounds.
   * @param {boolean} atOnce
   */
  frame(points, box, atOnce) {
    if (this.#taken) return;
    const [target, size] = [box.getCenter(new THREE.Vector3()), box.getSize(new THREE.Vector3())];
    const pitch = size.y < Math.min(size.x, size.z) / 2 ? 30 : 10;
    const offset = new THREE.Spherical(1e-3, degToRad(90 - pitch), degToRad(35));
    const toView = new THREE.Quaternion()
      .setFromEuler(new THREE.Euler(degToRad(-pitch), offset.theta, 0, "YXZ"))
      .invert();
    const slope = Math.tan(degToRad(FIELD_OF_VIEW / 2));
    const view = new THREE.Vector3();
    for (const point of points) {
      const { x, y, z } = view.subVectors(point, target).applyQuaternion(toView);
      const away = Math.max(Math.abs(x) / (FILL.x * this.camera.aspect), Math.abs(y) / FILL.y) / slope;
      offset.radius = Math.max(offset.radius, z + away);
    }
    Object.assign(this.#controls, { minDistance: offset.radius / 50, maxDistance: offset.radius * 20 });
    this.#goal = { target, offset };
    if (atOnce || matchMedia("(prefers-reduced-motion: reduce)").matches) this.#glide(1);
  }

  /**
   * @param {number} across
   * @param {number} down
   */
  turn(across, down) {
    this.#take();
    this.#controls.rotateLeft(across * degToRad(15));
    this.#controls.rotateUp(down * degToRad(15));
  }

  /** @param {number} steps Positive to come closer. */
  zoom(steps) {
    this.#take();
    this.camera.position.lerp(this.#controls.target, 1 - 0.8 ** steps);
  }

  update() {
    this.#glide(1 - Math.exp(-GLIDE * this.#clock.update().getDelta()));
    this.#controls.update();
    // Decals lie a millimetre off the skin, so the range of depths is kept as tight as the distance allows.
    this.camera.near = this.#controls.getDistance() / 20;
    this.camera.far = this.#controls.maxDistance * 2;
    this.camera.updateProjectionMatrix();
  }

  #take() {
    this.#taken = true;
    this.#goal = undefined;
  }

  /** @param {number} share How much of the remaining way to go. */
  #glide(share) {
    if (!this.#goal) return;
    const { target } = this.#controls;
    const { offset: goal } = this.#goal;
    const now = new THREE.Spherical().setFromVector3(this.camera.position.clone().sub(target));
    const left = target.distanceTo(this.#goal.target) + Math.abs(now.radius - goal.radius);
    const arrived = share === 1 || left / goal.radius + Math.hypot(now.phi - goal.phi, now.theta - goal.theta) < 1e-3;
    const towards = (/** @type {number} */ from, /** @type {number} */ to) =>
      arrived ? to : from + (to - from) * share;
    now.set(towards(now.radius, goal.radius), towards(now.phi, goal.phi), towards(now.theta, goal.theta));
    target.lerp(this.#goal.target, arrived ? 1 : share);
    this.camera.position.setFromSpherical(now).add(target);
    if (arrived) this.#goal = undefined;
  }
}

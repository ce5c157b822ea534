// What a model stands in front of and on. It is drawn in the canvas, not by the page behind it, so that added light
// and subtracted shadow have something to act on.

import * as THREE from "../vendor/three.js";

const wall = {
  vertexShader: `
    varying vec2 place;
    void main() {
      place = position.xy;
      gl_Position = vec4(position.xy, 1.0, 1.0);
    }`,
  fragmentShader: `
    uniform vec3 centre;
    uniform vec3 edge;
    varying vec2 place;
    void main() {
      // Half a level of noise hides the bands of so slow a gradient.
      float noise = (fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698))) - 0.5) / 255.0;
      gl_FragColor = vec4(mix(centre, edge, smoothstep(0.0, 1.6, length(place - vec2(0.0, 0.1)))) + noise, 1.0);
    }`,
};

const floor = {
  vertexShader: `
    varying vec2 place;
    varying vec2 metres;
    void main() {
      place = position.xy;
      metres = (modelMatrix * vec4(position, 1.0)).xz;
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    }`,
  fragmentShader: `
    uniform vec3 ink;
    uniform float cell;
    // Its middle, then its radii.
    uniform vec4 shadow;
    varying vec2 place;
    varying vec2 metres;
    void main() {
      vec2 cells = metres / cell;
      vec2 pixelsToLine = abs(fract(cells - 0.5) - 0.5) / fwidth(cells);
      float line = 1.0 - min(min(pixelsToLine.x, pixelsToLine.y), 1.0);
      float grid = (0.04 + 0.18 * line) * (1.0 - smoothstep(0.15, 1.0, length(place)));
      float shade = 0.32 * (1.0 - smoothstep(0.2, 1.0, length((metres - shadow.xy) / shadow.zw)));
      gl_FragColor = vec4(ink * grid * (1.0 - shade), grid + shade - grid * shade);
    }`,
};

/** Drawn first and without depth, so that the floor never hides what reaches below it. */
const BEHIND = { depthTest: false, depthWrite: false, blending: THREE.CustomBlending, blendSrc: THREE.OneFactor };

export class Backdrop extends THREE.Group {
  #uniforms = {
    centre: colour(),
    edge: colour(),
    ink: colour(),
    cell: { value: 1 },
    shadow: { value: new THREE.Vector4() },
  };
  #floor = this.#sheet(floor).rotateX(-Math.PI / 2);

  constructor() {
    super();
    this.add(this.#sheet(wall), this.#floor);
  }

  /**
   * @param {string} centre A CSS colour, like `edge`.
   * @param {string} edge
   */
  recolour(centre, edge) {
    // The values go to the canvas as they are.
    const middle = this.#uniforms.centre.value.setStyle(centre, THREE.NoColorSpace);
    this.#uniforms.edge.value.setStyle(edge, THREE.NoColorSpace);
    this.#uniforms.ink.value.setScalar(middle.g > 0.5 ? 0.15 : 0.9);
  }

  /**
   * Lays the floor at y = 0 under a model, with cells of a power of two in metres.
   * @param {THREE.Box3} box
   */
  placeUnder(box) {
    const radius = Math.max(box.getSize(new THREE.Vector3()).length() * 0.7, 1e-3);
    box.getCenter(this.#floor.position).setY(0);
    this.#floor.scale.setScalar(radius);
    this.#uniforms.cell.value = 2 ** Math.round(Math.log2(radius / 6));
  }

  /** @param {THREE.Vector3[]} points Where the model's vertices are now. */
  shade(points) {
    const mean = (/** @type {(point: THREE.Vector3) => number} */ of) =>
      points.reduce((sum, point) => sum + of(point), 0) / Math.max(points.length, 1);
    const [x, z] = [mean((point) => point.x), mean((point) => point.z)];
    const radius = (/** @type {number} */ variance) => 3 * Math.sqrt(variance) + 1e-3;
    this.#uniforms.shadow.value.set(
      x,
      z,
      radius(mean((point) => (point.x - x) ** 2)),
      radius(mean((point) => (point.z - z) ** 2)),
    );
  }

  /** @param {THREE.ShaderMaterialParameters} shaders */
  #sheet(shaders) {
    const material = new THREE.ShaderMaterial({ ...shaders, ...BEHIND, uniforms: this.#uniforms });
    return Object.assign(new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material), { frustumCulled: false });
  }
}

const colour = () => ({ value: new THREE.Color() });

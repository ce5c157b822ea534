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
    uniform float cell;
    varying vec2 place;
    varying vec2 cells;
    void main() {
      place = position.xy;
      cells = (modelMatrix * vec4(position, 1.0)).xz / cell;
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
    }`,
  fragmentShader: `
    uniform vec3 ink;
    varying vec2 place;
    varying vec2 cells;
    void main() {
      vec2 pixelsToLine = abs(fract(cells - 0.5) - 0.5) / fwidth(cells);
      float line = 1.0 - min(min(pixelsToLine.x, pixelsToLine.y), 1.0);
      gl_FragColor = vec4(ink, (0.04 + 0.2 * line) * (1.0 - smoothstep(0.15, 1.0, length(place))));
    }`,
};

/** Drawn first and without depth, so that the floor never hides what reaches below it. */
const BEHIND = { depthTest: false, depthWrite: false, blending: THREE.CustomBlending, blendSrcAlpha: THREE.OneFactor };

export class Backdrop extends THREE.Group {
  #uniforms = { centre: colour(), edge: colour(), ink: colour(), cell: { value: 1 } };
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

  /** @param {THREE.ShaderMaterialParameters} shaders */
  #sheet(shaders) {
    const material = new THREE.ShaderMaterial({ ...shaders, ...BEHIND, uniforms: this.#uniforms });
    return Object.assign(new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material), { frustumCulled: false });
  }
}

const colour = () => ({ value: new THREE.Color() });

// The console's colour, transparency and blend rules, as src/render/paint.rs has them. Everything stays in display
// values from the texel to the canvas, so the GPU's blending is the console's arithmetic.

import * as THREE from "../vendor/three.js";

/** @typedef {{blend: string, lit: boolean, doubleSided: boolean, texture?: THREE.Texture}} Surface */

const vertexShader = `
attribute vec4 halfColour;
// Multisampling would otherwise reach past a face's edge, into its neighbour in the texture.
centroid varying vec2 place;
centroid varying vec3 front;
centroid varying vec3 back;

void main() {
  place = uv;
  front = back = halfColour.rgb * 2.0;
  #ifdef LIT
    float towards = dot(normalize(normalMatrix * normal), vec3(-0.36, 0.48, 0.8));
    front *= 0.45 + 0.6 * max(towards, 0.0);
    back *= 0.45 + 0.6 * max(-towards, 0.0);
  #endif
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
}`;

const fragmentShader = `
uniform sampler2D map;
// The lowest and highest alpha of the texels to draw.
uniform vec2 alphas;
// The share of the colour in the result, or 0 to take it from the texel.
uniform float share;
centroid varying vec2 place;
centroid varying vec3 front;
centroid varying vec3 back;

void main() {
  vec4 texel = vec4(1.0);
  #ifdef TEXTURED
    texel = texture2D(map, place);
    if (texel.a < alphas.x || texel.a > alphas.y) discard;
  #endif
  vec3 colour = min(texel.rgb * (gl_FrontFacing ? front : back), 1.0);
  gl_FragColor = vec4(colour, share > 0.0 ? share : texel.a);
}`;

const ABOVE_HOLE = 0.5 / 255;
const BELOW_SOLID = 254.5 / 255;

/** @type {Record<string, {share: number, behind: THREE.BlendingDstFactor, equation: THREE.BlendingEquation}>} */
const BLENDS = {
  alpha: { share: 0, behind: THREE.OneMinusSrcAlphaFactor, equation: THREE.AddEquation },
  average: { share: 0.5, behind: THREE.OneMinusSrcAlphaFactor, equation: THREE.AddEquation },
  add: { share: 1, behind: THREE.OneFactor, equation: THREE.AddEquation },
  add_quarter: { share: 0.25, behind: THREE.OneFactor, equation: THREE.AddEquation },
  subtract: { share: 1, behind: THREE.OneFactor, equation: THREE.ReverseSubtractEquation },
};

/**
 * The passes that draw a surface: one for its solid texels, one for those that blend, or both.
 * @param {Surface} surface
 */
export function materialsFor(surface) {
  const { blend, texture } = surface;
  if (blend === "opaque") return [solid(surface, 0)];
  // Filtering leaves a ramp between solid texels and holes, and a cut-out ends half way down it.
  if (blend === "cutout") return [solid(surface, texture?.magFilter === THREE.LinearFilter ? 0.5 : ABOVE_HOLE)];
  if (texture) return [solid(surface, BELOW_SOLID), blended(surface)];
  return [blend === "alpha" ? solid(surface, 0) : blended(surface)];
}

/**
 * @param {Surface} surface
 * @param {number} lowestAlpha
 */
function solid(surface, lowestAlpha) {
  // Of two faces at one depth, the earlier stays on top.
  return pass(surface, [lowestAlpha, 1], 1, { depthFunc: THREE.LessDepth });
}

/** @param {Surface} surface */
function blended(surface) {
  const { share, behind, equation } = BLENDS[surface.blend];
  return pass(surface, [ABOVE_HOLE, BELOW_SOLID], share, {
    transparent: true,
    depthWrite: false,
    blending: THREE.CustomBlending,
    blendEquation: equation,
    blendSrc: THREE.SrcAlphaFactor,
    blendDst: behind,
    // The canvas stays opaque.
    blendEquationAlpha: THREE.AddEquation,
    blendSrcAlpha: THREE.ZeroFactor,
    blendDstAlpha: THREE.OneFactor,
  });
}

/**
 * @param {Surface} surface
 * @param {[number, number]} alphas
 * @param {number} share
 * @param {THREE.ShaderMaterialParameters} state
 */
function pass({ lit, doubleSided, texture }, alphas, share, state) {
  return new THREE.ShaderMaterial({
    vertexShader,
    fragmentShader,
    defines: { LIT: lit, TEXTURED: texture !== undefined },
    uniforms: { map: { value: texture }, alphas: { value: new THREE.Vector2(...alphas) }, share: { value: share } },
    side: doubleSided ? THREE.DoubleSide : THREE.FrontSide,
    // Leaves room for the wireframe.
    polygonOffset: true,
    polygonOffsetFactor: 1,
    polygonOffsetUnits: 1,
    ...state,
  });
}

// The page's own modules, called in the browser, where exact pixels and positions can be read back.

import assert from "node:assert/strict";
import { pageTest, sample } from "./harness.js";

pageTest("colours and blends are the console's, to within a level", [], async (page, visit) => {
  await visit();
  const overGrey = (blend, colour, texel) =>
    page.evaluate(
      async ([blend, colour, texel]) => {
        const THREE = await import("/page/vendor/three.js");
        const { materialsFor } = await import("/page/scene/material.js");
        const renderer = (window.renderer ??= new THREE.WebGLRenderer());
        const halves = colour.map((level) => level / (texel ? 128 : 255) / 2);
        const square = new THREE.PlaneGeometry(2, 2);
        square.setAttribute("halfColour", new THREE.Float32BufferAttribute(Array(4).fill(halves).flat(), 3));
        const texture = texel && Object.assign(new THREE.DataTexture(new Uint8Array(texel)), { needsUpdate: true });
        const meshes = materialsFor({ blend, lit: false, texture }).map((material) => new THREE.Mesh(square, material));
        renderer.setClearColor("rgb(100, 100, 100)");
        renderer.render(new THREE.Scene().add(...meshes), new THREE.OrthographicCamera(-1, 1, 1, -1, -1, 1));
        const [gl, pixel] = [renderer.getContext(), new Uint8Array(4)];
        gl.readPixels(10, 10, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
        return [...pixel.subarray(0, 3)];
      },
      [blend, colour, texel],
    );
  const [orange, neutral] = [
    [200, 80, 0],
    [128, 128, 128],
  ];
  const grey = (level) => [level, level, level];
  const check = async (expected, ...face) => {
    const found = await overGrey(...face);
    assert.ok(
      found.every((level, at) => Math.abs(level - expected[at]) <= 1),
      `${face}: ${found}`,
    );
  };
  await check([150, 90, 50], "average", orange);
  await check([255, 180, 100], "add", orange);
  await check([0, 20, 100], "subtract", orange);
  await check([150, 120, 100], "add_quarter", orange);
  await check([82, 123, 255], "cutout", [64, 192, 255], [164, 82, 200, 255]);
  await check(grey(100), "add", neutral, [...grey(40), 0]);
  await check(grey(140), "add", neutral, [...grey(40), 128]);
  await check(grey(40), "add", neutral, [...grey(40), 255]);
  await check(grey(40), "cutout", neutral, [...grey(40), 128]);
  await check(grey(40), "opaque", neutral, [...grey(40), 0]);
  await check(grey(88), "alpha", neutral, [...grey(40), 51]);
});

/** How many pixels differ from the start at each of some moments of the surfaces' clock, with the pose held. */
async function surfaceChanges(page, id, moments) {
  await page.locator(".card").first().waitFor();
  return page.evaluate(
    async ([id, moments]) => {
      const { Stage } = await import("/page/scene/stage.js");
      const { Figure } = await import("/page/scene/figure.js");
      const canvas = document.body.appendChild(document.createElement("canvas"));
      Object.assign(canvas.style, { width: "600px", height: "600px" });
      const stage = new Stage(canvas);
      stage.show(await Figure.load(await (await fetch(`/api/scene?id=${id}`)).arrayBuffer()));
      stage.reset({ atOnce: true });
      const [start, ...others] = [0, ...moments].map((elapsed) => {
        stage.draw(0, elapsed);
        const [gl, pixels] = [canvas.getContext("webgl2"), new Uint32Array(600 * 600)];
        gl.readPixels(0, 0, 600, 600, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(pixels.buffer));
        return pixels;
      });
      return others.map((pixels) => pixels.filter((pixel, at) => pixel !== start[at]).length);
    },
    [id, moments],
  );
}

pageTest(
  "a blink shuts the eyes, and opens them again",
  [sample("chrono-cross/synthetic/figure")],
  async (page, visit) => {
    await visit();
    const [shut, open] = await surfaceChanges(page, "chrono-cross/figure", [1.1, 2]);
    assert.ok(shut > 10);
    assert.equal(open, 0);
  },
);

pageTest("a flipbook turns, and comes round", [sample("crash/S0000003.NSF")], async (page, visit) => {
  await visit();
  // Crash's eyes are shut at steps 2 and 3 of 64.
  const [shut, open] = await surfaceChanges(page, "crash2/Cr10G", [2.5 / 30, 64.5 / 30]);
  assert.ok(shut > 100);
  assert.equal(open, 0);
});

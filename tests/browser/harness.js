// Starts figurine and Chromium, and fails any test in which the page logs an error or asks another host for anything.
//
// FIGURINE_BIN is the binary, FIGURINE_SAMPLES the folder of game files, and CHROMIUM the browser if it is not on PATH.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

export const BINARY = resolve(process.env.FIGURINE_BIN ?? "target/debug/figurine");

export function sample(path) {
  assert.ok(process.env.FIGURINE_SAMPLES, "FIGURINE_SAMPLES must name the samples folder");
  return resolve(process.env.FIGURINE_SAMPLES, path);
}

/** A new folder with these files, which is removed at the end. */
export function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), "figurine-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  return folder;
}

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
  const places = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return process.env.CHROMIUM ?? places.find(existsSync) ?? assert.fail("Put chromium on PATH, or name it in CHROMIUM");
}

let launched;
after(async () => (await launched)?.close());

function browser() {
  const args = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic"];
  return (launched ??= chromium.launch({ executablePath: findChromium(), args }));
}

async function serve(t, inputs) {
  const child = spawn(BINARY, ["view", "--no-open", "--port", "0", ...inputs], { stdio: ["ignore", "pipe", "ignore"] });
  t.after(() => child.kill());
  for await (const url of createInterface(child.stdout)) return url;
  assert.fail("figurine printed no address");
}

/**
 * A test that is given a page, and `visit(hash)` to load the viewer of `inputs` in it. Models start paused, as they do
 * for someone who asks for reduced motion.
 */
export function pageTest(name, inputs, body, { allowedError, ...options } = {}) {
  test(name, async (t) => {
    const url = await serve(t, inputs);
    const settings = {
      viewport: { width: 900, height: 600 },
      reducedMotion: "reduce",
      colorScheme: "dark",
      ...options,
    };
    const context = await (await browser()).newContext(settings);
    t.after(() => context.close());
    const page = await context.newPage();
    const faults = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("dialog", (dialog) => faults.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
    page.on(
      "request",
      (request) =>
        request
          .url()
          .replace(/^blob:/, "")
          .startsWith(url) || faults.push(request.url()),
    );
    await body(page, (hash = "") => page.goto(url + hash));
    assert.deepEqual(
      faults.filter((fault) => !allowedError?.test(fault)),
      [],
    );
  });
}

/** Waits for the model with this id to be loaded. */
export async function opened(page, id) {
  await page.locator("#model[aria-busy=false] #model-game", { hasText: id }).waitFor();
  assert.equal(await page.locator("#model-error").textContent(), "");
}

/** The canvas as it is on the screen, without the controls over it: RGB values. */
export async function picture(page) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const { x, y, width, height } = await page.locator("#canvas").boundingBox();
  const png = await page.screenshot({ clip: { x: x + 70, y: y + 70, width: width - 70, height: height - 150 } });
  const rgba = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return btoa(Array.from(data, (level) => String.fromCharCode(level)).join(""));
  }, png.toString("base64"));
  const bytes = Buffer.from(rgba, "base64");
  return Array.from({ length: bytes.length / 4 }, (_, at) => bytes.subarray(4 * at, 4 * at + 3));
}

/** How many pixels differ clearly between two pictures. */
export const changed = (one, other) =>
  one.filter((pixel, at) => pixel.some((level, channel) => Math.abs(level - other[at][channel]) > 16)).length;

/** How many pixels are redder than they are blue, which nothing in the backdrop is. */
export const warm = (pixels) => pixels.filter(([red, , blue]) => red > blue + 30).length;

/** Drops files, given as names and paths, on the page. */
export async function drop(page, files) {
  const contents = Object.entries(files).map(([name, path]) => [name, readFileSync(path, "base64")]);
  const dataTransfer = await page.evaluateHandle((contents) => {
    const transfer = new DataTransfer();
    for (const [name, base64] of contents) {
      transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
    }
    return transfer;
  }, contents);
  await page.dispatchEvent("body", "dragover", { dataTransfer });
  await page.getByText("Drop game files to open them").waitFor();
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

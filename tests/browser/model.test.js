import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { changed, opened, pageTest, picture, sample, warm } from "./harness.js";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const chosenClip = (page) => page.locator("#clips [aria-pressed=true] span").textContent();
const frame = async (page) => Number(await page.getByRole("slider", { name: "Frame" }).inputValue());
const cloud = [sample("ff7/CLOUD.LZS")];

pageTest("a model is drawn, and playing, stepping and scrubbing move it", cloud, async (page, visit) => {
  await visit();
  await page.getByRole("link", { name: "Cloud" }).click();
  await opened(page, "ff7/cloud");
  const start = await picture(page);
  assert.ok(warm(start) > 300, "his hair and arms");
  assert.equal(changed(start, await picture(page)), 0);

  await button(page, "Play").click();
  await page.waitForFunction(() => document.getElementById("scrub").value > 2);
  assert.ok(changed(start, await picture(page)) > 100);
  await page.getByRole("slider").fill("1");
  await button(page, "Play").waitFor();
  await button(page, "Previous frame").click();
  assert.equal(await frame(page), 0);
  assert.equal(changed(start, await picture(page)), 0);
  await page.keyboard.press("ArrowLeft");
  assert.equal(String(await frame(page)), await page.getByRole("slider").getAttribute("max"));
});

pageTest("orbit, zoom, reset and the overlays", cloud, async (page, visit) => {
  await visit("#model=ff7/cloud");
  await opened(page, "ff7/cloud");
  const start = await picture(page);
  for (const [change, undo] of [
    ["w", "w"],
    ["s", "s"],
    ["+", "r"],
  ]) {
    await page.keyboard.press(change);
    assert.ok(changed(start, await picture(page)) > 200, change);
    await page.keyboard.press(undo);
    assert.equal(changed(start, await picture(page)), 0, undo);
  }
  await page.mouse.move(300, 300);
  await page.mouse.down();
  await page.mouse.move(450, 300);
  await page.mouse.up();
  assert.ok(changed(start, await picture(page)) > 1000);
});

pageTest("the address holds the clip and the weapon, and Save follows the weapon", cloud, async (page, visit) => {
  await visit("#model=ff7/cloud");
  await opened(page, "ff7/cloud");
  const [first, firstClip] = [await picture(page), await chosenClip(page)];
  await page.getByLabel("Weapon").selectOption("5");
  assert.ok(changed(first, await picture(page)) > 500);
  await page.locator("#clips button").nth(1).click();
  const [before, clip] = [await picture(page), await chosenClip(page)];
  assert.notEqual(clip, firstClip);
  assert.equal(new URL(page.url()).hash, `#model=ff7/cloud&weapon=5&clip=${clip}`);

  await page.reload();
  await opened(page, "ff7/cloud");
  assert.equal(await chosenClip(page), clip);
  assert.equal(changed(before, await picture(page)), 0);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Save glTF" }).click(),
  ]);
  assert.equal(download.suggestedFilename(), "cloud.glb");
  const glb = readFileSync(await download.path());
  const { nodes } = JSON.parse(glb.subarray(20, 20 + glb.readUInt32LE(12)));
  assert.deepEqual(
    nodes.flatMap(({ extras }) => extras?.weapon ?? []),
    [5],
  );
});

pageTest(
  "Crash comes a clip at a time, with his collision boxes",
  [sample("crash/S0000003.NSF")],
  async (page, visit) => {
    const scenes = [];
    page.on(
      "request",
      (request) => request.url().includes("/scene?") && scenes.push(new URL(request.url()).searchParams.get("clip")),
    );
    await visit("#model=crash2/Cr10G");
    await opened(page, "crash2/Cr10G");
    const [standing, first] = [await picture(page), await chosenClip(page)];
    assert.ok(warm(standing) > 2000);
    await page.locator("#clips button", { hasText: "CrR0V" }).click();
    await opened(page, "crash2/Cr10G");
    assert.deepEqual(scenes, [first, await chosenClip(page)]);
    const running = await picture(page);
    assert.ok(changed(standing, running) > 2000);
    await page.getByRole("slider").fill("4");
    const later = await picture(page);
    assert.ok(changed(running, later) > 2000);
    await button(page, "Collision boxes").click();
    assert.ok(changed(later, await picture(page)) > 200);
  },
);

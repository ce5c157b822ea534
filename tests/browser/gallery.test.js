import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { BINARY, drop, folderOf, opened, pageTest, sample } from "./harness.js";

const shownIds = (page) => page.locator(".card:not([hidden]) small").allTextContents();

pageTest("the gallery lists every sample under its game, with pictures", [sample(".")], async (page, visit) => {
  await visit();
  await page.locator(".card img").first().waitFor();
  const { models } = JSON.parse(execFileSync(BINARY, ["list", "--json", sample(".")], { stdio: "pipe" }));
  assert.deepEqual((await shownIds(page)).sort(), models.map(({ id }) => id).sort());
  assert.equal(await page.locator(".game > h2").count(), new Set(models.map(({ game }) => game)).size);
  assert.equal(
    await page
      .locator(".card img")
      .first()
      .evaluate((image) => image.decode().then(() => image.naturalWidth)),
    320,
  );
  assert.equal(await page.locator(".card").last().locator("img").count(), 0, "pictures are drawn on demand");
});

pageTest("search, the keyboard and Back", [sample("ff7")], async (page, visit) => {
  await visit();
  await page.locator(".card").first().waitFor();
  await page.keyboard.type("/zzz");
  await page.getByText("Nothing matches “zzz”.").waitFor();
  await page.getByRole("searchbox").fill("ENEMY01 fantasy");
  const found = ["ff7/enemy016", "ff7/enemy017", "ff7/enemy019"];
  assert.deepEqual(await shownIds(page), found);
  for (const key of ["ArrowDown", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await opened(page, found[1]);
  await page.keyboard.press("]");
  await opened(page, found[2]);
  await page.goBack();
  await opened(page, found[1]);
  await page.goBack();
  await page.locator(".card:focus", { hasText: found[1] }).waitFor();
  await page.reload();
  await page.getByText("3 of ").waitFor();
});

pageTest("with no input there is the demo, until files are dropped", [], async (page, visit) => {
  await visit();
  await page.getByText("Open a game to meet its cast").waitFor();
  assert.equal((await shownIds(page)).length, 5);
  await drop(page, { "CLOUD.LZS": sample("ff7/CLOUD.LZS") });
  await opened(page, "ff7/cloud");
  await drop(page, { "CLOUD.LZS": sample("ff7/CLOUD.LZS"), "CLOUD.png": sample("ff7/CLOUD.png") });
  await opened(page, "ff7/cloud@2");
  await page.keyboard.press("Escape");
  await page.getByText("1 file skipped").waitFor();
  assert.deepEqual(await shownIds(page), ["ff7/cloud", "ff7/cloud@2"]);
  assert.equal(await page.locator("#welcome").isVisible(), false);
});

pageTest("a file's name is only ever text", [], async (page, visit) => {
  const name = "<img src=x onerror=alert(1)>";
  await visit();
  await drop(page, { [`${name}.lzs`]: sample("ff7/ENEMY016.LZS"), [`${name}.png`]: sample("ff7/CLOUD.png") });
  await opened(page, "ff7/");
  assert.equal(await page.locator("#sources").textContent(), `${name}.lzs`);
  await page.keyboard.press("Escape");
  await page.locator(".card", { hasText: name }).waitFor();
  assert.ok((await page.locator("#problems").textContent()).includes(`${name}.png`));
  assert.equal(await page.locator("img[onerror]").count(), 0);
});

const truncated = folderOf({ "CLOUD.LZS": readFileSync(sample("ff7/CLOUD.LZS")).subarray(0, 3000) });
pageTest(
  "what failed is shown with its reason",
  [truncated],
  async (page, visit) => {
    await visit();
    assert.match(await page.locator(".reason, .failed li").textContent(), /^CLOUD\.LZS: .+/);
    await visit("#model=ff7/nobody");
    await page.getByText("There is no model ff7/nobody").waitFor();
  },
  { allowedError: /status of 422/ },
);

pageTest("the page works while the inputs are being read, and a link waits for them", [], async (page, visit) => {
  await page.route("**/api/catalog", async (route) => {
    const json = await (await route.fetch()).json();
    await route.fulfill({ json: reading ? { ...json, reading, demo: false, models: [] } : json });
  });
  let reading = true;
  await visit("#model=ff7/demo");
  await page.getByText("Looking for models").waitFor();
  await page.getByRole("button", { name: "Light or dark" }).click();
  assert.equal(await page.locator("html").getAttribute("data-theme"), "light");
  reading = false;
  await opened(page, "ff7/demo");
});

pageTest("everything can be saved as a zip", [], async (page, visit) => {
  await visit();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Save all" }).click(),
  ]);
  assert.equal(download.suggestedFilename(), "figurine.zip");
  assert.match(readFileSync(await download.path(), "latin1"), /^PK.+ff7\/demo\.glb.+manifest\.json/s);
});

pageTest(
  "in a narrow window every control fits, and has a name",
  [],
  async (page, visit) => {
    const misfits = () =>
      page.locator("a, button, input, select").evaluateAll((controls) =>
        controls
          .filter((control) => control.checkVisibility({ visibilityProperty: true }))
          .filter((control) => {
            const { left, right } = control.getBoundingClientRect();
            return left < 0 || right > innerWidth || !(control.ariaLabel || control.innerText || control.textContent);
          })
          .map((control) => control.outerText + control.id),
      );
    await visit();
    await page.locator(".card").first().waitFor();
    assert.deepEqual(await misfits(), []);
    await page.locator(".card").first().click();
    await opened(page, "ff7/demo");
    assert.deepEqual(await misfits(), []);
  },
  { viewport: { width: 360, height: 640 } },
);

// Rebuilds the viewer's three.js bundle from the versions of three and esbuild that package-lock.json pins.
// With --check, fails if the committed bundle is not what they give.

import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = new URL("../", import.meta.url);
const vendor = new URL("src/viewer/page/vendor/", root);
const three = new URL("node_modules/three/", root);

const { version } = JSON.parse(readFileSync(new URL("package.json", three), "utf8"));
const { outputFiles } = await build({
  stdin: { contents: readFileSync(new URL("three.d.ts", vendor), "utf8"), resolveDir: fileURLToPath(root) },
  banner: { js: `// three.js ${version} (MIT: see three.LICENSE), bundled by scripts/vendor-three.mjs. Do not edit.` },
  bundle: true,
  minify: true,
  format: "esm",
  legalComments: "inline",
  write: false,
});

const files = { "three.js": outputFiles[0].text, "three.LICENSE": readFileSync(new URL("LICENSE", three), "utf8") };
for (const [name, text] of Object.entries(files)) {
  if (!process.argv.includes("--check")) {
    writeFileSync(new URL(name, vendor), text);
  } else if (readFileSync(new URL(name, vendor), "utf8") !== text) {
    console.error(`${name} is not what three.js ${version} gives; run \`npm run vendor\``);
    process.exitCode = 1;
  }
}

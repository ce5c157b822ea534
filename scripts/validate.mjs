// Runs the Khronos validator on every .glb file under a folder. Any error or warning fails, and so does finding none.
import { readFile, readdir } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";

/** @typedef {{code: string, severity: number, pointer?: string, message: string}} Message */

/** @type {{validateBytes(bytes: Uint8Array, options: object): Promise<{issues: {messages: Message[]}}>}} */
const validator = createRequire(import.meta.url)("gltf-validator");

/** Errors are 0 and warnings 1; the rest are hints. */
const WARNING = 1;

const folder = process.argv[2] ?? ".";
const files = (await readdir(folder, { recursive: true })).filter((file) => file.endsWith(".glb")).sort();
let faulty = 0;
for (const file of files) {
  const report = await validator.validateBytes(await readFile(join(folder, file)), { maxIssues: 0 });
  const faults = report.issues.messages.filter((message) => message.severity <= WARNING);
  for (const { code, pointer, message } of faults.slice(0, 5)) console.error(`${file}: ${code} ${pointer}: ${message}`);
  if (faults.length > 0) faulty += 1;
}
console.log(`validator: ${files.length} files, ${faulty} with errors or warnings`);
process.exitCode = files.length > 0 && faulty === 0 ? 0 : 1;

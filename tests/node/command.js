// Runs the built command as a user would.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const commandPath = fileURLToPath(new URL("../../wasm/command/main.js", import.meta.url));

export function nearopt(line, input) {
  const words = Array.isArray(line) ? line : line.split(" ");
  return spawnSync(process.execPath, [commandPath, ...words], { input, encoding: "utf8", maxBuffer: 1 << 28 });
}

export function nearoptJson(line, input) {
  const { status, stdout, stderr } = nearopt(`${line} --json`, input);
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

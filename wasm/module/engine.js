// The WebAssembly engine under Node: the same file that the page's workers run.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { InputError } from "./input_error.js";

/** @typedef {[string, string | Uint8Array][]} Settings */
/** @typedef {{value: string} | {error: string, kind: "input" | "memory" | "internal"}} Answer */
/** @typedef {Record<string, (...args: unknown[]) => Answer>} Engine */

/**
 * The path of a file that the build makes.
 * @param {string} name
 */
export function builtFile(name) {
  const path = fileURLToPath(new URL(`../../dist/${name}`, import.meta.url));
  if (!existsSync(path)) throw new Error(`${path} is missing: run ./dev build`);
  return path;
}

/** @returns {Promise<Engine>} */
export function createEngine() {
  const create = createRequire(import.meta.url)(builtFile("engine.cjs"));
  return create({ wasmBinary: readFileSync(builtFile("engine.wasm")) });
}

/** @param {Answer} answer */
export function valueOf(answer) {
  if ("value" in answer) return answer.value;
  throw answer.kind === "input" ? new InputError(answer.error) : new Error(answer.error);
}

import { InputError } from "./input_error.js";
import { readInputFile } from "./settings.js";

/**
 * An answer as the engine reads it.
 * @param {import("./types.js").CheckOptions["answer"]} answer
 * @param {string | undefined} file
 */
export function answerText(answer, file) {
  if ((answer === undefined) === (file === undefined)) throw new InputError("give either answer or answerFile");
  if (file !== undefined) return readInputFile(file);
  return typeof answer === "string" || answer instanceof Uint8Array ? answer : JSON.stringify(answer);
}

import { fileTooLarge, mostFileBytes } from "../module/file_limit.js";
import { InputError } from "../module/input_error.js";

export async function readStandardInput() {
  /** @type {Buffer[]} */
  const chunks = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    size += chunk.length;
    if (size > mostFileBytes) throw new InputError(fileTooLarge);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

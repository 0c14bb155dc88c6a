import type { Nearopt } from "./types.js";

export type * from "./types.js";

/** Bad input. The message names the cause and, for a file, the line. */
export class InputError extends Error {}

/** Loads the WebAssembly engine. Its calls throw an InputError for bad input. */
export function load(): Promise<Nearopt>;

import { readFileSync } from "node:fs";
import { builtFile } from "../module/engine.js";

/** @type {import("./arguments.js").Command} */
export const page = {
  summary: "Write the page, one self-contained HTML file, to standard output.",
  flags: {},
  async run() {
    process.stdout.write(readFileSync(builtFile("index.html")));
  },
};

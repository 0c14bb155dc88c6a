import { load } from "../module/load.js";

/** @type {import("./arguments.js").Command} */
export const generate = {
  summary: "Write a generated graph to standard output.",
  operand: "GENERATOR",
  flags: {
    seed: { value: "N", help: "The same seed always gives the same graph. The default is 1." },
    format: { value: "FORMAT", help: "One of those in nearopt list. The default is edge-list." },
  },
  async run({ operand = "", flags }) {
    process.stdout.write((await load()).generate(operand, flags));
  },
};

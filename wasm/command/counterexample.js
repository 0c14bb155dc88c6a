import { InputError } from "../module/input_error.js";
import { load } from "../module/load.js";
import { solve } from "./solve.js";
import { printable } from "./text.js";

const { minimize, undirected, "max-cardinality": maxCardinality } = solve.flags;

/** @type {import("./arguments.js").Command} */
export const counterexample = {
  summary: "Search for a small graph on which a heuristic does worst.",
  flags: {
    problem: solve.flags.problem,
    solver: {
      value: "SOLVER",
      help: "The heuristic, as in greedy-family:heuristic=a,k=1, or your own, as in ./mine.js.",
    },
    "time-limit": { value: "SECONDS", help: "For the search. The default is 5, or none with --graphs." },
    graphs: { value: "N", help: "Stop after about N graphs, for a search that repeats exactly." },
    iterations: { value: "N", help: "For each of the solver's runs. A randomised solver's default is 100." },
    seed: { value: "N", help: "Seeds the search and the solver. The default is 1." },
    minimize,
    "max-cardinality": maxCardinality,
    undirected,
    json: { help: "Print JSON." },
  },
  async run({ flags: { json, ...settings } }) {
    const { problem, solver } = settings;
    if (typeof problem !== "string" || typeof solver !== "string") {
      throw new InputError("--problem and --solver are needed; nearopt list shows them all");
    }
    const found = (await load()).counterexample({ ...settings, problem, solver });
    // The verdict is a comment, so that the output is an edge list.
    const lines = [`# ${found.verdict}`, "# source target weight", ...found.edges.map((edge) => edge.join(" "))];
    console.log(json ? JSON.stringify(found) : printable(found.found ? lines.join("\n") : found.verdict));
  },
};

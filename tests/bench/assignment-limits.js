// What the assignment solvers do with a time limit: how closely they keep it, and how far annealing gets.
import { load } from "../../wasm/module/index.js";
import { secondsText, startTable } from "./support/table.js";

function overshoots(solve) {
  const limits = [0.01, 0.1, 0.5];
  const headings = ["solver", ...limits.map(secondsText), "5% + 20 ms"];
  const printRow = startTable("Time taken on 2000 x 2000, by limit", headings);
  for (const solver of ["hungarian", "auction", "annealing", "metropolis", "ant-matching"]) {
    const solvers = limits.map((limit) => `${solver}:time-limit=${limit}`);
    const taken = solve("n=2000", { solvers, noReference: true }).map((run) => run.seconds);
    const kept = taken.every((seconds, index) => seconds <= 1.05 * limits[index] + 0.02);
    printRow([solver, ...taken.map(secondsText), kept ? "met" : "MISSED"]);
  }
}

function annealing(solve) {
  const printRow = startTable("Annealing for 2 s", ["bipartite graph", "of the optimum", "target"]);
  for (const graph of ["n=100", "n=1000", "n=1000,degree=100", "n=1000,degree=20", "n=1000,degree=5"]) {
    const [{ ratio }] = solve(graph, { solver: "annealing", timeLimit: 2 });
    printRow([graph, `${(100 * ratio).toFixed(2)}%`, ratio >= 0.99 ? "99% met" : "99% MISSED"]);
  }
}

export default async function benchmark() {
  const nearopt = await load();
  const solve = (graph, options) =>
    nearopt.solve({ problem: "assignment", generate: `bipartite:${graph}`, ...options }).runs;
  overshoots(solve);
  annealing(solve);
}

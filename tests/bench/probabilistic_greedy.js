// One iteration of probabilistic-greedy as WebAssembly, beside the paper's method in NumPy. Both in processor time.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { load } from "../../wasm/module/index.js";
import { ratioCells, secondsText, startTable } from "./support/table.js";
import { median } from "./support/timing.js";

const script = fileURLToPath(new URL("support/figueiredo.py", import.meta.url));
const generate = "density:n=979,density=0.75";
const iterations = 30;

// Making the graph and the solver's set-up count against us.
function secondsPerIteration(nearopt) {
  const start = process.cpuUsage();
  nearopt.solve({ problem: "matching", generate, solver: "probabilistic-greedy", iterations, noReference: true });
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6 / iterations;
}

export default async function benchmark() {
  const nearopt = await load();
  const input = nearopt.generate({ generate, format: "sedgewick" });
  const printRow = startTable("Probabilistic greedy, one iteration", ["graph", "ours", "NumPy", "ratio", "target"]);
  const rounds = Array.from({ length: 3 }, () => [
    secondsPerIteration(nearopt),
    Number(execFileSync("/usr/bin/python3", [script], { input, encoding: "utf8" })),
  ]);
  const [ours, peer] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  printRow(["979 vertices, density 0.75", secondsText(ours), secondsText(peer), ...ratioCells(ours, peer, 0.05)]);
}

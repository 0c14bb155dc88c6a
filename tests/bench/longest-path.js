// The exact longest path and patching on Scholvin's classes of graphs, and the exact one beside HiGHS.
import assert from "node:assert/strict";
import { load } from "../../wasm/module/index.js";
import { highsLongestPaths } from "../peers/highs.js";
import { ratioCells, secondsText, startTable } from "./support/table.js";
import { median, race, reference } from "./support/timing.js";

const problem = "longest-path";
const seeds = Array.from({ length: 10 }, (_, index) => index + 1);
const outdegrees = [3, 8, 16].flatMap((d) => [`outdegree=${d}`, `outdegree=${d},zeros=0.6`]);
const densities = [...outdegrees, "p=0.5", "p=0.9"];
const highsLimit = 15;
const verdict = (met) => (met ? "met" : "MISSED");

function proveAll(nearopt, generate, referenceTimeLimit) {
  const results = seeds.map((seed) => nearopt.solve({ problem, generate, seed, referenceTimeLimit }).reference);
  const seconds = results.map((result) => result.seconds);
  const proven = results.filter((result) => result.proven).length;
  const withPath = results.filter((result) => result.value !== null).length;
  const times = [median(seconds), Math.max(...seconds)].map(secondsText);
  return { results, proven, cells: [generate, `${withPath}`, `${proven}`, ...times] };
}

/** The least share of the reference's bound that patching reaches in 2 s, over the seeds that have a path. */
function leastPatchingShare(nearopt, generate, references) {
  const shares = seeds.flatMap((seed, index) => {
    if (references[index].value === null) return [];
    const options = { problem, generate, seed, solvers: ["patching"], timeLimit: 2, iterations: 20, noReference: true };
    return nearopt.solve(options).runs[0].value / references[index].bound;
  });
  return Math.min(...shares);
}

function thesisClasses(nearopt) {
  const headings = ["class, ten seeds", "with a path", "proven", "median", "slowest"];
  const printSmall = startTable("Longest path: all proven within 10 s", [...headings, "target"]);
  for (const n of [12, 32, 100]) {
    for (const density of densities) {
      const { proven, cells } = proveAll(nearopt, `digraph:n=${n},${density}`, 10);
      printSmall([...cells, verdict(proven === seeds.length)]);
    }
  }
  const title = "Longest path: 8 proven within 15 s, and patching at 98% (20 descents, at most 2 s)";
  const printLarge = startTable(title, [...headings, "patching, least", "target"]);
  for (const n of [500, 1000]) {
    for (const density of densities) {
      const generate = `digraph:n=${n},${density}`;
      const { results, proven, cells } = proveAll(nearopt, generate, 15);
      const share = leastPatchingShare(nearopt, generate, results);
      const target = density.startsWith("outdegree=3") ? "none" : verdict(proven >= 8 && share >= 0.98);
      printLarge([...cells, `${(100 * share).toFixed(2)}%`, target]);
    }
  }
}

function undirected(nearopt) {
  const headings = ["class, ten seeds", "with a path", "proven", "median", "slowest", "widest gap"];
  const printRow = startTable("Longest path, undirected, within 2 s", headings);
  for (const generate of ["grid:n=8", "gnm:n=100,m=400", "density:n=100,density=0.5", "gnm:n=1000,m=4000"]) {
    const { results, cells } = proveAll(nearopt, generate, 2);
    const gaps = results.map(({ value, bound }) => (value === null ? 0 : 1 - value / bound));
    printRow([...cells, `${(100 * Math.max(...gaps)).toFixed(2)}%`]);
  }
}

function besideHighs(nearopt) {
  const printRow = startTable("Longest path, beside HiGHS", ["graph", "ours", "HiGHS", "ratio", "target"]);
  for (const generate of ["digraph:n=500,outdegree=8", "digraph:n=1000,outdegree=8"]) {
    for (const seed of seeds.slice(0, 3)) {
      const text = nearopt.generate({ generate, seed, format: "sedgewick" });
      const ours = reference(nearopt, { problem, generate, seed });
      assert.notEqual(ours().value, null, "a graph without a path is no test of speed");
      if (highsLongestPaths([{ text, directed: true, limit: highsLimit }])[0].timedOut) {
        const [alone] = race([ours]);
        const [ratio, target] = ratioCells(alone, highsLimit, 0.2);
        printRow([
          `${generate}, seed ${seed} (optima not compared)`,
          secondsText(alone),
          `over ${highsLimit} s`,
          `under ${ratio}`,
          target,
        ]);
        continue;
      }
      const seconds = race([ours, () => highsLongestPaths([{ text, directed: true }])[0]]);
      printRow([`${generate}, seed ${seed}`, ...seconds.map(secondsText), ...ratioCells(...seconds, 0.2)]);
    }
  }
}

export default async function benchmark() {
  const nearopt = await load();
  thesisClasses(nearopt);
  undirected(nearopt);
  besideHighs(nearopt);
}

// Blossom as WebAssembly, beside native LEMON.
import { basename } from "node:path";
import { load } from "../../wasm/module/index.js";
import { lemonMatching } from "../peers/lemon.js";
import { nearestNeighbours } from "./support/graphs.js";
import { ratioCells, secondsText, startTable } from "./support/table.js";
import { race, reference } from "./support/timing.js";

const ownInstances = () => [
  ["979 vertices, density 0.75, weights to 100", { generate: "density:n=979,density=0.75" }, 0.2],
  ["100,000 vertices, 500,000 edges, weights to 10^6", { generate: "gnm:n=100000,m=500000,max=1000000" }, 0.7],
  ["100,000 points, 8 nearest neighbours, distances", { graph: nearestNeighbours(100000, 8) }, 0.7],
];

// A table that is no adjacency matrix is rows against columns.
function fileInstance(nearopt, file) {
  const plain = (problem) => [basename(file), { graph: nearopt.convert({ file, problem, to: "sedgewick" }).text }, 1];
  try {
    return plain("matching");
  } catch {
    return plain("assignment");
  }
}

export default async function benchmark(files) {
  const nearopt = await load();
  const instances = files.length > 0 ? files.map((file) => fileInstance(nearopt, file)) : ownInstances();
  const printRow = startTable("Maximum weight matching", ["graph", "blossom", "native LEMON", "ratio", "target"]);
  for (const [name, source, target] of instances) {
    const graph = source.graph ?? nearopt.generate({ ...source, format: "sedgewick" });
    const [ours, peer] = race([reference(nearopt, { problem: "matching", ...source }), () => lemonMatching(graph)]);
    const [ratio, verdict] = ratioCells(ours, peer, target);
    printRow([
      name,
      secondsText(ours),
      secondsText(peer),
      ratio,
      Math.max(ours, peer) > 0.01 ? verdict : "under 10 ms",
    ]);
  }
}

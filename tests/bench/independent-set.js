// The exact independent set as WebAssembly, beside native cliquer on the complement.
// Files named *.clq are DIMACS clique benchmarks, and are timed as well as the random graphs.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { load } from "../../wasm/module/index.js";
import { cliquerClique, complementText } from "../peers/cliquer.js";
import { ratioCells, secondsText, startTable } from "./support/table.js";
import { race, reference } from "./support/timing.js";

const problem = "independent-set";
// cliquer is run once a graph, and stopped here. Its time is then a lower bound, and the ratio an upper bound.
const peerLimit = Number(process.env.BENCH_PEER_LIMIT ?? 60);

function besideCliquer(nearopt, files) {
  const cliqueFiles = files.filter((file) => file.endsWith(".clq"));
  const instances = [
    ...cliqueFiles.map((file) => [basename(file), { graph: readFileSync(file, "utf8"), complement: true }]),
    ...[0.1, 0.2, 0.3, 0.4, 0.5].map((density) => [
      `200 vertices, density ${density}`,
      { generate: `density:n=200,density=${density}` },
    ]),
  ];
  const headings = ["graph", "ours", "native cliquer", "ratio", "target"];
  const printRow = startTable("Maximum independent set", headings);
  const total = { ours: 0, peer: 0, stopped: false };
  const print = (name, { ours, peer, stopped }, target) => {
    const [ratio, verdict] = peer > 0 ? ratioCells(ours, peer, target) : ["", ""];
    const [over, under] = stopped ? ["> ", "< "] : ["", ""];
    const outcome = stopped && ours > target * peer ? `${target}x undecided` : verdict;
    printRow([name, secondsText(ours), over + secondsText(peer), under + ratio, target ? outcome : ""]);
  };
  for (const [name, source] of instances) {
    const solve = reference(nearopt, { problem, ...source });
    const peer = cliquerClique(source.graph ?? complementText(nearopt, source), peerLimit);
    const stopped = peer.value === null;
    if (!stopped) assert.equal(solve().value, peer.value, `the optima of ${name} differ`);
    const [ours] = race([solve]);
    print(name, { ours, peer: peer.seconds, stopped });
    total.ours += ours;
    total.peer += peer.seconds;
    total.stopped ||= stopped;
  }
  print("in total", total, 0.1);
}

function alone(nearopt) {
  const printRow = startTable("Maximum independent set, mean time to a proof", ["graph", "seeds", "ours"]);
  for (const [generate, seeds] of [
    ["gnm:n=30,m=120", 2000],
    ["gnm:n=100,m=400", 100],
    ["path:n=1000000", 1],
    ["grid:n=300,columns=300", 1],
  ]) {
    let seconds = 0;
    for (let seed = 1; seed <= seeds; seed++) seconds += reference(nearopt, { problem, generate, seed })().seconds;
    printRow([generate, String(seeds), secondsText(seconds / seeds)]);
  }
}

export default async function benchmark(files) {
  const nearopt = await load();
  besideCliquer(nearopt, files);
  alone(nearopt);
}

// How time and memory grow at ten times the size. Each graph gets a fresh engine, whose memory never shrinks, so its
// size is the peak: the empty engine, the graph, the solver, the proof and the report together.
import assert from "node:assert/strict";
import { createEngine, valueOf } from "../../wasm/module/engine.js";
import { load } from "../../wasm/module/index.js";
import { settingsOf } from "../../wasm/module/settings.js";
import { secondsText, startTable } from "./support/table.js";

const sparse = (n) => `gnm:n=${n},m=${5 * n},max=1000000`;
const dense = (n) => `bipartite:n=${n}`;
const targetOf = (problem) => (problem === "assignment" ? 32 : 100);

async function measure(options) {
  const engine = await createEngine();
  const { graph, reference } = JSON.parse(valueOf(engine.solve(settingsOf(options))));
  const bytes = engine.HEAPU8.length;
  const [each, target] = [bytes / graph.edges, targetOf(options.problem)];
  const cells = [`${Math.round(bytes / 1e6)} MB`, each.toFixed(0), `${target} ${each <= target ? "met" : "MISSED"}`];
  return { reference, cells };
}

async function references(nearopt) {
  const printRow = startTable("One cold solve", ["graph", "time", "memory", "bytes an edge", "target"]);
  for (const [problem, generate, format] of [
    ["matching", sparse(1e5)],
    ["matching", sparse(1e6)],
    ["matching", sparse(1e6), "edge-list"],
    ["assignment", dense(1265)],
    ["assignment", dense(4000)],
    ["assignment", dense(4000), "matrix"],
  ]) {
    const source = format ? { graph: Buffer.from(nearopt.generate({ generate, format })) } : { generate };
    const { reference, cells } = await measure({ problem, ...source, referenceTimeLimit: 300 });
    assert.ok(reference.proven);
    printRow([format ? `the same, read as ${format}` : generate, secondsText(reference.seconds), ...cells]);
  }
}

async function everySolver(nearopt) {
  const printRow = startTable("Each solver for 2 s", ["problem and solver", "memory", "bytes an edge", "target"]);
  for (const { id, problems } of nearopt.list().solvers) {
    const [problem] = problems;
    const generate = { assignment: dense(2000), "longest-path": "digraph:n=220000" }[problem] ?? sparse(2e5);
    const { cells } = await measure({ problem, generate, solver: id, timeLimit: 2, noReference: true });
    printRow([`${problem} ${id}`, ...cells]);
  }
}

export default async function benchmark() {
  const nearopt = await load();
  await references(nearopt);
  await everySolver(nearopt);
}

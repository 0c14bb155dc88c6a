// How the references' time and memory grow at ten times the size. Each graph gets a fresh engine, whose memory never
// shrinks, so its size is the peak: the graph, the solver, the proof and the report together.
import assert from "node:assert/strict";
import { createEngine, valueOf } from "../../wasm/module/engine.js";
import { settingsOf } from "../../wasm/module/settings.js";
import { secondsText, startTable } from "./support/table.js";

const instances = [
  ["matching", "gnm:n=100000,m=500000,max=1000000", 100],
  ["matching", "gnm:n=1000000,m=5000000,max=1000000", 100],
  ["assignment", "bipartite:n=1265", 32],
  ["assignment", "bipartite:n=4000", 32],
];

export default async function benchmark() {
  const printRow = startTable("One cold solve", ["graph", "time", "memory", "bytes an edge", "target"]);
  for (const [problem, generate, target] of instances) {
    const engine = await createEngine();
    const settings = settingsOf({ problem, generate, referenceTimeLimit: 300 });
    const { graph, reference } = JSON.parse(valueOf(engine.solve(settings)));
    assert.ok(reference.proven);
    const bytes = engine.HEAPU8.length;
    const each = bytes / graph.edges;
    const verdict = `${target} ${each <= target ? "met" : "MISSED"}`;
    printRow([generate, secondsText(reference.seconds), `${Math.round(bytes / 1e6)} MB`, each.toFixed(0), verdict]);
  }
}

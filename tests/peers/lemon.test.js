// The WebAssembly that ships, against native LEMON, on graphs too large for brute force.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../wasm/module/index.js";
import { lemonOptima, objectives } from "./lemon.js";
import { structuredGraphs } from "./structured_graphs.js";

const nearopt = await load();
const graphsPerFamily = 20;
const weightRanges = [
  "weights=integer,min=1,max=3",
  "weights=integer,min=0,max=100",
  "weights=integer,min=-50,max=50",
  "weights=integer,min=1,max=1000000000",
  "weights=real,min=0,max=1",
];

/** `sourceOf(n, seed)` gives the options of `solve` that name a graph. */
function testFamily(problem, solver, family, sourceOf) {
  test(`${solver} agrees with LEMON on ${family}`, () => {
    for (let seed = 0; seed < graphsPerFamily; seed++) {
      const source = sourceOf(60 + 17 * seed, seed);
      const graph = source.graph ?? nearopt.generate({ ...source, format: "sedgewick" });
      const peers = lemonOptima(graph, Object.keys(objectives));
      for (const [index, [objective, options]] of Object.entries(objectives).entries()) {
        const { reference } = nearopt.solve({ problem, ...source, ...options });
        const peer = peers[index];
        const where = `seed ${seed}, ${objective}`;
        assert.equal(reference.solver, solver);
        assert.ok(reference.proven, where);
        assert.equal(reference.value, peer.value, where);
        if (objective !== "maximize") assert.equal(reference.size, peer.size, where);
      }
    }
  });
}

function testGenerators(problem, solver, generators) {
  for (const [family, generatorOf] of Object.entries(generators)) {
    testFamily(problem, solver, family, (n, seed) => ({
      generate: `${generatorOf(n)},${weightRanges[seed % weightRanges.length]}`,
      seed,
    }));
  }
}

testGenerators("matching", "blossom", {
  "graphs with many free vertices": (n) => `gnm:n=${3 * n},m=${4 * n}`,
  "sparse graphs": (n) => `gnm:n=${2 * n + 1},m=${10 * n}`,
  "graphs of middling density": (n) => `density:n=${n},density=0.125`,
  "dense graphs": (n) => `density:n=${n >> 1},density=0.9`,
  grids: (n) => `grid:n=${n >> 3},columns=15`,
  "bipartite graphs": (n) => `bipartite:n=${n},right=${n + 9},degree=4`,
});

for (const [family, graphOf] of Object.entries(structuredGraphs)) {
  testFamily("matching", "blossom", family, (n, seed) => ({ graph: graphOf(n, seed), format: "sedgewick" }));
}

testGenerators("assignment", "hungarian", {
  "square matrices": (n) => `bipartite:n=${n >> 2}`,
  "wide matrices": (n) => `bipartite:n=${n >> 3},right=${n >> 1}`,
  "tall matrices": (n) => `bipartite:n=${n >> 1},right=${n >> 3}`,
  "half-forbidden matrices": (n) => `bipartite:n=${n >> 2},degree=${n >> 3}`,
  "sparse graphs": (n) => `bipartite:n=${n},degree=8`,
  "graphs with no full assignment": (n) => `bipartite:n=${2 * n},degree=2`,
});

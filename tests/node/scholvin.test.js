// Scholvin's figures: mean path lengths over a few random graphs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../wasm/module/index.js";

const nearopt = await load();
const run = (generate, solver, seed = 1, iterations = 1e12) =>
  nearopt.solve({ problem: "longest-path", generate, solver, seed, iterations, noReference: true }).runs[0];

function lengths(graph, solver, graphs) {
  const values = Array.from({ length: graphs }, (_, i) => run(`digraph:${graph}`, solver, i + 1).value);
  const found = values.filter((value) => value !== null);
  const mean = found.reduce((sum, value) => sum + value) / found.length;
  const variance = found.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (found.length - 1);
  return { mean, variance, count: found.length };
}

for (const [solver, graph, ourGraphs, thesis, thesisGraphs] of [
  ["lookahead", "n=100,p=0.5", 12, 8974, 8],
  ["lookahead", "n=100,outdegree=16", 40, 5118, 8],
  ["lookahead", "n=500,outdegree=8", 40, 17988, 4],
  ["lookahead", "n=1000,outdegree=8", 40, 36570, 2],
  ["genetic", "n=100,outdegree=8", 8, 4067, 8],
]) {
  test(`${solver} on ${graph} is within two standard errors of ${thesis}`, () => {
    const { mean, variance, count } = lengths(graph, solver, ourGraphs);
    assert.ok(Math.abs(mean - thesis) <= 2 * Math.sqrt(variance / count + variance / thesisGraphs), `${mean}`);
  });
}

test("on dense graphs, tabu search beats the genetic algorithm, as in the thesis", () => {
  assert.ok(lengths("n=100,p=0.5", "tabu", 2).mean > 1.2 * lengths("n=100,p=0.5", "genetic", 2).mean);
});

test("detours on a scaled schedule improve annealing on a sparse graph", () => {
  const length = (solver) => run("digraph:n=200,outdegree=8", solver, 1, 100_000).value;
  assert.ok(length("annealing:schedule=scaled,moves=detours") > 1.3 * length("annealing"));
});

test("the opening example gives four different answers", () => {
  const values = ["genetic", "tabu", "annealing", "lookahead", "brute-force"].map(
    (solver) => run("digraph:n=20,outdegree=5,max=20", solver, 47).value,
  );
  assert.equal(new Set(values).size, 5);
});

test("a path of 100,000 vertices overflows no stack", () => {
  for (const solver of ["brute-force", "genetic:population=2", "tabu", "annealing", "lookahead"]) {
    assert.equal(run("path:n=100000", solver).solution.length, 100_000, solver);
  }
});

test("a seed's digraph never changes", () => {
  const arcs = (spec) => nearopt.generate(spec, { seed: 1 }).trim().split("\n").slice(1).join(", ");
  assert.equal(
    arcs("digraph:n=5,outdegree=3,zeros=0.3"),
    "0 2 0, 0 4 0, 1 0 42, 2 1 73, 2 4 82, 3 0 0, 3 2 91, 3 4 0, 4 0 20, 4 2 26",
  );
  assert.equal(arcs("digraph:n=4,p=0.5"), "0 1 83, 0 2 7, 1 0 23, 1 2 83, 1 3 42, 2 1 73, 3 0 82");
});

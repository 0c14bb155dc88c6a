// Shih's figures, as percentages of the optimum. The slow rows are in docs/papers.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../wasm/module/index.js";

const nearopt = await load();
const solve = (graph, options) => nearopt.solve({ problem: "assignment", generate: `bipartite:${graph}`, ...options });
const percent = (graph, solver, iterations) => 100 * solve(graph, { solver, iterations, seed: 1 }).runs[0].ratio;

for (const [solver, graph, iterations, paper] of [
  ["ant-matching", "n=100", 200, 95.1],
  ["ant-matching", "n=100,degree=5", 200, 98.2],
  ["metropolis", "n=100", 1e8, 60.9],
  ["metropolis", "n=100,degree=5", 1e8, 66.1],
]) {
  test(`${solver} on ${graph} comes within 3 points of ${paper}%`, () => {
    const ours = percent(graph, solver, iterations);
    assert.ok(Math.abs(ours - paper) <= 3, `${ours}%`);
  });
}

test("the sparse graphs have the paper's mean optima, to 1%", () => {
  const seeds = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
  for (const [degree, paper] of [
    [5, 729],
    [10, 850],
    [20, 919],
  ]) {
    const total = seeds.reduce((sum, seed) => sum + solve(`n=1000,degree=${degree}`, { seed }).reference.value, 0);
    assert.ok(Math.abs(total / seeds.length / paper - 1) <= 0.01, `degree ${degree}: ${total / seeds.length}`);
  }
});

test("metropolis does far better when cooler", () => {
  assert.ok(percent("n=100,degree=5", "metropolis:temperature=0.2", 2e6) >= 95);
});

test("annealing reaches 99% with 1000 workers", () => {
  for (const graph of ["n=1000", "n=1000,degree=5", "n=1000,degree=20"]) {
    const ours = percent(graph, "annealing", 3e6);
    assert.ok(ours >= 99, `${graph}: ${ours}%`);
  }
});

test("with an iteration limit, the seed alone decides a run", () => {
  const solvers = ["ant-matching:iterations=3", "metropolis", "annealing"];
  const graph = nearopt.generate("bipartite:n=40");
  const answers = (seed) =>
    nearopt.solve({ problem: "assignment", graph, solvers, iterations: 2000, seed }).runs.map((run) => run.solution);
  const [first, other] = [answers(1), answers(2)];
  assert.deepEqual(answers(1), first);
  solvers.forEach((solver, i) => assert.notDeepEqual(other[i], first[i], solver));
});

// Brændeland's table 1: how often A(h, k) misses the optimum of a random graph with n vertices and 4n edges.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../wasm/module/index.js";

const nearopt = await load();
const problem = "independent-set";
const members = { a1: "heuristic=a,k=1", b1: "heuristic=b,k=1", a2: "heuristic=a,k=2" };

for (const [n, graphs, paperGraphs, paperRates] of [
  [40, 1500, 100000, { a1: 0.00947, b1: 0.00003 }],
  [60, 400, 50000, { a1: 0.03674, b1: 0.00064 }],
  [80, 300, 5000, { a1: 0.0932 }],
  [50, 100, 100000, { a2: 0.00003 }],
]) {
  const names = Object.keys(paperRates);
  test(`${names.join(" and ")} on ${n} vertices: the paper's failure rate, within sampling error`, () => {
    const solvers = names.map((name) => `greedy-family:${members[name]}`);
    const failures = names.map(() => 0);
    for (let seed = 1; seed <= graphs; seed++) {
      const generate = `gnm:n=${n},m=${4 * n}`;
      const { reference, runs } = nearopt.solve({ problem, generate, seed, solvers, iterations: 1e6 });
      assert.ok(reference.proven);
      runs.forEach((run, index) => (failures[index] += run.value < reference.value ? 1 : 0));
    }
    names.forEach((name, index) => {
      const expected = graphs * paperRates[name];
      // Three standard deviations of the two samples, and one graph because counts are whole.
      const allowed = 3 * Math.sqrt(expected * (1 + graphs / paperGraphs)) + 1;
      assert.ok(Math.abs(failures[index] - expected) <= allowed, `${name}: ${failures[index]}, not ${expected}`);
    });
  });
}

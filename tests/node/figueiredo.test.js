// The figures in Figueiredo's report, on fresh graphs of the same kind.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "nearopt";

const nearopt = await load();

function run(n, density, solver, iterations) {
  const generate = `density:n=${n},density=${density}`;
  return nearopt.solve({ problem: "matching", generate, solver, iterations, seed: 1 }).runs[0];
}

const paperRows = [
  [154, 0.125, "random-greedy", 10000, 0.673, 16.86e6],
  [504, 0.5, "probabilistic-greedy:exponent=1", 48, 0.699, 3.1e6],
  [504, 0.5, "probabilistic-greedy:exponent=10", 29, 0.922, 1.87e6],
  [504, 0.5, "probabilistic-greedy:exponent=100", 9, 0.982, 0.58e6],
];

for (const [n, density, solver, iterations, ratio, operations] of paperRows) {
  test(`${solver} at n=${n} comes within 3 points of the paper`, () => {
    const ours = run(n, density, solver, iterations);
    assert.ok(Math.abs(ours.ratio - ratio) <= 0.03, `ratio ${ours.ratio}`);
    assert.ok(Math.abs(ours.operations / operations - 1) <= 0.03, `${ours.operations} operations`);
    assert.equal(ours.distinct, iterations);
  });
}

test("local-search reaches 99.5% on the paper's graphs", () => {
  for (const n of [104, 254, 504]) {
    for (const density of [0.125, 0.75]) {
      const { ratio } = run(n, density, "local-search", 3000);
      assert.ok(ratio >= 0.995, `ratio ${ratio} at n=${n}, density ${density}`);
    }
  }
});

test("local-search finds a largest matching of a sparse graph where size comes first", () => {
  const options = { problem: "matching", generate: "gnm:n=1000,m=2000", solver: "local-search", iterations: 1 };
  for (const objective of [{ minimize: true }, { maxCardinality: true }]) {
    const { reference, runs } = nearopt.solve({ ...options, ...objective });
    assert.equal(runs[0].size, reference.size);
  }
});

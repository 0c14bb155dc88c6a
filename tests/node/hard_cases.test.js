// Small inputs of the kinds that break other tools, each with its optimum or the cause that its error names.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "nearopt";

const nearopt = await load();
const edges = { problem: "matching", format: "edge-list" };
const costs = { problem: "assignment", format: "matrix" };
const leastCosts = { ...costs, minimize: true };

const cases = [
  ["row all forbidden", "inf,inf,6\ninf,inf,inf\ninf,3,inf", leastCosts, 9],
  ["rows compete", "inf,2,inf\ninf,5,inf\n4,inf,7", leastCosts, 6],
  ["tall with blanks", ",40,\n,3,\n,38,\n12,,6", leastCosts, 9],
  ["wide with forbidden", "inf,13,9\n10,inf,8", leastCosts, 19],
  ["all negative wide", "-4,-9,-2,-7\n-8,-10,-1,-3", leastCosts, -17],
  ["all negative full", "-4,-9\n-8,-10", { ...costs, maxCardinality: true }, -14],
  ["huge costs", "6e17\n7e17", leastCosts, 6e17],
  ["huge stands for forbidden", "5,5,8\n9007199254740991,3,2\n4,1,4\n2,2,9007199254740991", leastCosts, 5],
  ["tiny costs", "9e-11,1e-11,8e-11\n2e-11,9e-11,7e-11\n6e-11,5e-11,1e-11", leastCosts, 4e-11],
  ["zero is a cost", "0,5,9\n4,0,6\n7,8,0", leastCosts, 0],
  ["nan cell", "1,2\nNaN,4", costs, /NaN/],
  ["not bipartite", "a b 1\nb c 1\nc a 1", { ...edges, problem: "assignment" }, /bipartite/],
  ["reciprocal misleads", "a d 3\nb c 3\na b 1\nc d 6", { ...edges, minimize: true }, 6],
  ["heaviest is not largest", "a b 2\nb c 9\nc d 3", edges, 9],
  ["heaviest among largest", "a b 2\nb c 9\nc d 3", { ...edges, maxCardinality: true }, 5],
  ["overlapping triangles", "a b\na c\nb c\nb d\nc d\nc e\nd e\ne f\ne g\nf g", edges, 3],
  ["no perfect matching", "h a 4\nh b 2\nh c 3", { ...edges, minimize: true }, 2],
  ["loops and parallels", "a a 99\na b 1\nb a 7\nb c 5\nc d 2", edges, 9],
  ["fractions below one", "a b 0.1\nb c 0.3\nc d 0.2\nd e 0.25\ne a 0.15", edges, 0.55],
  ["bad weight", "a b 1\nb c 2\nc d 1O\nd e 3", edges, /line 3/],
];

for (const [name, graph, options, expected] of cases) {
  test(name, () => {
    const solve = () => nearopt.solve({ ...options, graph }).reference;
    if (expected instanceof RegExp) return assert.throws(solve, expected);
    const { value, proven } = solve();
    assert.deepEqual({ value, proven }, { value: expected, proven: true });
  });
}

import assert from "node:assert/strict";
import { test } from "node:test";
import { nearopt, nearoptJson } from "./command.js";

test("A(a, 1) fails on a graph that brute force confirms", () => {
  const solver = "--problem independent-set --solver greedy-family:heuristic=a,k=1";
  const { edges, vertices, value, optimum } = nearoptJson(`counterexample ${solver} --graphs 8000`);
  const largest = (free) => {
    if (free.length === 0) return 0;
    const [first, ...rest] = free;
    const apart = rest.filter(
      (other) => !edges.some((edge) => edge.slice(0, 2).every((end) => [first, other].includes(end))),
    );
    return Math.max(1 + largest(apart), apart.length < rest.length ? largest(rest) : 0);
  };
  assert.equal(optimum, largest(Array.from({ length: vertices }, (_, i) => String(i + 1))));
  assert.ok(value < optimum);
  const again = nearoptJson(`solve - ${solver}`, edges.map(([from, to]) => `${from} ${to}`).join("\n"));
  assert.equal(again.runs[0].value, value);
});

test("the plain output is an edge list on which the solver fails", () => {
  const { stdout } = nearopt("counterexample --problem matching --solver greedy --graphs 2000");
  const { graph, runs } = nearoptJson("solve - --problem matching --solver greedy", stdout);
  assert.equal(graph.vertices, 4);
  assert.ok(runs[0].ratio <= 0.55);
});

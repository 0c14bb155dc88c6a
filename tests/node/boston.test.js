// Mean calls a query on the union of d random matchings, against an independent implementation's figures.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../wasm/module/index.js";
import { nearopt as command } from "./command.js";

const nearopt = await load();
const solve = (graph, options) => nearopt.solve({ problem: "local-matching", generate: graph, ...options });

// Every tolerance covers the sampling error of the queries, and that of one graph with one set of ranks.
for (const [d, figures] of [
  [2, [2.44, 2.08, 2.0, 2.0]],
  [4, [29.7, 6.86, 3.35, 3.09]],
  [8, [2.3e4, 76, 5.14, 4.36]],
  [16, [6.4e10, 1.3e4, 8.15, 5.9]],
]) {
  test(`the mean calls at d = ${d}`, () => {
    const first = d > 4 ? "selected1:calls=computed" : "selected1";
    const solvers = [first, d > 8 ? "selected2:iterations=500" : "selected2", "selected3", "memoized"];
    const { runs } = solve(`matchings:n=40000,d=${d}`, { solvers, iterations: 20000 });
    runs.forEach(({ solver, value, spread, iterations, agrees, cut_off }, i) => {
      const tolerance = (3 * spread) / Math.sqrt(iterations) + 0.03 * figures[i];
      assert.ok(Math.abs(value - figures[i]) <= tolerance, `${solver}: ${value}, not ${figures[i]} ± ${tolerance}`);
      assert.ok(agrees && !cut_off, solver);
    });
  });
}

test("a query that the time limit cuts off stays in the mean, and the result says so", () => {
  const graph = "matchings:n=400,d=100";
  const { runs, notes } = solve(graph, { solvers: ["selected1", "selected2"], timeLimit: 0.3 });
  for (const run of runs) assert.deepEqual([run.stopped, run.cut_off], ["time-limit", true]);
  const [first, second] = runs;
  const computed = solve(graph, { solver: "selected1:calls=computed", iterations: first.iterations }).runs[0];
  assert.deepEqual([first.value, first.computed, first.at_least], [computed.value, true, false]);
  assert.deepEqual([second.value, second.at_least], [second.operations / second.iterations, true]);
  assert.match(notes.join("\n"), /selected1: query \d+ was cut off; its full count was computed/);
  assert.match(notes.join("\n"), /selected2: query \d+ was cut off.*lower bound/);
});

test("the command's table has the calls, and calls nothing optimal", () => {
  const { stdout } = command("solve --generate nearest --problem local-matching --solver memoized --iterations 100");
  assert.match(stdout, /mean calls +spread +maximum +queries +agrees/);
  assert.match(stdout, /memoized .* 100 +yes/);
  assert.doesNotMatch(stdout, /optim/i);
});

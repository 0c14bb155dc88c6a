// The longest path of the WebAssembly that ships, against HiGHS, on graphs too large for brute force.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../wasm/module/index.js";
import { highsLongestPaths } from "./highs.js";

const nearopt = await load();
const seeds = [1, 2, 3];

for (const generate of [
  "digraph:n=100,outdegree=3",
  "digraph:n=60,outdegree=8,zeros=0.6",
  "digraph:n=30,outdegree=6,min=-50,max=50",
  "gnm:n=30,m=70",
]) {
  test(`branch-and-bound agrees with HiGHS on ${generate}`, () => {
    const texts = seeds.map((seed) => nearopt.generate({ generate, seed, format: "sedgewick" }));
    const peers = highsLongestPaths(texts.map((text) => ({ text, directed: generate.startsWith("digraph") })));
    assert.ok(peers.some(({ value }) => value !== null));
    for (const [index, seed] of seeds.entries()) {
      const { reference } = nearopt.solve({ problem: "longest-path", generate, seed });
      assert.ok(reference.proven, `seed ${seed}`);
      assert.equal(reference.value, peers[index].value, `seed ${seed}`);
    }
  });
}

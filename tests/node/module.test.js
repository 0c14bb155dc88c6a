import assert from "node:assert/strict";
import { test } from "node:test";
import { InputError, load } from "nearopt";
import { nearoptJson } from "./command.js";

const nearopt = await load();

test("the module answers as the command does", () => {
  const timeless = (comparison) => JSON.stringify(comparison, (key, value) => (key === "seconds" ? 0 : value));
  const options = { problem: "matching", generate: "gnm:n=20", seed: 3, iterations: 50, maxCardinality: true };
  assert.equal(
    timeless(nearopt.solve({ ...options, solvers: ["random-greedy"] })),
    timeless(
      nearoptJson(
        "solve --problem matching --generate gnm:n=20 --seed 3 --iterations 50 --max-cardinality --solver random-greedy",
      ),
    ),
  );
});

test("a graph may be text or bytes, and names keep their letters", () => {
  const text = "Zoë 東京 2\n";
  for (const graph of [text, Buffer.from(text), Buffer.from(`\ufeff${text}`, "utf16le")]) {
    assert.deepEqual(nearopt.solve({ problem: "matching", graph }).reference.solution, [["Zoë", "東京"]]);
  }
});

test("bad input throws an InputError, and the engine carries on", () => {
  assert.throws(() => nearopt.solve({ problem: "matching", graph: "a b c d\ne f 1\ng h 1O" }), InputError);
  assert.throws(() => nearopt.solve({ problem: "matching", generate: "path", timelimit: 1 }), /timelimit/);
  assert.equal(nearopt.solve({ problem: "matching", generate: "path:n=4,max=1" }).reference.value, 2);
});

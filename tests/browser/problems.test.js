import assert from "node:assert/strict";
import { after, test } from "node:test";

import { load } from "../../wasm/module/index.js";
import { launch, open } from "./support.js";

const nearopt = await load();
const browser = await launch();
after(() => browser.close());

const withGraph = (link, text) => `${link}&graph=${encodeURIComponent(text)}&run=1`;

test("an independent set is solved with its evaluations, and its complement gives a clique", async (t) => {
  // A triangle with a leaf on one corner and two on another.
  const graph = "p edge 6 6\ne 1 2\ne 2 3\ne 1 3\ne 1 4\ne 2 5\ne 2 6\n";
  const app = await open(t, browser, {
    link: withGraph("problem=independent-set&solver=greedy-family", graph),
    viewport: { width: 1000, height: 504 },
  });
  await app.idle();
  const [reference, family] = await app.rows();
  assert.deepEqual([reference.Value, reference.Status], ["4", "Proven optimal"]);
  const [expected] = nearopt.solve({ problem: "independent-set", graph, solver: ["greedy-family"] }).runs;
  assert.deepEqual([Number(family.Value), Number(family.Evaluations)], [expected.value, expected.operations]);
  await app.control("column/Evaluations");

  await app.click("complement");
  assert.equal((await app.run())[0].Value, "3");
  assert.match(await app.text("graph"), /^6 vertices, 9 edges in the complement/);
});

test("a path's ends are picked by clicking and by name, and directions can be ignored", async (t) => {
  const graph = "a b 1\nb c 2\nc d 6\na c 1\nd b 20\n";
  const app = await open(t, browser, {
    link: withGraph("problem=longest-path", graph),
    viewport: { width: 1000, height: 504 },
  });
  const optimum = async () => {
    await app.idle();
    const [row] = await app.rows();
    return row.Status === "Proven optimal" ? [row.Value, row.Vertices, row["Mean weight"]].map(Number) : row.Status;
  };
  assert.deepEqual(await optimum(), [9, 4, 3]);
  assert.match(await app.text("graph"), /^4 vertices, 5 arcs/);
  await app.control("column/Vertices");

  await app.click("vertex/b");
  await app.click("pick/target");
  assert.deepEqual(await optimum(), [27, 4, 9]);
  await app.click("vertex/c");
  await app.click("pick/source");
  assert.deepEqual(await optimum(), [26, 3, 13]);
  await app.click("vertex/b");
  await app.click("pick/source");
  assert.deepEqual(await optimum(), [2, 2, 2], "picking the other end turns the path round");

  await app.fill("target", "a");
  assert.equal(await optimum(), "No solution");
  await app.click("undirected");
  await app.run();
  assert.deepEqual(await optimum(), [27, 4, 9]);

  await app.fill("source", "z");
  assert.deepEqual(await optimum(), [27, 4, 9]);
  assert.match(await app.text("message"), /the source "z" is not a vertex/);
});

test("the ring follows the reference's path, and the map is a click away", async (t) => {
  const generate = "digraph:n=14,outdegree=6";
  const app = await open(t, browser, { link: `problem=longest-path&generate=${generate}&run=1` });
  await app.idle();
  const { solution } = nearopt.solve({ problem: "longest-path", generate }).reference;
  const unevenness = async () => {
    await app.frames();
    const places = await Promise.all(solution.map((name) => app.control(`vertex/${name}`)));
    const steps = places.slice(1).map(({ x, y }, i) => Math.hypot(x - places[i].x, y - places[i].y));
    return Math.max(...steps) / Math.min(...steps);
  };
  const onRing = await unevenness();
  assert.ok(onRing < 1.35, `${onRing}`);
  await app.click("layout/map");
  assert.ok((await unevenness()) > onRing);
});

for (const [problem, hard, solver] of [
  ["independent-set", "generate=gnm:n=600,m=6000", "local-search"],
  ["longest-path", "generate=gnm:n=1000,m=4000", "brute-force"],
]) {
  const assertUnproven = async (app) => {
    const rows = await app.rows();
    assert.equal(rows[0].Status, "Not proven");
    assert.ok(Number(rows[0].Value) > 0);
    for (const row of rows) {
      assert.ok(Number(row.Value) <= Number(rows[0].Bound), JSON.stringify(rows));
      assert.equal(row["% of optimum"], "–");
    }
    assert.ok((await app.text("notes")).includes(`optimum is unknown; it is at most ${rows[0].Bound}`));
    return rows;
  };

  test(`${problem}: a reference that is stopped or out of time shows its best answer and its bound`, async (t) => {
    const app = await open(t, browser, { link: `problem=${problem}&${hard}&reference-time-limit=0.5&run=1` });
    await app.idle();
    await assertUnproven(app);

    // The reference keeps its worker until Stop, and there may be only one.
    await app.visit(`problem=${problem}&${hard}&run=1`);
    await app.rowsWhen(([row]) => row?.Status === "Running" && row.Value > 0 && row.Bound > 0);
    await app.click("stop");
    await app.idle();
    await assertUnproven(app);
  });

  test(`${problem}: Stop keeps a heuristic's best so far`, async (t) => {
    const link = `problem=${problem}&${hard}&no-reference=1&solver=${solver}&time-limit=600&run=1`;
    const app = await open(t, browser, { link });
    const [before] = await app.rowsWhen(([row]) => row?.Value > 0);
    await app.click("stop");
    await app.idle();
    const [row] = await app.rows();
    assert.equal(row.Status, "Stopped");
    assert.ok(Number(row.Value) >= Number(before.Value));
  });
}

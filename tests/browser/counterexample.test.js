import assert from "node:assert/strict";
import { after, test } from "node:test";

import { launch, open } from "./support.js";

const browser = await launch();
after(() => browser.close());

test("a counterexample for greedy opens in Compare, solved", async (t) => {
  const app = await open(t, browser, { link: "generate=gnm:n=30,m=60&solver=greedy" });
  await app.idle();
  await app.click("side/solvers");
  await app.choose("counterexample", "0");
  const [reference, greedy] = await app.rowsWhen((rows) => rows[1]?.Status === "Finished");
  assert.ok(Number(greedy.Value) / Number(reference.Value) <= 0.55);
  assert.match(await app.text("graph"), /^4 vertices, 3 edges/);
  assert.match(await app.text("message"), /On 4 vertices, greedy gets/);
});

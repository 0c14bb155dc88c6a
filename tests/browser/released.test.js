// What a release has left in a student's browser must open in every later one. Never change these fixtures.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { column, launch, open } from "./support.js";

const browser = await launch();
after(() => browser.close());

test("a draft and a stored graph of version 1 open", async (t) => {
  const app = await open(t, browser, { link: "v=1&generate=petersen&solver=greedy" });
  await app.frame.evaluate(async () => {
    const draft = { code: "function solve() { return [0, 2]; }", earlier: "// my first idea" };
    localStorage.setItem("nearopt.draft.matching", JSON.stringify(draft));
    const opening = indexedDB.open("nearopt", 1);
    opening.onupgradeneeded = () =>
      opening.result.createObjectStore("graphs").put(new Blob(["a b 2\nb c 3\nc d 2"]), "mjf0a1b2-1x2y3z");
    await new Promise((resolve) => (opening.onsuccess = resolve));
    opening.result.close();
  });
  const address = app.page.url().split("#")[0];
  await app.page.goto("about:blank");
  await app.page.goto(`${address}#v=1&begin&view=mine&problem=matching&solver=greedy&stored=mjf0a1b2-1x2y3z&run=1&end`);
  const rows = await app.rowsWhen((all) => all.length === 3 && all.every(({ Value }) => Value > 0));
  assert.deepEqual(column(rows, "Value"), ["4", "4", "3"]);
  await app.frame.click("#mine-back");
  assert.equal(await app.frame.locator(".cm-content").innerText(), "// my first idea");
});

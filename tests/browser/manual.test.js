import assert from "node:assert/strict";
import { after, test } from "node:test";
import { pageLinks } from "../node/manual.js";
import { launch, open } from "./support.js";

const browser = await launch();
after(() => browser.close());

test("the manual's links open their view, without an error", async (t) => {
  assert.ok(pageLinks.length >= 5);
  for (const link of pageLinks) {
    const app = await open(t, browser, { link });
    const view = new URLSearchParams(link).get("view") ?? "compare";
    await app.frame.waitForSelector(`body[data-tab="${view}"] #graph:not(:empty)`, { state: "attached" });
    await app.idle();
    assert.equal((await app.text("message")) + (await app.text("experiment-message")), "", link);
    await app.page.close();
  }
});

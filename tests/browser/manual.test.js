import assert from "node:assert/strict";
import { after, test } from "node:test";
import { pageLinks } from "../node/manual.js";
import { launch, open } from "./support.js";

const browser = await launch();
after(() => browser.close());

test("the manual's links open their view, without an error", async (t) => {
  assert.ok(pageLinks.length >= 5);
  const app = await open(t, browser, { link: "v=1&generate=petersen" });
  for (const link of pageLinks) {
    await app.frame.evaluate((hash) => (location.hash = hash), link);
    // The page rewrites the address once it has taken the link.
    await app.frame.waitForFunction((hash) => location.hash !== `#${hash}`, link);
    await app.idle();
    const [wanted, shown] = [link, app.page.url().split("#")[1]].map((fragment) => new URLSearchParams(fragment));
    for (const name of ["view", "generate", "preset"].filter((each) => wanted.has(each))) {
      assert.equal(shown.get(name), wanted.get(name), link);
    }
    assert.equal((await app.text("message")) + (await app.text("experiment-message")), "", link);
  }
});

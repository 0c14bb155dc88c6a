import assert from "node:assert/strict";
import { test } from "node:test";

import { launch, open } from "./support.js";

test("Help leads to the licences", async (context) => {
  const browser = await launch();
  const playground = await open(context, browser, { sandboxed: true });
  context.after(() => browser.close());
  await playground.click("help");
  await playground.frame.click("#notices > summary");
  await playground.frame.getByText("Dear ImGui", { exact: true }).click();
  assert.match(await playground.frame.innerText("#notices"), /Omar Cornut\s+Permission is hereby granted/);
});

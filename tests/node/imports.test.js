import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { root } from "./manual.js";

// A folder may include only from itself and from those before it.
const web = "browser state ui window views panels editor explain experiments steps lessons mine tabs app";
const layers = ["core/", "wasm/", ...web.split(" ").map((folder) => `web/${folder}/`)];
const layerOf = (path) => layers.findIndex((folder) => path.startsWith(folder));

const filesIn = (folder) =>
  readdirSync(new URL(folder, root), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(`${folder}${entry.name}/`) : [folder + entry.name],
  );

test("includes point one way", () => {
  const sources = ["core/", "wasm/", "web/"].flatMap(filesIn).filter((path) => /\.[ch]pp$/.test(path));
  for (const path of sources) {
    assert.ok(layerOf(path) >= 0, `give ${path} a place in the order`);
    for (const [, included] of readFileSync(new URL(path, root), "utf8").matchAll(/^#include "(.*)"/gm)) {
      assert.ok(layerOf(included) <= layerOf(path), `${path} includes ${included}`);
    }
  }
});

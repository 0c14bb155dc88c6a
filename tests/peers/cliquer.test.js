// The WebAssembly that ships, against native cliquer, on graphs too large for brute force.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../wasm/module/index.js";
import { cliquerClique, complementText } from "./cliquer.js";

const nearopt = await load();

for (const [family, generatorOf] of Object.entries({
  "sparse graphs": (step) => `gnm:n=${50 + step},m=${120 + 10 * step}`,
  "graphs of middling density": (step) => `density:n=${70 + 3 * step},density=0.3`,
  "dense graphs": (step) => `density:n=${120 + 10 * step},density=0.65`,
})) {
  test(`the independent set agrees with cliquer on ${family}`, () => {
    for (let seed = 0; seed < 10; seed++) {
      const source = { generate: generatorOf(2 * seed), seed };
      const { reference } = nearopt.solve({ problem: "independent-set", ...source });
      assert.ok(reference.proven, `seed ${seed}`);
      assert.equal(reference.value, cliquerClique(complementText(nearopt, source)).value, `seed ${seed}`);
    }
  });
}

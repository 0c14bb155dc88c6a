import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { load } from "../../wasm/module/index.js";
import { savedKind } from "../../wasm/module/link_format.js";
import { nearopt as command } from "./command.js";

const nearopt = await load();
const packedLink = (fields) =>
  `https://example.org/?a=1#v=1&begin&solver=greedy&packed=${gzipSync(fields).toString("base64url")}&end`;
const link = packedLink("graph=a+b+3%0Ab+c+4%0Ac+d+3");
const file = JSON.stringify({ scenario: { graph: "a b 3\nb c 4\nc d 3", solver: "greedy" }, page: { compact: true } });
const values = ({ reference, runs }) => [reference.value, ...runs.map(({ value }) => value)];

test("the command solves a link or a scenario file, and flags replace their settings", () => {
  assert.deepEqual(values(JSON.parse(command(["solve", link, "--json"]).stdout)), [6, 4]);
  assert.deepEqual(
    values(JSON.parse(command(["solve", "-", "--json", "--solver", "exhaustive"], file).stdout)),
    [6, 6],
  );
  assert.deepEqual(values(nearopt.solve({ graph: Buffer.from(`\uFEFF${file}`, "utf16le") })), [6, 4]);
});

test("a bad link names its fault", () => {
  assert.throws(() => nearopt.solve({ link: link.slice(0, -12) }), /cut short/);
  assert.throws(() => nearopt.solve({ link: link.replace(/.{12}&end/, "&end") }), /damaged/);
  assert.throws(() => nearopt.solve({ link: link.replace("v=1", "v=2") }), /newer/);
  assert.throws(() => nearopt.solve({ link: packedLink(`graph=${"+".repeat(4_000_000)}`) }), /over 4 MB/);
  assert.throws(() => nearopt.solve({ link: "v=1&stored=abc" }), /scenario file/);
  assert.throws(() => nearopt.solve({ link: "v=1&generate=gnm&sweep=n=30,40" }), /nearopt experiment/);
});

test("a graph in JSON is not taken for a scenario", () => {
  assert.equal(savedKind('{"graph": {"scenario": {"year": 2030}}, "nodes": [], "links": []}'), null);
  assert.equal(savedKind('{"scenario": {}, "sweeps": []}'), "experiment");
});

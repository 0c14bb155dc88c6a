import assert from "node:assert/strict";
import { test } from "node:test";
import { InputError, load } from "../../wasm/module/index.js";
import { nearopt as command } from "./command.js";
import { pastLimits } from "./past_limits.js";

// The engine's memory, which never shrinks.
let memory;
const { Instance, instantiate } = WebAssembly;
const noteMemory = ({ exports }) =>
  (memory = Object.values(exports).find((each) => each instanceof WebAssembly.Memory));
WebAssembly.instantiate = async (...given) => {
  const made = await instantiate(...given);
  noteMemory(made instanceof Instance ? made : made.instance);
  return made;
};
const nearopt = await load();

for (const [name, [call, options, limit]] of Object.entries(pastLimits)) {
  test(`past a limit: ${name} is refused, without making room for it`, async () => {
    const error = await (async () => nearopt[call](options))().catch((thrown) => thrown);
    assert.ok(error instanceof InputError, String(error));
    assert.match(error.message, limit);
    assert.ok(memory.buffer.byteLength < 40e6);
  });
}

test("standard input is refused once it passes the limit", () => {
  const { status, stderr } = command("solve - --problem matching", Buffer.alloc(2 ** 28 + 1, "1 2\n"));
  assert.equal(status, 2);
  assert.match(stderr, /limit of 256 MB/);
});

test("a format too wordy for the graph is refused", () => {
  assert.throws(() => nearopt.generate("complete:n=5000", { format: "graphml" }), /limit of 512 MB/);
});

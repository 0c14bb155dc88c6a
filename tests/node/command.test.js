import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Server } from "node:net";
import { test } from "node:test";
import { serve } from "../../wasm/command/serve.js";
import { commandPath, nearopt, nearoptJson } from "./command.js";

const path = "a b 3\nb c 4\nc d 3\nd d 9\n";

test("solve --json has the documented fields", () => {
  const { problem, graph, notes, reference, runs } = nearoptJson("solve - --problem matching --solver greedy", path);
  assert.deepEqual([problem, graph.vertices, graph.edges, notes], ["matching", 4, 3, ["1 self-loop dropped"]]);
  assert.deepEqual([reference.solver, reference.value, reference.bound, reference.proven], ["blossom", 6, 6, true]);
  assert.equal(JSON.stringify(reference.solution), '[["a","b"],["c","d"]]');
  const [{ solver, value, ratio, solution, stopped, seconds, iterations, operations }] = runs;
  assert.deepEqual([solver, value, ratio, solution, stopped], ["greedy", 4, 4 / 6, [["b", "c"]], "finished"]);
  assert.ok(seconds >= 0 && iterations === 1 && operations > 0);
});

test("solve prints a table for people, in which a name cannot steer the terminal", () => {
  const { stdout } = nearopt("solve - --problem matching --solver greedy", path.replace("a", "\u001b[2Ja"));
  assert.match(stdout, /blossom +6 +100\.00%.*proven optimal/);
  assert.match(stdout, /greedy +4 +66\.66%/);
  assert.ok(!stdout.includes("\u001b"));
});

test("a reference that runs out of time is not called optimal, and gives no ratio", () => {
  const line = "solve --generate gnm:n=30000,m=300000 --problem matching --solver greedy";
  const { reference, runs } = nearoptJson(`${line} --reference-time-limit 0.001`);
  assert.deepEqual([reference.proven, reference.stopped, runs[0].ratio], [false, "time-limit", null]);
  assert.ok(reference.bound >= nearoptJson(line).reference.value);
});

test("generate writes the graph that solve --generate uses", () => {
  const spec = "bipartite:n=30,degree=5";
  const { value } = nearoptJson(`solve --generate ${spec} --seed 9 --problem assignment`).reference;
  for (const format of ["edge-list", "sedgewick", "matrix"]) {
    const { stdout } = nearopt(`generate ${spec} --seed 9 --format ${format}`);
    assert.equal(nearoptJson("solve - --problem assignment", stdout).reference.value, value, format);
  }
});

test("list has the fixed ids", () => {
  const catalog = nearoptJson("list");
  const expected = {
    problems: "matching assignment",
    generators: "density gnm bipartite path cycle grid complete petersen",
    solvers:
      "blossom exhaustive greedy random-greedy probabilistic-greedy subset-greedy path-growing local-search " +
      "hungarian ant-matching metropolis annealing auction",
  };
  for (const [kind, ids] of Object.entries(expected)) {
    const missing = ids.split(" ").filter((id) => !catalog[kind].some((entry) => entry.id === id));
    assert.deepEqual(missing, []);
  }
  assert.match(nearopt("list").stdout, /exponent=100/);
});

test("bad input exits with 2 and names the cause", () => {
  const generated = "solve --generate petersen --problem matching";
  for (const [line, cause] of [
    ["solve missing.txt --problem matching", /missing\.txt.*no such file/],
    ["solve --generate petersen", /--problem is needed/],
    ["solve --problem matching", /give a file/],
    [`${generated} --solver gredy`, /gredy.*greedy/],
    [`${generated} --solver hungarian`, /hungarian.*assignment/],
    [`${generated} --solver probabilistic-greedy:exponent=big`, /exponent.*big/],
    [`${generated} --time-limit -1`, /time-limit.*-1/],
    [`${generated} --seed`, /--seed needs a value/],
    [`${generated} --minimise`, /no option --minimise/],
    ["generate petersen --format xlsx", /xlsx/],
    ["sovle", /not a command/],
  ]) {
    const { status, stdout, stderr } = nearopt(line);
    assert.deepEqual([status, stdout], [2, ""], line);
    assert.match(stderr, cause);
  }
});

test("serve gives the page and nothing else", { timeout: 60_000 }, async (context) => {
  const page = readFileSync(new URL("../../dist/index.html", import.meta.url), "utf8");
  const server = spawn(process.execPath, [commandPath, "serve", "--port", "0"]);
  context.after(() => server.kill());
  const [address] = String(await once(server.stdout, "data")).match(/http:\S+/);
  assert.equal(await (await fetch(address)).text(), page);
  for (const other of ["engine.wasm", "package.json", "..%2Fpackage.json", "index.html/x"]) {
    assert.equal((await fetch(address + other)).status, 404);
  }
});

test("serve listens on the loopback address alone", async (context) => {
  const listen = context.mock.method(Server.prototype, "listen");
  context.mock.method(console, "log", () => {});
  await serve.run({ flags: { port: "0" } });
  const servers = listen.mock.calls.map((call) => call.this);
  context.after(() => servers.forEach((server) => server.close()));
  assert.deepEqual(
    servers.map((server) => server.address().address),
    ["127.0.0.1"],
  );
});

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";

import { InputError, load } from "../../wasm/module/index.js";
import { nearopt as command } from "./command.js";
import { scratchFolder } from "./scratch.js";

const nearopt = await load();
const folder = scratchFolder({ after });

const graph = "a b 3\nb c 4\nc d 3\n";
const check = (answer, options) => nearopt.check({ problem: "matching", graph, answer, ...options });

test("the command exits with 0 for a valid answer, 3 for an invalid one and 2 for bad input", () => {
  const file = join(folder, "graph.txt");
  writeFileSync(file, graph);
  const run = (answer, ...flags) =>
    command(["check", file, "--problem", "matching", "--answer", "-", ...flags], answer);

  const valid = run("b c\n", "--json");
  assert.equal(valid.status, 0, valid.stderr);
  const { value, optimum, ratio, optimal } = JSON.parse(valid.stdout);
  assert.deepEqual([value, optimum, ratio, optimal], [4, 6, 4 / 6, false]);
  assert.equal(run("a b\nc d\n").stdout, "Valid. Worth 6, which is optimal.\n");

  const invalid = run("a b\nb c\n");
  assert.deepEqual([invalid.status, invalid.stdout], [3, "Not valid: b is matched twice: with a and with c.\n"]);

  const unreadable = run("a b\nc\n");
  assert.equal(unreadable.status, 2);
  assert.match(unreadable.stderr, /the answer was not read: line 2: found 1 name/);
  assert.equal(command(["check", file, "--problem", "matching"]).status, 2);
});

test("a matching is read however it is written", () => {
  const spellings = [
    "a b\nc d",
    "d,c\r\nb,a\r\n",
    "a-b, c-d",
    "a – b; c – d",
    "a\tb\t3\nc\td\t3\n",
    "a;b;3,0\nc;d;3,0\n",
    "# mine\n\na b  # the first\nc d\n",
    "[('a', 'b'), ('c', 'd')]",
    '{("a", "b"), ("c", "d")}',
    "{'a': 'b', 'c': 'd'}",
    '{"solution": [["a", "b"], ["c", "d"]]}',
    '```json\n{"solution": [["a", "b"], ["c", "d"]]}\n```\n',
    "Week 3\nWeight;Target;Source\n3;b;a\n;;\n3;d;c\n",
    "2 pairs, worth 6:\na with b, weight 3\nc with d, weight 3",
    Buffer.from("\uFEFFa b\r\nc d\r\n", "utf16le"),
    [
      ["a", "b"],
      ["c", "d"],
    ],
  ];
  for (const answer of spellings) assert.equal(check(answer).value, 6, String(answer));
});

test("names keep their spaces and dashes, and the sides of an assignment may share them", () => {
  const people = "Ann Lee,Bo,2\nAnn,Jean-Luc,3\nLee,Jean,4\n";
  assert.equal(check("Ann Lee Bo\nAnn-Jean-Luc\nLee - Jean", { graph: people }).value, 9);
  assert.match(check("Anne Lee Bo", { graph: people }).conflict.message, /line 1: "Anne" is not a vertex/);
  const sided = { problem: "assignment", graph: "1 1 5\n1 2 7\n2 1 1\n", sides: "columns" };
  assert.deepEqual([check("1 2", sided).value, check("2 1", sided).value, check("1 1", sided).value], [7, 1, 5]);
});

test("what could be misread is refused", () => {
  const numbered = { graph: "0 1\n1 2\n2 3\n" };
  for (const answer of ["0 1 2 3", "0,1,2,3", "[0, 1, 2, 3]", '{"solution": [[0, 1]', '{"pairs": []}', '"0 1']) {
    assert.throws(() => check(answer, numbered), InputError, answer);
  }
  assert.equal(check("0 -1", numbered).conflict.kind, "unknown-vertex");
  assert.equal(check("0-1", numbered).value, 1);
  assert.throws(() => check("a b", { problem: "local-matching" }), /no answer to check/);
});

test("each conflict is named, with its vertices", () => {
  for (const [problem, answer, kind, vertices] of [
    ["matching", "a b\nb c", "matched-twice", ["b"]],
    ["matching", "a b\nb a", "repeated", []],
    ["matching", "a c", "no-edge", ["a", "c"]],
    ["matching", "a e", "unknown-vertex", []],
    ["independent-set", "a c d", "adjacent", ["c", "d"]],
    ["independent-set", "a a", "repeated", ["a"]],
    ["longest-path", "b c d", "wrong-start", ["b"]],
    ["longest-path", "a -> b -> c", "wrong-end", ["c"]],
    ["longest-path", "a b d", "no-edge", ["b", "d"]],
    ["longest-path", "a b a", "repeated", ["a"]],
  ]) {
    const { valid, conflict, value } = check(answer, { problem });
    assert.deepEqual([valid, conflict.kind, conflict.vertices, value], [false, kind, vertices, null], answer);
  }
});

test("the JSON of a solve scores as it did there", () => {
  for (const options of [
    { problem: "matching", generate: "gnm:n=30,m=80", solver: "greedy" },
    { problem: "assignment", generate: "bipartite:n=8", solver: "greedy", minimize: true },
    { problem: "independent-set", generate: "gnm:n=40,m=90", seed: 1360, solver: "min-degree" },
    { problem: "longest-path", generate: "digraph:n=12,p=0.5", solver: "lookahead" },
  ]) {
    const solved = nearopt.solve(options);
    const { value, ratio, optimum } = nearopt.check({ ...options, answer: JSON.stringify(solved) });
    assert.deepEqual([value, ratio, optimum], [solved.runs[0].value, solved.runs[0].ratio, solved.reference.value]);
  }
});

test("a path may be given as arcs or shuffled steps, and an empty one says that there is none", () => {
  const problem = "longest-path";
  assert.equal(check("a b\nb c\nc d", { problem }).value, 10);
  assert.equal(check("Step,Vertex\n3,d\n1,b\n0,a\n2,c\n", { problem }).value, 10);
  assert.equal(check("", { problem }).valid, false);
  assert.equal(check("", { problem, source: "d", target: "a" }).optimal, true);
});

test("nothing is called optimal without a proof, nor for being light when it is too small", () => {
  const short = check("b c", { minimize: true });
  assert.deepEqual([short.valid, short.ratio, short.optimal], [true, null, false]);
  const hard = { problem: "independent-set", generate: "density:n=600,density=0.05", referenceTimeLimit: 0.02 };
  const { valid, proven, optimum, ratio, optimal } = nearopt.check({ ...hard, answer: [1] });
  assert.deepEqual([valid, proven, optimum, ratio], [true, false, null, null]);
  assert.notEqual(optimal, true);
  assert.equal(check("a b\nc d", { noReference: true }).optimal, null);
});

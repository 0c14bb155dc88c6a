import assert from "node:assert/strict";
import { test } from "node:test";
import { nearopt, nearoptJson } from "./command.js";

const roads = "from,to,km,toll\nAyr,Bath,7,2\nBath,Cork,9,1\n";

test("convert keeps the chosen weights, and says what is lost", () => {
  const { stdout, stderr } = nearopt("convert - --to dimacs --weight km", roads);
  assert.equal(stdout, "p edge 3 2\ne 1 2 7\ne 2 3 9\n");
  assert.match(stderr, /weights from column km\n.*no names/);
  assert.match(nearopt("convert - --to dimacs --problem assignment", "4,x,2,1\n1,2,3,4\n").stdout, /^p asn 6 7\n/);
});

test("convert lists the formats when it is given none or a wrong one", () => {
  for (const line of ["convert -", "convert - --to xlsx"]) {
    const { status, stderr } = nearopt(line, roads);
    assert.equal(status, 2);
    assert.match(stderr, /graphml/);
  }
});

test("solve offers the columns of numbers, and takes the settings that change a reading", () => {
  assert.deepEqual(nearoptJson("solve - --problem matching", roads).graph.weightChoices, ["km", "toll"]);
  assert.equal(nearoptJson("solve - --problem matching --weight toll", roads).reference.value, 2);
  const pairs = "boy;1 girl;1\nAl;2 Bo;3\n";
  const { reference } = nearoptJson("solve - --problem matching --header yes --separator space", pairs);
  assert.deepEqual(reference.solution, [["Al;2", "Bo;3"]]);
});

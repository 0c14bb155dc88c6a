// Native cliquer (Niskanen and Östergård). A largest clique of the complement is a largest independent set.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The complement of a generated graph, as a DIMACS file. */
export function complementText(nearopt, source) {
  const [count, , ...lines] = nearopt
    .generate({ ...source, format: "sedgewick" })
    .trim()
    .split("\n");
  const joined = new Set(lines.map((line) => line.split(" ", 2).join(" ")));
  const edges = [];
  for (let a = 0; a < Number(count); a++) {
    for (let b = a + 1; b < Number(count); b++) {
      if (!joined.has(`${a} ${b}`) && !joined.has(`${b} ${a}`)) edges.push(`e ${a + 1} ${b + 1}\n`);
    }
  }
  return `p edge ${count} ${edges.length}\n${edges.join("")}`;
}

/**
 * The largest clique of a DIMACS text. The seconds are cliquer's own, in hundredths, and leave out reading it.
 * If it is stopped at the limit, the value is null and the seconds are the limit.
 */
export function cliquerClique(dimacs, limitSeconds = 60) {
  const folder = mkdtempSync(join(tmpdir(), "nearopt-"));
  try {
    const file = join(folder, "graph.clq");
    writeFileSync(file, dimacs);
    const done = spawnSync("cliquer", ["--unweighted", file], { encoding: "utf8", timeout: 1000 * limitSeconds });
    if (done.error?.code === "ETIMEDOUT") return { value: null, seconds: limitSeconds };
    assert.ifError(done.error);
    assert.equal(done.status, 0, done.stderr);
    const output = done.stderr + done.stdout;
    const progress = [...output.matchAll(/\(max +\d+\) +([\d.]+) s/g)];
    return { value: Number(/^size=(\d+)/m.exec(output)[1]), seconds: Number(progress.at(-1)[1]) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

// The longest path by integer programming, with the HiGHS that SciPy ships.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

// Debian's SciPy is for the system's Python.
const python = existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3";
const script = fileURLToPath(new URL("highs_longest_path.py", import.meta.url));

/**
 * `{value, seconds}` for each `{text, directed, limit}` in Sedgewick's format, from its first vertex to its last;
 * `{timedOut: true}` after `limit` seconds.
 */
export function highsLongestPaths(graphs) {
  return JSON.parse(execFileSync(python, [script], { input: JSON.stringify(graphs), encoding: "utf8" }));
}

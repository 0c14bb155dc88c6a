// The Hungarian method as WebAssembly, beside SciPy and the munkres package.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { munkres } from "munkres";
import { load } from "../../wasm/module/index.js";
import { ratioCells, secondsText, startTable } from "./support/table.js";
import { race, reference } from "./support/timing.js";

// Debian's SciPy is for the system's Python.
const python = existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3";
const scipyScript = fileURLToPath(new URL("support/scipy_assignment.py", import.meta.url));

const matrixOf = (n, cell) => [...Array(n).keys()].map((i) => Float64Array.from({ length: n }, (_, j) => cell(i, j)));

/** Uniform reals with all 53 bits, as NumPy draws them, from the linear congruential generator of Knuth's MMIX. */
function fullReals(n) {
  let state = 1n;
  return matrixOf(n, () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 11n) / 2 ** 53;
  });
}

function scipy(matrix, minimize) {
  const input = Buffer.concat(matrix.map((row) => Buffer.from(row.buffer)));
  const args = [scipyScript, String(matrix.length), minimize ? "minimize" : "maximize"];
  return () => JSON.parse(execFileSync(python, args, { input, encoding: "utf8" }));
}

function npmMunkres(matrix, minimize) {
  const costs = minimize ? matrix : matrix.map((row) => row.map((weight) => -weight));
  return () => {
    const start = performance.now();
    const pairs = munkres(costs);
    const seconds = (performance.now() - start) / 1000;
    return { value: pairs.reduce((sum, [row, column]) => sum + matrix[row][column], 0), seconds };
  };
}

const nineDecimals = (n) => fullReals(n).map((row) => row.map((weight) => Math.round(weight * 1e9) / 1e9));
const products = (n) => matrixOf(n, (i, j) => (i + 1) * (j + 1));

// Exact arithmetic needs wider integers for more digits, and for minimising.
const instances = [
  ["2000 x 2000, uniform, 9 decimals, maximised", () => nineDecimals(2000), false, 0.33],
  ["2000 x 2000, uniform, 53 bits, minimised", () => fullReals(2000), true, 0.33],
  ["1000 x 1000, cost i * j, minimised", () => products(1000), true, 1],
];

export default async function benchmark() {
  const nearopt = await load();
  const headings = ["matrix", "hungarian", "SciPy", "npm munkres", "to the faster", "target"];
  const printRow = startTable("Assignment", headings);
  for (const [name, makeMatrix, minimize, target] of instances) {
    const matrix = makeMatrix();
    const graph = Buffer.from(matrix.map((row) => row.join(" ")).join("\n"));
    const hungarian = reference(nearopt, { problem: "assignment", graph, format: "matrix", minimize });
    // The peers add in floating point.
    const [ours, ...peers] = race([hungarian, scipy(matrix, minimize), npmMunkres(matrix, minimize)], {
      tolerance: 1e-12,
    });
    printRow([name, ...[ours, ...peers].map(secondsText), ...ratioCells(ours, Math.min(...peers), target)]);
  }
}

// Native LEMON, compiled on first use.
import { execFileSync } from "node:child_process";
import { mkdirSync, renameSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

const source = fileURLToPath(new URL("lemon.cpp", import.meta.url));
const program = fileURLToPath(new URL("../../build/peers/lemon", import.meta.url));

/** The options of `solve` that ask for each objective. */
export const objectives = { maximize: {}, "max-cardinality": { maxCardinality: true }, minimize: { minimize: true } };

function compileIfStale() {
  if (statSync(program, { throwIfNoEntry: false })?.mtimeMs > statSync(source).mtimeMs) return;
  mkdirSync(dirname(program), { recursive: true });
  const unfinished = `${program}.${process.pid}`;
  execFileSync("g++", ["-std=c++17", "-O3", "-DNDEBUG", source, "-llemon", "-o", unfinished]);
  renameSync(unfinished, program);
}

/** The optima of a graph in Sedgewick's format, one for each objective named. The seconds leave out reading it. */
export function lemonOptima(graph, objectiveNames) {
  compileIfStale();
  const lines = execFileSync(program, objectiveNames, { input: graph, encoding: "utf8" }).trim().split("\n");
  return lines.map((line) => {
    const [size, value, seconds] = line.split(" ").map(Number);
    return { size, value, seconds };
  });
}

export const lemonMatching = (graph, objective = "maximize") => lemonOptima(graph, [objective])[0];

// Short inputs that ask for too much: the module's options, and the limit that the refusal must name.
import { gzipSync } from "node:zlib";

const matching = (graph) => ({ problem: "matching", graph });
const clique = (source) => ({ problem: "independent-set", complement: true, ...source });
const saved = (inner) => `{"nearopt": "scenario", "version": 1, "scenario": ${inner}}`;
const bomb = gzipSync(`graph=${"a".repeat(50_000_000)}`).toString("base64url");
const [vertices, edges, nesting] = [/limit of 4,000,000/, /limit of 20,000,000/, /limit of 64/];
const nestedGraphs = Array.from({ length: 5000 }, (_, i) => `<graph><node id="n${i}">`).join("");
const manyFields = Array.from({ length: 30_000 }, (_, i) => `"k${i}": 1`).join();

export const pastLimits = {
  "a DIMACS header": ["solve", matching("p edge 2000000000 1\ne 1 2"), vertices],
  "a DIMACS header's edges": ["solve", matching("p edge 5 2000000000\ne 1 2"), edges],
  "a Matrix Market header": [
    "solve",
    matching("%%MatrixMarket matrix coordinate real general\n2000000000 2000000000 1\n1 2 3"),
    vertices,
  ],
  "count lines": ["solve", matching("2000000000\n1\n0 1 5"), vertices],
  "n=1e9 in a link": ["solve", { link: "#v=1&generate=gnm:n=1e9" }, /4,?000,?000/],
  "a complete graph": ["solve", { problem: "matching", generate: "complete:n=100000" }, edges],
  "the complement of a generated graph": ["solve", clique({ generate: "gnm:n=2000000,m=16000000" }), edges],
  "the complement of a file": ["solve", clique({ graph: "p edge 100000 1\ne 1 2" }), edges],
  "a file": ["solve", matching(new Uint8Array(2 ** 28 + 1)), /limit of 256 MB/],
  "nested GraphML": ["solve", matching(`<graphml>${nestedGraphs}${"</node></graph>".repeat(5000)}</graphml>`), nesting],
  "nested GML": ["solve", matching(`graph [ ${"a [ ".repeat(100_000)}`), nesting],
  "nested DOT": ["solve", matching(`graph ${"{".repeat(100_000)}`), nesting],
  "a packed link": ["solve", { link: `#v=1&packed=${bomb}` }, /4 MB/],
  "a link's solvers": ["solve", { link: `#v=1${"&solver=greedy".repeat(2000)}` }, /limit of 1,000/],
  "a nested scenario": ["solve", { graph: saved("[".repeat(100_000)) }, /16 deep/],
  "a scenario's fields": ["solve", { graph: saved(`{${manyFields}}`) }, /limit of 1,000 fields/],
  "an experiment's runs": [
    "experiment",
    { link: "v=1&generate=gnm&solver=greedy&sweep=n=100..199&repetitions=1000000" },
    /10,000,000/,
  ],
  "a sweep's values": ["experiment", { link: "v=1&generate=gnm&solver=greedy&sweep=n=1..1000000000" }, /200/],
};

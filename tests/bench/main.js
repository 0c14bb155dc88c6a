// ./dev bench [NAME...] [FILE...]
// Runs the named benchmarks, or all. A benchmark is a file of this folder whose default export prints its table.
// It is given the graph files, which it may time in place of its own instances.
import { existsSync, readdirSync } from "node:fs";
import { cpus } from "node:os";
import { basename } from "node:path";

const known = readdirSync(new URL(".", import.meta.url))
  .filter((file) => file.endsWith(".js") && file !== "main.js")
  .map((file) => basename(file, ".js"));
const given = process.argv.slice(2);
const names = given.filter((word) => known.includes(word));
const files = given.filter((word) => !known.includes(word));

const unknown = files.find((file) => !existsSync(file));
if (unknown) {
  console.error(`bench: ${unknown} is neither a file nor a benchmark (${known.join(", ")})`);
  process.exit(2);
}

console.log(`${cpus()[0]?.model ?? "Unknown processor"}, ${cpus().length} cores, Node ${process.versions.node}`);
for (const name of names.length > 0 ? names : known) {
  const { default: benchmark } = await import(`./${name}.js`);
  await benchmark(files);
}

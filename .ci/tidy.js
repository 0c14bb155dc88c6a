// Runs clang-tidy on all C++, or on the units that include one of the folders given.
// The build's units are checked as Emscripten compiles them, and the peers' native programs one by one.
import { execFile, execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { promisify } from "node:util";

const root = process.cwd();
const emscriptenFlags = execFileSync("em++", ["--cflags"], { encoding: "utf8" })
  .replace(/-mllvm \S+/g, "")
  .trim()
  .split(/\s+/);

/** @type {{file: string, command: string}[]} */
const database = JSON.parse(readFileSync("build/wasm/compile_commands.json", "utf8"));
const built = database
  .filter(({ file }) => file.includes("/units/"))
  .map(({ file, command }) => ({
    file,
    flags: [
      ...emscriptenFlags,
      "-msimd128",
      ...(command.match(/-(I|D|std=|isystem )\S+/g) ?? []).flatMap((flag) => flag.split(" ")),
    ],
  }));
const peers = readdirSync("tests", { recursive: true, encoding: "utf8" })
  .filter((name) => /^(peers|bench)\/.*\.cpp$/.test(name))
  .map((name) => ({ file: `tests/${name}`, flags: ["-std=c++17"] }));

const wanted = process.argv.slice(2);
const queue = [...peers, ...built].filter(
  ({ file }) => wanted.length === 0 || wanted.some((folder) => `${file} ${readFileSync(file)}`.includes(folder)),
);
if (queue.length === 0) throw new Error("no C++ matches");

async function checkQueuedUnits() {
  for (let unit = queue.pop(); unit; unit = queue.pop()) {
    const options = ["--quiet", `--config-file=${root}/.clang-tidy`, `--header-filter=^${root}/(core|web|wasm|tests)/`];
    await promisify(execFile)("clang-tidy", [...options, unit.file, "--", ...unit.flags], { maxBuffer: 1 << 26 }).catch(
      (failure) => {
        console.error(failure.stdout || failure.message);
        process.exitCode = 1;
      },
    );
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, checkQueuedUnits));

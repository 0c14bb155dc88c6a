// Folders outside the checkout, and a git repository to install from.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));

/** With COMPILE_ALL=1 the installs reuse nothing, and take as long as a user's. */
export const compileAll = Boolean(process.env.COMPILE_ALL);

/** The environment in which CMake takes its objects from build/`tree`. */
export const reusing = (tree) => ({
  CMAKE_CXX_COMPILER_LAUNCHER: join(checkout, "tests/install/reuse-object"),
  BUILT_OBJECTS: join(checkout, "build", tree),
});

export function scratch(test) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "nearopt-")));
  test.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Answers the standard output of a command, which must succeed. */
export function run(cwd, [command, ...words], env = {}) {
  // A git hook sets variables that would point git at the checkout.
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_")));
  const options = { cwd, env: { ...inherited, ...env }, encoding: "utf8", maxBuffer: 1 << 26 };
  const { status, stdout, stderr, error } = spawnSync(command, words, options);
  assert.equal(status, 0, `${command} ${words.join(" ")}\n${error ?? stdout + stderr}`);
  return stdout;
}

/** The address of a new repository that holds the working tree, without what git ignores. */
export function repository(test) {
  const folder = scratch(test);
  const files = run(checkout, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
  for (const file of files.filter((name) => name && existsSync(join(checkout, name)))) {
    cpSync(join(checkout, file), join(folder, file));
  }
  const git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];
  for (const line of ["init --initial-branch=main", "add --all", "commit --message=Snapshot"]) {
    run(folder, [...git, ...line.split(" ")]);
  }
  return pathToFileURL(folder).href;
}

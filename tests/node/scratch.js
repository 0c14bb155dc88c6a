import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A new folder, removed after the test. */
export function scratchFolder(test) {
  const folder = mkdtempSync(join(tmpdir(), "nearopt-"));
  test.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

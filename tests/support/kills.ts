/**
 * A killed process leaves its files as they were just before some system call. So a command is run
 * once, in this process, and its repository is copied before each call that changes a file.
 */
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { libc } from "../../runners/reference/system/libc.ts";
import type { Sandbox } from "./sandbox.ts";

/** Besides these, `open` creates and empties files; the next of these calls sees that state. */
const CHANGING_CALLS = [
  "write",
  "ftruncate",
  "rename",
  "unlink",
  "link",
  "symlink",
  "mkdir",
  "rmdir",
] as const;

/** Runs hgref in `repo`, and returns the names of copies of it in each state that a kill can leave. */
export async function statesDuring(box: Sandbox, args: readonly string[]): Promise<string[]> {
  const states: string[] = [];
  const originals = { ...libc };
  // The locks name this process, which lives on; a dead holder's would be broken.
  const filter = (path: string): boolean => !/\/w?lock$/.test(path);
  for (const name of CHANGING_CALLS) {
    const copyThenCall = (...callArgs: unknown[]): number => {
      states.push(`killed-${states.length}`);
      cpSync(`${box.path}/repo`, `${box.path}/${states.at(-1)}`, { recursive: true, filter });
      return Reflect.apply(originals[name], undefined, callArgs);
    };
    Object.assign(libc, { [name]: copyThenCall });
  }
  try {
    const { code, stderr } = await box.hgref(args, { cwd: "repo" });
    assert.equal(code, 0, stderr);
  } finally {
    Object.assign(libc, originals);
  }
  return states;
}

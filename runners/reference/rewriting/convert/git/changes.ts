/** Turns git's differences from all the parents of a commit into one set of changes. */
import type { ByteString } from "../../../formats/bytes.ts";
import type { TreeChange } from "./objects.ts";
import { MODULES_FILE } from "./submodules.ts";

const SUBMODULE_MODE = "160000";

export interface CommitChanges {
  /** The change that gives each path its content; null if the path is gone. */
  readonly files: Map<ByteString, TreeChange | null>;
  readonly copies: Map<ByteString, ByteString>;
  /** What happened to `.gitmodules`, or else whether a submodule moved to another commit. */
  readonly submodules: "described" | "removed" | "moved" | undefined;
}

/** The first parent to mention a path decides on it, but any parent may name a copy's source. */
export function combineChanges(changes: readonly TreeChange[]): CommitChanges {
  const first = new Map<ByteString, { change: TreeChange; isGone: boolean }>();
  const copies = new Map<ByteString, ByteString>();
  for (const change of changes) {
    const { status, path, from } = change;
    if (status === "R" && !first.has(from!)) first.set(from!, { change, isGone: true });
    const isNewRename = status === "R" && !first.has(path) && ![from, path].includes(MODULES_FILE);
    if (status === "C" || isNewRename) copies.set(path, from!);
    if (!first.has(path)) first.set(path, { change, isGone: status === "D" });
  }
  const files = new Map<ByteString, TreeChange | null>();
  let submodules: CommitChanges["submodules"];
  for (const [path, { change, isGone }] of first) {
    if (path === MODULES_FILE) submodules = isGone ? "removed" : "described";
    else if ([change.oldMode, change.mode].includes(SUBMODULE_MODE)) submodules ??= "moved";
    else files.set(path, isGone ? null : change);
  }
  return { files, copies, submodules };
}

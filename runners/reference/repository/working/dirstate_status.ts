/** The working directory against its first parent, by the dirstate and, where needed, content. */
import type { ByteString } from "../../formats/bytes.ts";
import { type DirstateEntry, trackingOf, truncateField } from "../../formats/dirstate.ts";
import type { FileStatus } from "../../system/files.ts";
import { SystemError } from "../../system/libc.ts";
import { MATCH_ALL } from "../../text/patterns/matcher.ts";
import {
  emptyStatus,
  sortStatus,
  type Status,
  type StatusKind,
  type StatusOptions,
} from "./status_lists.ts";
import { isSettled } from "./dirstate.ts";
import { walkWorkingDirectory } from "./walk.ts";
import type { WorkingCopy } from "./working_copy.ts";

const OWNER_EXECUTE = 0o100;

/** The state that `lstat` alone proves; undefined if the content has to decide. */
function stateByStat(
  entry: DirstateEntry,
  stat: FileStatus | undefined,
  isCopy: boolean,
): StatusKind | undefined {
  if (entry.state === "r") return "removed";
  if (stat === undefined) return "deleted";
  if (entry.state === "a") return "added";
  if (isCopy || trackingOf(entry).fromP2) return "modified";
  if (entry.size < 0) return undefined;
  // Some file systems report the size of an encrypted link target.
  if (entry.size !== truncateField(stat.size)) {
    return stat.kind === "symlink" ? undefined : "modified";
  }
  if ((entry.mode ^ stat.mode) & OWNER_EXECUTE) return "modified";
  return entry.mtime === truncateField(stat.mtime) ? "clean" : undefined;
}

function stateByContent(working: WorkingCopy, path: ByteString): StatusKind {
  const parent = working.p1();
  try {
    return !parent.has(path) || working.differsFrom(parent, path) ? "modified" : "clean";
  } catch (error) {
    if (error instanceof SystemError) return "deleted";
    throw error;
  }
}

export function dirstateStatus(working: WorkingCopy, options: StatusOptions): Status {
  const { dirstate } = working;
  const matcher = options.matcher ?? MATCH_ALL;
  const status = emptyStatus();
  const record = (kind: StatusKind, path: ByteString): void => {
    const optional = kind === "clean" || kind === "unknown" || kind === "ignored";
    if (!optional || options[kind]) status[kind].push(path);
  };
  const unsure = new Map<ByteString, FileStatus>();
  for (const [path, stat] of walkWorkingDirectory(working, matcher, options)) {
    const entry = dirstate.get(path);
    if (entry === undefined) {
      const mayBeIgnored = options.ignored || matcher.isNamed(path);
      record(mayBeIgnored && dirstate.isIgnored(path) ? "ignored" : "unknown", path);
      continue;
    }
    const kind = stateByStat(entry, stat, dirstate.copies.has(path));
    if (kind === undefined) unsure.set(path, stat!);
    else record(kind, path);
  }
  if (unsure.size === 0) return sortStatus(status);

  // Read before any content: a file written after this moment has an mtime that is not older.
  const now = working.disk.currentTime();
  for (const [path, stat] of unsure) {
    const kind = stateByContent(working, path);
    record(kind, path);
    if (kind !== "clean" || now === undefined || !isSettled(stat, now)) unsure.delete(path);
  }
  if (unsure.size > 0) dirstate.rememberClean(unsure, now!);
  return sortStatus(status);
}

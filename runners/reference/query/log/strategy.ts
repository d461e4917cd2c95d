import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Rev } from "../../formats/node.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import type { Matcher } from "../../text/patterns/matcher.ts";
import { snapshotAt } from "../display/facts.ts";
import type { WalkRequest } from "./walk.ts";

/**
 * Whether the file list of every changeset has to be read, as it does for patterns, directories
 * and removals. Otherwise the histories of the named files say which changesets matter.
 */
export function needsChangelogScan(
  repo: Repository,
  matcher: Matcher,
  { follow, removed }: WalkRequest,
  starts: readonly Rev[] | undefined,
): boolean {
  if (matcher.kind === "always") return false;
  if (matcher.kind === "patterns" || removed) return true;
  const others = matcher.files.filter((path) => {
    if (!follow) return !hasHistory(repo, path);
    return starts ? isDirectoryIn(repo, starts, path) : isUntracked(repo, path);
  });
  return others.length > 0 && matcher.files.some((path) => isInStore(repo, path));
}

function hasHistory(repo: Repository, path: ByteString): boolean {
  return path !== "" && repo.filelog(path).length > 0;
}

/** Whether any file in history is `path` or lies below it. */
function isInStore(repo: Repository, path: ByteString): boolean {
  if (path === "" || hasHistory(repo, path)) return true;
  const { store } = repo;
  const names = store.hasFncache ? store.fncache() : store.dataFiles().map(({ name }) => name);
  return Iterator.from(names).some((name) => name.startsWith(`data/${path}/`));
}

function hasDirectory(snapshot: Snapshot, path: ByteString): boolean {
  return path === "" || snapshot.paths().some((file) => file.startsWith(`${path}/`));
}

function refusal(what: string, path: ByteString): Abort {
  return new Abort(`cannot follow ${what}: "${path}"`, { kind: "state" });
}

function isDirectoryIn(repo: Repository, revs: readonly Rev[], path: ByteString): boolean {
  let isFile = false;
  for (const rev of revs) {
    const snapshot = snapshotAt(repo, rev);
    if (snapshot.has(path)) isFile = true;
    else if (hasDirectory(snapshot, path)) return true;
  }
  if (!isFile) throw refusal("file not in any of the specified revisions", path);
  return false;
}

function isUntracked(repo: Repository, path: ByteString): boolean {
  const working = workingCopy(repo);
  if (working.has(path)) {
    if (!hasHistory(repo, path)) throw refusal("nonexistent file", path);
    return false;
  }
  if (path !== "" && !working.disk.exists(path)) throw refusal("file not in parent revision", path);
  return true;
}

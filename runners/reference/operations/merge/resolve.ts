/** Marks the conflicts of a merge in progress, or merges their files again. */
import { type ByteString, toByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { MergeState } from "../../repository/merge_state.ts";
import type { Repository } from "../../repository/repository.ts";
import { isMerging } from "../../repository/unfinished.ts";
import { pathDisplay } from "../../repository/working/display_path.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { rename } from "../../system/files.ts";
import { hasConflictMarkers } from "../../text/merge3.ts";
import { backupPath } from "../files/backup_path.ts";
import { recordFates } from "./record.ts";
import { Resolver } from "./resolver.ts";

/** Applies `commands.resolve.mark-check`. Files that the user picked out only get the warning. */
export function checkForMarkers(
  repo: Repository,
  state: MergeState,
  paths: readonly ByteString[],
  picked: boolean,
): void {
  const policy = repo.ui.config.get("commands", "resolve.mark-check");
  if (policy !== "warn" && policy !== "abort") return;
  const { disk } = workingCopy(repo);
  const marked = paths.filter((path) =>
    state.status(path) === "u" && disk.exists(path) &&
    hasConflictMarkers(toByteString(disk.read(path)))
  );
  if (marked.length === 0) return;
  repo.ui.warn("warning: the following files still have conflict markers:\n");
  for (const path of marked) repo.ui.warn(`  ${pathDisplay(repo)(path)}\n`);
  if (policy === "abort" && !picked) {
    throw new Abort("conflict markers detected", {
      kind: "state",
      hint: "use --all to mark anyway",
    });
  }
}

/** What the file held, perhaps the user's own attempt, ends up as its backup. */
function mergeAgain(repo: Repository, resolver: Resolver, path: ByteString): boolean {
  const { disk } = workingCopy(repo);
  const attempt = disk.exists(path) ? `${path}.resolve` : undefined;
  if (attempt) disk.write(attempt, disk.read(path), disk.flags(path));
  try {
    const resolved = resolver.resolve(path);
    if (attempt) rename(disk.absolute(attempt), backupPath(repo, path));
    return resolved;
  } finally {
    resolver.state.save();
  }
}

/** Merges the unresolved ones among `paths` from the start. Returns whether all went well. */
export function remerge(
  repo: Repository,
  state: MergeState,
  paths: readonly ByteString[],
  tool: ByteString,
): boolean {
  const resolver = new Resolver(repo, state, tool);
  let succeeded = true;
  try {
    for (const path of paths) {
      const { kind, resolved } = state.conflict(path)!;
      if (kind === "content") succeeded = mergeAgain(repo, resolver, path) && succeeded;
      else if (!resolved) {
        repo.ui.warn(`${pathDisplay(repo)(path)}: path conflict must be resolved manually\n`);
      }
    }
  } finally {
    recordFates(repo, resolver, isMerging(repo));
  }
  return succeeded;
}

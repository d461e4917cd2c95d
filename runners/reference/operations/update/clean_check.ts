import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Repository } from "../../repository/repository.ts";
import { isMerging } from "../../repository/unfinished.ts";
import type { Status } from "../../repository/working/status.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";

/** Whether any tracked file is modified, added, removed or missing. */
export function hasChanges({ modified, added, removed, deleted }: Status): boolean {
  return modified.length + added.length + removed.length + deleted.length > 0;
}

/** Refuses uncommitted changes and, unless `merge` is false, an uncommitted merge. */
export function requireCleanWorkingCopy(
  repo: Repository,
  { hint, merge = true }: { hint?: ByteString; merge?: boolean } = {},
): void {
  if (merge && isMerging(repo)) {
    throw new Abort("outstanding uncommitted merge", { kind: "state", hint });
  }
  if (hasChanges(workingCopy(repo).status())) {
    throw new Abort("uncommitted changes", { kind: "state", hint });
  }
}

import type { ByteString } from "../../formats/bytes.ts";
import type { Repository } from "../../repository/repository.ts";
import { pathDisplay } from "../../repository/working/display_path.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import type { Matcher } from "../../text/patterns/matcher.ts";
import { untrackFiles } from "./track.ts";

export interface RemoveOptions {
  /** Records files that are gone already, and deletes none. */
  readonly after?: boolean;
  /** Takes modified and newly added files too; the added ones stay on disk. */
  readonly force?: boolean;
  readonly dryRun?: boolean;
}

/** Deletes and untracks the matching files, under the working lock. False if any was kept. */
export function removeFiles(repo: Repository, matcher: Matcher, options: RemoveOptions): boolean {
  const { ui } = repo;
  const { after, force, dryRun } = options;
  const working = workingCopy(repo);
  const { dirstate, disk } = working;
  const display = pathDisplay(repo, true);
  const { modified, added, deleted, clean } = working.status({ matcher, clean: true });

  const refusals: ByteString[] = [];
  let succeeded = true;
  const keep = (paths: readonly ByteString[], reason: ByteString, tell = true): void => {
    for (const path of paths) {
      succeeded = false;
      if (tell) refusals.push(`not removing ${display(path)}: ${reason}\n`);
    }
  };
  for (const path of matcher.files) {
    if (path === "" || dirstate.get(path) || dirstate.hasTrackedDirectory(path)) continue;
    const kind = disk.stat(path)?.kind;
    keep(
      [path],
      kind === "directory" ? "no tracked files" : "file is untracked",
      kind !== undefined,
    );
  }
  const present = [...modified, ...added, ...clean];
  if (!force && after) {
    for (const path of present) {
      keep([path], "file still exists", ui.verbose || matcher.isNamed(path));
    }
  } else if (!force) {
    keep(modified, "file is modified (use -f to force removal)");
    keep(added, "file has been marked for add (use 'hg forget' to undo add)");
  }

  const paths = [...deleted, ...force ? present : after ? [] : clean].sort();
  for (const path of paths) {
    if (ui.verbose || !matcher.isNamed(path)) {
      ui.status(`removing ${display(path)}\n`, "ui.addremove.removed");
    }
  }
  if (!dryRun) {
    const neverCommitted = new Set(added);
    for (const path of after ? [] : paths) if (!neverCommitted.has(path)) disk.remove(path);
    untrackFiles(repo, paths);
  }
  ui.warn(refusals.join(""));
  return succeeded;
}

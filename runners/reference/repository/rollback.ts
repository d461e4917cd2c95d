import type { ByteString } from "../formats/bytes.ts";
import { DEFAULT_BRANCH } from "../formats/changeset.ts";
import { Abort } from "../formats/errors.ts";
import { NULL_NODE } from "../formats/node.ts";
import { parseInteger, splitLines, trim } from "../formats/strings.ts";
import { writeBranchCache } from "./branch_cache.ts";
import { refuseAbandonedJournal } from "./journal.ts";
import { clearMergeState } from "./merge_state.ts";
import { undoTransaction } from "./recover.ts";
import type { Repository } from "./repository.ts";
import { restoreDirstateData } from "./working/dirstate_files.ts";

export interface RollbackOptions {
  readonly dryRun?: boolean;
  /** Undoes a commit even if the working directory has moved away from it. */
  readonly force?: boolean;
}

/** Undoes the last transaction, and says whether there was one to undo. */
export function rollBack(repo: Repository, options: RollbackOptions = {}): boolean {
  return repo.withWorkingLock(() =>
    repo.withLock(() => {
      if (!repo.store.exists("undo")) {
        repo.ui.warn("no rollback information available\n");
        return false;
      }
      refuseAbandonedJournal(repo.store);
      const { name, announcement } = lastTransaction(repo);
      const atTip = repo.workingParents()[0] === repo.changelog.node(repo.tipRev);
      if (name === "commit" && !atTip && !options.force) {
        throw new Abort("rollback of last commit while not checked out may lose data", {
          hint: "use -f to force",
        });
      }
      repo.ui.status(announcement);
      if (options.dryRun) return true;
      undo(repo);
      writeBranchCache(repo);
      return true;
    })
  );
}

/** `undo.desc` has lines for the earlier number of changesets, a name, and perhaps a source. */
function lastTransaction(repo: Repository): { name?: ByteString; announcement: ByteString } {
  const [count = "", name, detail] = splitLines(repo.hg.readText("undo.desc") ?? "");
  const length = parseInteger(count);
  if (length === undefined || name === undefined) {
    return { announcement: "rolling back unknown transaction\n" };
  }
  const what = detail && repo.ui.verbose ? `${name}: ${detail}` : name;
  return {
    name,
    announcement: `repository tip rolled back to revision ${length - 1} (undo ${what})\n`,
  };
}

function undo(repo: Repository): void {
  const { hg, store, ui } = repo;
  const parents = repo.workingParents();
  const dirstate = hg.read("dirstate");
  undoTransaction(repo, "undo");
  const saved = [[repo.bookmarks.directory, "bookmarks"], [store, "phaseroots"]] as const;
  for (const [directory, name] of saved) {
    if (directory.exists(`undo.${name}`)) directory.rename(`undo.${name}`, name);
  }
  if (parents.every((node) => repo.changelog.has(node))) {
    // What was done in the working directory since then is no part of the transaction.
    if (dirstate !== undefined) hg.write("dirstate", dirstate);
    return repo.invalidate();
  }
  if (hg.exists("undo.dirstate")) hg.rename("undo.dirstate", "dirstate");
  restoreDirstateData(repo);
  const branch = hg.readText("undo.branch");
  if (branch !== undefined) hg.write("branch", `${branch}\n`);
  else {
    const current = ui.encoding.toLocal(trim(hg.readText("branch") ?? "") || DEFAULT_BRANCH);
    ui.warn(`named branch could not be reset: current branch is still '${current}'\n`);
  }
  clearMergeState(repo);
  repo.invalidate();
  const [p1, p2] = repo.workingParents();
  const rev = (node: string) => repo.changelog.findRev(node) ?? -1;
  const base = p2 === NULL_NODE ? `revision ${rev(p1)}` : `revisions ${rev(p1)} and ${rev(p2)}`;
  ui.status(`working directory now based on ${base}\n`);
}

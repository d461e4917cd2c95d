import { discardBranchAndTagCaches } from "./caches.ts";
import { type JournalName, replayJournal } from "./journal.ts";
import type { Repository } from "./repository.ts";

/** Undoes the transaction that a journal describes. Needs the store lock. */
export function undoTransaction(repo: Repository, journal: JournalName): void {
  discardBranchAndTagCaches(repo);
  replayJournal(repo, journal, (message) => repo.ui.warn(message));
  repo.invalidate();
}

/** Undoes an interrupted transaction, and says whether there was one. */
export function recoverRepository(repo: Repository): boolean {
  return repo.withLock(() => {
    if (!repo.store.exists("journal")) {
      repo.ui.warn("no interrupted transaction available\n");
      return false;
    }
    repo.ui.status("rolling back interrupted transaction\n");
    undoTransaction(repo, "journal");
    return true;
  });
}

/** An update as the user asks for it: the destination, the files, then the active bookmark. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Node, Rev } from "../../formats/node.ts";
import { advanceActiveBookmark } from "../../repository/bookmark_moves.ts";
import type { Repository } from "../../repository/repository.ts";
import { type CheckoutOptions, UPDATE_CHECKS, updateTo } from "./checkout.ts";
import {
  reportOtherDestinations,
  type UpdateDestination,
  updateDestination,
} from "./destination.ts";

export interface UpdateOptions extends Omit<CheckoutOptions, "stats"> {
  readonly rev?: Rev;
  /** The name that the user gave for `rev`, in stored form: a bookmark to activate, or else any other name. */
  readonly bookmark?: ByteString;
}

function leaveBookmark(repo: Repository): void {
  const { active } = repo.bookmarks;
  if (active !== undefined) {
    repo.ui.status(`(leaving bookmark ${repo.ui.encoding.toLocal(active)})\n`);
  }
  repo.bookmarks.deactivate();
}

function bringBookmarkAlong(repo: Repository, from: Node): void {
  const [current] = repo.workingParents();
  if (current === from) return;
  if (repo.transact("bookmark", (tr) => advanceActiveBookmark(repo, tr, [from], current))) {
    repo.ui.status(`updating bookmark ${repo.ui.encoding.toLocal(repo.bookmarks.active!)}\n`);
  } else leaveBookmark(repo);
}

function switchBookmark(repo: Repository, name: ByteString): void {
  if (!repo.bookmarks.has(name)) return leaveBookmark(repo);
  if (name !== repo.bookmarks.active) {
    repo.ui.status(`(activating bookmark ${repo.ui.encoding.toLocal(name)})\n`);
  }
  repo.bookmarks.activate(name);
}

/** Returns whether conflicts remain. */
export function updateWorkingCopy(repo: Repository, options: UpdateOptions = {}): boolean {
  const configured = repo.ui.config.get("commands", "update.check");
  const check = options.check ?? UPDATE_CHECKS.find((known) => known === configured);
  return repo.withWorkingLock(() => {
    const { rev, movedFrom, bookmark }: UpdateDestination = options.rev === undefined
      ? updateDestination(repo, options.clean)
      : { rev: options.rev, bookmark: options.bookmark };
    const conflicts = updateTo(repo, rev, { ...options, check }).unresolved > 0;
    if (movedFrom !== undefined && !conflicts) bringBookmarkAlong(repo, movedFrom);
    else if (bookmark) switchBookmark(repo, bookmark);
    if (options.rev === undefined) reportOtherDestinations(repo);
    return conflicts;
  });
}

/** Setting, renaming and deleting bookmarks, with the checks that guard them. Names are UTF-8. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { type Node, shortNode } from "../../formats/node.ts";
import { trim } from "../../formats/strings.ts";
import {
  divergentSettledBy,
  divergentToDelete,
  isValidBookmarkMove,
} from "../../repository/bookmark_moves.ts";
import type { BookmarkChange } from "../../repository/bookmarks.ts";
import { AmbiguousRevision, checkNewLabel, findSymbol } from "../../repository/lookup.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Transaction } from "../../repository/transaction.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";

export interface BookmarkOptions {
  readonly force?: boolean;
  readonly inactive?: boolean;
}

/** A shorter name matches some hash too often for a warning to mean anything. */
const SHORTEST_SUSPECT_NAME = 4;

export function requireBookmark(repo: Repository, name: ByteString): Node {
  const node = repo.bookmarks.get(name);
  if (node !== undefined) return node;
  throw new Abort(`bookmark '${repo.ui.encoding.toLocal(name)}' does not exist`, { kind: "input" });
}

export function deleteBookmarks(
  repo: Repository,
  tr: Transaction,
  names: readonly ByteString[],
): void {
  for (const name of names) requireBookmark(repo, name);
  const { active } = repo.bookmarks;
  if (active !== undefined && names.includes(active)) repo.bookmarks.deactivate();
  repo.bookmarks.apply(tr, names.map((name) => [name, null]));
}

export function renameBookmark(
  repo: Repository,
  tr: Transaction,
  from: ByteString,
  to: ByteString,
  { force, inactive }: BookmarkOptions,
): void {
  const name = validName(to);
  const node = requireBookmark(repo, from);
  if (!force && repo.bookmarks.has(name)) throw alreadyExists(repo, name);
  if (!force) checkUnused(repo, name);
  const wasActive = repo.bookmarks.active === from;
  repo.bookmarks.apply(tr, [[name, node], [from, null]]);
  if (wasActive && !inactive) repo.bookmarks.activate(name);
}

/** Without a `target` they go on the working directory's parent, and the first becomes active. */
export function setBookmarks(
  repo: Repository,
  tr: Transaction,
  given: readonly ByteString[],
  target: Node | undefined,
  { force, inactive }: BookmarkOptions,
): void {
  const { bookmarks } = repo;
  const here = repo.changeset(findSymbol(repo, ".")!).node;
  const node = target ?? here;
  const changes: BookmarkChange[] = [];
  const names = given.map(validName);
  for (const name of names) {
    if (inactive && name === bookmarks.active) {
      bookmarks.deactivate();
      continue;
    }
    if (!force && !bookmarks.has(name)) checkUnused(repo, name);
    else if (!force && !(node === here && bookmarks.get(name) === here)) {
      for (const settled of checkMove(repo, name, node)) changes.push([settled, null]);
    }
    changes.push([name, node]);
  }
  if (changes.length === 0) return;
  bookmarks.apply(tr, changes);
  if (target === undefined && !inactive) bookmarks.activate(names[0]);
  else if (node !== here && names[0] === bookmarks.active) bookmarks.deactivate();
}

function validName(given: ByteString): ByteString {
  const name = trim(given);
  if (name === "") {
    throw new Abort("bookmark names cannot consist entirely of whitespace", { kind: "input" });
  }
  checkNewLabel(name);
  return name;
}

function alreadyExists(repo: Repository, name: ByteString): Abort {
  return new Abort(`bookmark '${repo.ui.encoding.toLocal(name)}' already exists (use -f to force)`);
}

/** A bookmark may move forward, or onto a divergent form of itself. Returns the forms that go. */
function checkMove(repo: Repository, name: ByteString, node: Node): ByteString[] {
  const current = repo.bookmarks.get(name)!;
  const rev = repo.changelog.rev(node);
  if (isValidBookmarkMove(repo, repo.changelog.rev(current), rev)) {
    const shown = repo.ui.encoding.toLocal(name);
    repo.ui.status(`moving bookmark '${shown}' forward from ${shortNode(current)}\n`);
    return divergentSettledBy(repo, name, rev);
  }
  const stem = name.split("@")[0];
  if (!repo.bookmarks.namesAt(node).some((other) => other.split("@")[0] === stem)) {
    throw alreadyExists(repo, name);
  }
  return divergentToDelete(repo, [node], name);
}

function checkUnused(repo: Repository, name: ByteString): void {
  if (repo.branches.has(name) || name === workingCopy(repo).dirstate.branch) {
    throw new Abort("a bookmark cannot have the name of an existing branch");
  }
  const shown = repo.ui.encoding.toLocal(name);
  if (name.length < SHORTEST_SUSPECT_NAME || !namesOneRevision(repo, shown)) return;
  repo.ui.warn(
    `bookmark ${shown} matches a changeset hash\n` +
      "(did you leave a -r out of an 'hg bookmark' command?)\n",
  );
}

function namesOneRevision(repo: Repository, symbol: ByteString): boolean {
  try {
    return findSymbol(repo, symbol) !== undefined;
  } catch (error) {
    if (error instanceof AmbiguousRevision) return false;
    throw error;
  }
}

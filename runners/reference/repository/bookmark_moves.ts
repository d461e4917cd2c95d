import type { ByteString } from "../formats/bytes.ts";
import type { Node, Rev } from "../formats/node.ts";
import { splitOnce } from "../formats/strings.ts";
import type { BookmarkChange } from "./bookmarks.ts";
import { isAncestor } from "./dag.ts";
import type { Repository } from "./repository.ts";
import type { Transaction } from "./transaction.ts";

/** Whether a bookmark may go from one changeset to another without force. */
export function isValidBookmarkMove(repo: Repository, from: Rev, to: Rev): boolean {
  return from !== to && isAncestor(repo.changelog, from, to);
}

/** `name` and its divergent forms, `name@suffix`. */
function family(repo: Repository, name: ByteString): [ByteString, Node][] {
  const stem = (bookmark: ByteString) => splitOnce(bookmark, "@")[0];
  return repo.bookmarks.entries().filter(([other]) => stem(other) === stem(name));
}

/** The divergent forms of `name` that stand on one of these changesets. */
export function divergentToDelete(
  repo: Repository,
  from: readonly Node[],
  name: ByteString,
): ByteString[] {
  return family(repo, name)
    .filter(([other, node]) => other.includes("@") && other !== "@" && from.includes(node))
    .map(([other]) => other)
    .filter((other) => other !== name);
}

/** The divergent forms of `name` that moving it to `rev` settles, being that or its ancestors. */
export function divergentSettledBy(repo: Repository, name: ByteString, rev: Rev): ByteString[] {
  const { changelog } = repo;
  const reached = bookmarkVariants(repo, name)
    .filter((node) => isAncestor(changelog, changelog.rev(node), rev));
  return divergentToDelete(repo, reached, name);
}

/** What becomes of the bookmarks when the working directory moves from `parents` to `node`. */
function activeBookmarkChanges(
  repo: Repository,
  parents: readonly Node[],
  node: Node,
): BookmarkChange[] {
  const { active } = repo.bookmarks;
  if (active === undefined) return [];
  const deletion = (name: ByteString): BookmarkChange => [name, null];
  const current = repo.bookmarks.get(active)!;
  if (!parents.includes(current)) return divergentToDelete(repo, parents, active).map(deletion);
  const rev = repo.changelog.rev(node);
  const changes = divergentSettledBy(repo, active, rev).map(deletion);
  if (isValidBookmarkMove(repo, repo.changelog.rev(current), rev)) changes.unshift([active, node]);
  return changes;
}

/** Applies `activeBookmarkChanges`, and says whether there were any. */
export function advanceActiveBookmark(
  repo: Repository,
  tr: Transaction,
  parents: readonly Node[],
  node: Node,
): boolean {
  const changes = activeBookmarkChanges(repo, parents, node);
  if (changes.length > 0) repo.bookmarks.apply(tr, changes);
  return changes.length > 0;
}

/** Where the bookmark points, and its divergent variants such as `name@remote`. */
export function bookmarkVariants(repo: Repository, bookmark: ByteString): Node[] {
  return family(repo, bookmark).map(([, node]) => node);
}

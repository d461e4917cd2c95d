import type { ByteString } from "../../formats/bytes.ts";
import type { Node } from "../../formats/node.ts";
import { isAncestor } from "../../repository/dag.ts";
import type { Repository } from "../../repository/repository.ts";
import { isKnown } from "../graph.ts";

export type Bookmarks = ReadonlyMap<ByteString, Node>;

/**
 * How a bookmark at the sending side stands to its namesake at the receiving side. `changed`
 * means that they differ and we lack a changeset to say more.
 */
export type Relation =
  | "added"
  | "deleted"
  | "same"
  | "advanced"
  | "behind"
  | "diverged"
  | "changed";

export interface BookmarkDifference {
  readonly name: ByteString;
  readonly relation: Relation;
  readonly sender: Node | undefined;
  readonly receiver: Node | undefined;
}

/** Whether a name is one that a pull gave to a diverged bookmark, as in `feature@default`. */
export function isDivergentName(name: ByteString): boolean {
  return name.includes("@") && !name.endsWith("@");
}

export function localBookmarks(repo: Repository): Bookmarks {
  return new Map(repo.bookmarks.entries());
}

/** The bookmarks that peers get to see. */
export function sharedBookmarks(repo: Repository): Bookmarks {
  return new Map(
    repo.bookmarks.entries().filter(([name, node]) =>
      isKnown(repo, node) && !isDivergentName(name)
    ),
  );
}

function relate(repo: Repository, sender: Node | undefined, receiver: Node | undefined): Relation {
  if (sender === undefined) return "deleted";
  if (receiver === undefined) return "added";
  if (sender === receiver) return "same";
  if (!isKnown(repo, sender) || !isKnown(repo, receiver)) return "changed";
  const { changelog } = repo;
  const [sent, held] = [changelog.rev(sender), changelog.rev(receiver)];
  const [older, newer] = sent < held ? [sent, held] : [held, sent];
  if (older >= 0 && !isAncestor(changelog, older, newer)) return "diverged";
  return sent === newer ? "advanced" : "behind";
}

/** Every bookmark of either side, sorted by name. */
export function compareBookmarks(
  repo: Repository,
  sending: Bookmarks,
  receiving: Bookmarks,
): BookmarkDifference[] {
  return [...new Set([...sending.keys(), ...receiving.keys()])].sort().map((name) => {
    const [sender, receiver] = [sending.get(name), receiving.get(name)];
    return { name, sender, receiver, relation: relate(repo, sender, receiver) };
  });
}

/** Decides which bookmarks a push sets on the peer. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Node } from "../../formats/node.ts";
import { AncestorSet } from "../../repository/dag.ts";
import type { Repository } from "../../repository/repository.ts";
import { knownRevs } from "../graph.ts";
import type { KeyUpdate } from "../pushkey.ts";
import {
  type BookmarkDifference,
  type Bookmarks,
  compareBookmarks,
  isDivergentName,
  localBookmarks,
} from "./compare.ts";

export interface BookmarkExport {
  readonly changes: readonly BookmarkDifference[];
  /** Whether a bookmark that the user named cannot be pushed. */
  readonly refused: boolean;
}

/**
 * A bookmark goes unasked only if it moves forward to a changeset that is pushed; `requested`
 * ones are also created, moved anywhere, or deleted.
 */
export function bookmarksToExport(
  repo: Repository,
  remote: Bookmarks,
  requested: readonly ByteString[],
  pushedHeads: readonly Node[] | undefined,
): BookmarkExport {
  const names = new Set(requested);
  const pushed = pushedHeads && new AncestorSet(repo.changelog, knownRevs(repo, pushedHeads));
  const differences = compareBookmarks(repo, localBookmarks(repo), remote);
  const problems: ByteString[] = [];
  const changes = differences.filter(({ name, relation, sender }) => {
    const named = names.delete(name);
    if (relation === "advanced") return pushed?.has(repo.changelog.rev(sender!)) ?? true;
    if (!named || relation === "same") return false;
    if (relation !== "added" || !isDivergentName(name)) return true;
    problems.push(`cannot push divergent bookmark ${name}!\n`);
    return false;
  });
  const [unknown] = [...names].sort();
  if (unknown !== undefined) {
    problems.push(`bookmark ${unknown} does not exist on the local or remote repository!\n`);
  }
  for (const problem of problems) repo.ui.warn(repo.ui.encoding.toLocal(problem));
  return { changes, refused: problems.length > 0 };
}

/** What a push says of a change: `exporting bookmark NAME`, for one. */
export function describeExport({ ui }: Repository, change: BookmarkDifference): ByteString {
  const { relation } = change;
  const name = ui.encoding.toLocal(change.name);
  if (relation === "deleted") return `deleting remote bookmark ${name}`;
  return `${relation === "added" ? "exporting" : "updating"} bookmark ${name}`;
}

export function bookmarkKeyUpdate({ name, sender, receiver }: BookmarkDifference): KeyUpdate {
  return { namespace: "bookmarks", key: name, old: receiver ?? "", new: sender ?? "" };
}

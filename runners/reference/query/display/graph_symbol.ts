import type { ByteString } from "../../formats/bytes.ts";
import { type Node, NULL_NODE } from "../../formats/node.ts";
import { readMergeState } from "../../repository/merge_state.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";

/**
 * The characters that stand for changesets in a graph: `@` for a parent of the working directory,
 * `%` for another side of an unresolved merge, `_` for a closed head and `o` for the rest.
 */
export function graphSymbols(repo: Repository): (changeset: Snapshot) => ByteString {
  const marked = new Map<Node | undefined, ByteString>();
  const merge = readMergeState(repo);
  if (merge.unresolved().length > 0) marked.set(merge.local, "%").set(merge.other, "%");
  const [first, second] = repo.workingParents();
  marked.set(first, "@");
  if (second !== NULL_NODE) marked.set(second, "@");
  return (changeset) => marked.get(changeset.node) ?? (changeset.extra.has("close") ? "_" : "o");
}

/** Revisions as commands take them from the user. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { type Rev, WORKING_REV } from "../../formats/node.ts";
import { escapeBytes } from "../../formats/strings.ts";
import { lookupSymbol } from "../../repository/lookup.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { parseRevset } from "../../text/revset/parse.ts";
import { snapshotAt } from "./call.ts";
import { evaluateTree, revsetStages } from "./evaluate.ts";

export { snapshotAt };

/** The union of the revsets, in their order. */
export function selectRevs(repo: Repository, specs: readonly ByteString[]): Rev[] {
  const trees = specs.map((spec) => revsetStages(repo, spec).concatenated);
  return [...new Set(trees.flatMap((tree) => evaluateTree(repo, tree)))];
}

/** The last revision of a revset; an empty `spec` means `fallback`. */
export function selectOne(repo: Repository, spec: ByteString | undefined, fallback = "."): Rev {
  if (!spec) return lookupSymbol(repo, fallback);
  const rev = selectRevs(repo, [spec]).at(-1);
  if (rev === undefined) throw new Abort("empty revision set", { kind: "input" });
  return rev;
}

/** Like `selectOne`; a null `fallback` is the working copy. */
export function selectSnapshot(
  repo: Repository,
  spec: ByteString | undefined,
  fallback: ByteString | null = ".",
): Snapshot {
  const rev = !spec && fallback === null ? WORKING_REV : selectOne(repo, spec, fallback ?? ".");
  return snapshotAt(repo, rev);
}

/** The two sides of a comparison. One revision, unless written as a range, faces the working copy. */
export function selectPair(repo: Repository, specs: readonly ByteString[]): [Rev, Rev] {
  if (specs.length === 0) return [lookupSymbol(repo, "."), WORKING_REV];
  const revs = selectRevs(repo, specs);
  if (revs.length === 0) throw new Abort("empty revision range", { kind: "input" });
  if (revs.length > 1) return [revs[0], revs.at(-1)!];
  if (specs.length > 1 && specs.some((spec) => selectRevs(repo, [spec]).length === 0)) {
    throw new Abort("empty revision on one side of range", { kind: "input" });
  }
  const isRange = specs.length > 1 ||
    (specs[0].includes(":") && parseRevset(specs[0]).type.startsWith("range"));
  return [revs[0], isRange ? revs[0] : WORKING_REV];
}

/** Text as a string in a revset. */
export function quoteRevset(text: ByteString): ByteString {
  return `'${escapeBytes(text)}'`;
}

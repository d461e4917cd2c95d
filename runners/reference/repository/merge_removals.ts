import type { ByteString } from "../formats/bytes.ts";
import type { Manifest } from "../formats/manifest.ts";
import type { Changeset } from "./changeset.ts";
import { commonAncestorHeads } from "./dag.ts";

/**
 * Tells, for a path that a child of these parents lacks, whether the child had no say in that:
 * neither parent has it, or one removed it and the other left it as it was.
 */
export function inheritedRemovals(p1: Changeset, p2: Changeset): (path: ByteString) => boolean {
  const { repo } = p1;
  let ancestors: Manifest[] | undefined;
  return (path) => {
    const entries = [p1, p2].flatMap((parent) => parent.manifest.get(path) ?? []);
    if (entries.length !== 1) return entries.length === 0;
    ancestors ??= commonAncestorHeads(repo.changelog, [p1.rev, p2.rev])
      .map((rev) => repo.changeset(rev).manifest);
    return ancestors.length > 0 && ancestors.every((manifest) => {
      const old = manifest.get(path);
      return old?.node === entries[0].node && old.flag === entries[0].flag;
    });
  };
}

/**
 * Where a file map confines the source to a directory, the rest of the destination comes from
 * elsewhere. The source knows nothing of those files, so a merge has to merge them here.
 */
import { type ByteString, equalBytes } from "../../../formats/bytes.ts";
import { Abort } from "../../../formats/errors.ts";
import { decideSteps } from "../../../operations/merge/decide.ts";
import { noRenames } from "../../../operations/merge/renames.ts";
import { Tree } from "../../../operations/merge/tree.ts";
import type { Changeset } from "../../../repository/changeset.ts";
import type { FileMap } from "../maps/file_map.ts";

/** The foreign paths for which the second parent's version, or its lack of one, wins. */
export function foreignFilesToTake(p1: Changeset, p2: Changeset, fileMap: FileMap): ByteString[] {
  const ancestor = p1.ancestor(p2);
  const [local, other, base] = [p1, p2, ancestor].map(Tree.of);
  const foreign = local.differences(other).filter((path) => !fileMap.isTarget(path));
  const situation = { local, other, base, renames: noRenames(), otherWinsDeletions: false };
  const isUnedited = (side: Changeset, path: ByteString): boolean =>
    equalBytes(side.data(path), ancestor.data(path));
  return [...decideSteps(situation, foreign).steps].flatMap(([path, { kind }]) => {
    if (kind === "keep" || kind === "keepNew" || kind === "keepAbsent") return [];
    if (kind === "deletedChanged" && isUnedited(p2, path)) return [];
    if (kind === "changedDeleted" && isUnedited(p1, path)) return [path];
    if (kind !== "merge" && kind !== "changedDeleted" && kind !== "deletedChanged") return [path];
    throw new Abort(
      "unable to convert merge commit since target parents do not merge cleanly " +
        `(file ${path}, parents ${p1.short} and ${p2.short})`,
    );
  });
}

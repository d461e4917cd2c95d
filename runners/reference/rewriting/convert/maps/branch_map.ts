/** Lines of `source branch` and, after the last space, its new name. */
import type { ByteString } from "../../../formats/bytes.ts";
import { DEFAULT_BRANCH } from "../../../formats/changeset.ts";
import type { Ui } from "../../../system/ui.ts";
import { mapLines, readMapText, requireUtf8, splitPair } from "./map_text.ts";

export type BranchMap = ReadonlyMap<ByteString, ByteString>;

export function readBranchMap(ui: Ui, name: ByteString): BranchMap {
  const lines = mapLines(readMapText(ui, name), name);
  lines.forEach(requireUtf8);
  return new Map(lines.map(splitPair));
}

/** A commit without a branch answers to `default`, and to the older spelling `None`. */
export function mapBranch(map: BranchMap, branch: ByteString | undefined): ByteString | undefined {
  return branch ? map.get(branch) ?? branch : map.get(DEFAULT_BRANCH) ?? map.get("None");
}

/** Lines of `child parent` or `child parent,parent`, which replace a revision's parents. */
import type { ByteString } from "../../../formats/bytes.ts";
import { Abort } from "../../../formats/errors.ts";
import { isNode } from "../../../formats/node.ts";
import { exists } from "../../../system/files.ts";
import type { Ui } from "../../../system/ui.ts";
import type { SourceId } from "../source.ts";
import { mapLines, readMapText } from "./map_text.ts";

/** A parent is a revision of the source or of the destination. */
export type SpliceMap = ReadonlyMap<SourceId, readonly string[]>;

export function readSpliceMap(ui: Ui, name: ByteString): SpliceMap {
  if (!exists(ui.resolve(name))) {
    throw new Abort(`splicemap file not found or error reading ${name}:`);
  }
  const splices = new Map<SourceId, string[]>();
  for (const { text, place } of mapLines(readMapText(ui, name), name)) {
    const words = text.replace(/#.*/s, "").match(/[^ \t,]+/g) ?? [];
    if (words.length < 2 || words.length > 3) {
      throw new Abort(`syntax error in ${place}: child parent1[,parent2] expected`);
    }
    const [child, ...parents] = words.map((word) => {
      const id = word.replace(/^(["'])(.*)\1$/, "$2").toLowerCase();
      if (isNode(id)) return id;
      throw new Abort(`splicemap entry ${word} is not a valid revision identifier`);
    });
    splices.set(child, [...new Set(parents)]);
  }
  return splices;
}

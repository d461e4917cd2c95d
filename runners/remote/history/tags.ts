import { type ByteString, toByteString } from "../../reference/formats/bytes.ts";
import type { Node } from "../../reference/formats/node.ts";
import { parseTagFile } from "../../reference/formats/tag_file.ts";
import type { History } from "./history.ts";
import { fileLog, manifestLog, type Store } from "./store.ts";

const TAG_LOG = fileLog(".hgtags");

/** The revision of .hgtags in a changeset, if it has the file. */
export function tagFileNode(changeset: Node, history: History, store: Store): Node | undefined {
  const manifest = toByteString(store.text(manifestLog(), history.get(changeset).manifest));
  return /(?:^|\n)\.hgtags\0([0-9a-f]{40})/.exec(manifest)?.[1];
}

/**
 * The names in the .hgtags of the heads. A name has a node only where no rule of precedence is
 * needed: it was never moved or removed, and its changeset is in the history.
 */
export function tagsIn(history: History, store: Store): Map<ByteString, Node | undefined> {
  const tags = new Map<ByteString, Node | undefined>();
  if (!history.whole || !store.logs.has(TAG_LOG)) return tags;
  const heads = history.heads.filter((head) => history.has(head));
  for (const file of new Set(heads.flatMap((head) => tagFileNode(head, history, store) ?? []))) {
    for (const [name, [node, ...later]] of parseTagFile(toByteString(store.text(TAG_LOG, file)))) {
      const isPlain = history.has(node) && later.length === 0 &&
        (!tags.has(name) || tags.get(name) === node);
      tags.set(name, isPlain ? node : undefined);
    }
  }
  return tags;
}

import type { ByteString } from "./bytes.ts";
import type { Node } from "./node.ts";
import { splitLines, splitOnce, trim } from "./strings.ts";

/** Every node that each tag was given, the current one last. The null node removes a tag. */
export type TagHistories = Map<ByteString, Node[]>;

/** Reads lines of `node name`, skipping those that are neither. */
export function parseTagFile(
  text: ByteString,
  onBadLine: (line: number, cause: ByteString) => void = () => {},
): TagHistories {
  const tags: TagHistories = new Map();
  for (const [index, line] of splitLines(text).entries()) {
    if (line === "") continue;
    const [node, name] = splitOnce(line, " ");
    if (name === undefined) onBadLine(index + 1, "cannot parse entry");
    else if (!/^([0-9a-f]{2})*$/i.test(node)) {
      onBadLine(index + 1, `node '${node}' is not well formed`);
    } else if (tags.has(trim(name))) tags.get(trim(name))!.push(node.toLowerCase());
    else tags.set(trim(name), [node.toLowerCase()]);
  }
  return tags;
}

import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { isNode, type Node } from "../../formats/node.ts";
import { lowerAscii } from "../../formats/strings.ts";

/** The debug commands pass nodes to a peer unresolved, so only full ones will do. */
export function fullNodes(texts: readonly ByteString[]): Node[] {
  return texts.map((text) => {
    if (isNode(lowerAscii(text))) return lowerAscii(text);
    throw new Abort(`'${text}' is not a node of 40 hexadecimal digits`, { kind: "input" });
  });
}

import { type Node, NODE_SIZE } from "../node.ts";
import { sha1Hex } from "../sha1.ts";

const parents = new Uint8Array(2 * NODE_SIZE);

/** A revision's node: the SHA-1 of its parents' nodes, the lesser first, and its text. */
export function hashRevision(text: Uint8Array, p1: Node, p2: Node): Node {
  parents.setFromHex(p1 < p2 ? p1 + p2 : p2 + p1);
  return sha1Hex(parents, text);
}

import { fromHex } from "../bytes.ts";
import type { Node } from "../node.ts";
import { sha1Hex } from "../sha1.ts";

/** A revision's node: the SHA-1 of its parents' nodes, the lesser first, and its text. */
export function hashRevision(text: Uint8Array, p1: Node, p2: Node): Node {
  return sha1Hex(fromHex(p1 < p2 ? p1 + p2 : p2 + p1), text);
}

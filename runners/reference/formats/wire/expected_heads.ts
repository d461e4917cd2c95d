/** The `heads` argument of `unbundle`: what the server's heads must still be for a push to apply. */
import { type ByteString, fromHex, toBytes, toHex } from "../bytes.ts";
import type { Node } from "../node.ts";
import { sha1Hex } from "../sha1.ts";

/** The heads that the pusher saw on the server, or `"force"` to push whatever they are now. */
export type ExpectedHeads = readonly Node[] | "force";

// These words stand where nodes would, so they are in hexadecimal too.
const FORCE = toHex(toBytes("force"));
const HASHED = toHex(toBytes("hashed"));

/** A server with `unbundlehash` takes a hash in place of a list that may be long. */
export function encodeExpectedHeads(heads: ExpectedHeads, hashed: boolean): ByteString {
  if (heads === "force") return FORCE;
  return hashed ? `${HASHED} ${sha1Hex(fromHex(heads.toSorted().join("")))}` : heads.join(" ");
}

export function matchesExpectedHeads(argument: ByteString, actual: readonly Node[]): boolean {
  return argument === FORCE ||
    argument === encodeExpectedHeads(actual, argument.startsWith(`${HASHED} `));
}

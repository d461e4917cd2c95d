import { matchClassified } from "../../formats/delta/blocks.ts";
import { classifyLines } from "../../formats/delta/line_classes.ts";

/** The share, from 0 to 1, of both texts' bytes that lie in lines they have in common. */
export function similarity(a: Uint8Array, b: Uint8Array): number {
  if (a.length + b.length === 0) return 1;
  const pair = classifyLines(a, b);
  const { offsets } = pair.b;
  let shared = 0;
  for (const { b1, b2 } of matchClassified(pair)) shared += offsets[b2] - offsets[b1];
  return shared * 2 / (a.length + b.length);
}

import { asBuffer } from "../bytes.ts";
import { matchClassified } from "./blocks.ts";
import { classifyLines } from "./line_classes.ts";

/** Start and end in the old text, then the length of the new bytes: three 32-bit integers. */
const HUNK_HEADER_SIZE = 12;
const COMPARE_STRIDE = 4096;

/** The length in bytes of the whole lines with which both texts begin. */
function sharedHead(a: Uint8Array, b: Uint8Array): number {
  const buffer = asBuffer(a), limit = Math.min(a.length, b.length);
  let at = 0;
  while (
    at + COMPARE_STRIDE <= limit &&
    buffer.compare(b, at, at + COMPARE_STRIDE, at, at + COMPARE_STRIDE) === 0
  ) at += COMPARE_STRIDE;
  while (at < limit && a[at] === b[at]) at++;
  return at === 0 ? 0 : buffer.lastIndexOf(10, at - 1) + 1;
}

/** The delta that turns `old` into `next`. It replaces whole lines, as manifest deltas must. */
export function makeDelta(old: Uint8Array, next: Uint8Array): Uint8Array {
  const head = sharedHead(old, next);
  const pair = classifyLines(old.subarray(head), next.subarray(head));
  const { a, b } = pair;
  const hunks: { start: number; end: number; content: Uint8Array }[] = [];
  let size = 0, aLine = 0, bLine = 0;
  for (const block of matchClassified(pair)) {
    if (block.a1 > aLine || block.b1 > bLine) {
      const content = b.bytes.subarray(b.offsets[bLine], b.offsets[block.b1]);
      hunks.push({ start: head + a.offsets[aLine], end: head + a.offsets[block.a1], content });
      size += HUNK_HEADER_SIZE + content.length;
    }
    aLine = block.a2;
    bLine = block.b2;
  }
  const delta = asBuffer(new Uint8Array(size));
  let at = 0;
  for (const { start, end, content } of hunks) {
    delta.writeUInt32BE(start, at);
    delta.writeUInt32BE(end, at + 4);
    delta.writeUInt32BE(content.length, at + 8);
    delta.set(content, at + HUNK_HEADER_SIZE);
    at += HUNK_HEADER_SIZE + content.length;
  }
  return delta;
}

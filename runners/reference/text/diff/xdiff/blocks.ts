/** The line diff that `experimental.xdiff` selects: few changed lines, placed as git places them. */
import { asBuffer } from "../../../formats/bytes.ts";
import type { Block } from "../../../formats/delta/blocks.ts";
import { classifyLines } from "../../../formats/delta/line_classes.ts";
import { lineOffsets } from "../../../formats/delta/lines.ts";
import { placeChanges } from "./placement.ts";
import { roughRoot, shortestEdit, withoutEqualEnds } from "./shortest_edit.ts";

/** Of the lines with which both texts begin or end, only this many take part. */
const MARGIN = 100;
/** How far to look around a frequent line for lines that have no partner. */
const NEIGHBOURHOOD = 100;
const MAX_FREQUENT = 1024;

type Rarity = "unmatched" | "ordinary" | "frequent";

/** The bytes to leave out at the start and at the end of both texts. */
function sharedEnds(a: Uint8Array, b: Uint8Array): { head: number; tail: number } {
  const limit = Math.min(a.length, b.length);
  let prefix = 0, suffix = 0;
  while (prefix < limit && a[prefix] === b[prefix]) prefix++;
  while (prefix + suffix + 1 < limit && a[a.length - 1 - suffix] === b[b.length - 1 - suffix]) {
    suffix++;
  }
  const lineEnds = (from: number, to: number): number[] => {
    const ends: number[] = [], part = asBuffer(a.subarray(from, to));
    for (let at = part.indexOf(10); at >= 0; at = part.indexOf(10, at + 1)) {
      ends.push(from + at + 1);
    }
    return ends;
  };
  const first = lineEnds(0, prefix), last = lineEnds(a.length - suffix, a.length);
  return {
    head: first.length > MARGIN + 1 ? first[first.length - MARGIN - 1] : 0,
    tail: last.length > MARGIN + 1 ? a.length - last[MARGIN] : 0,
  };
}

/** Whether a frequent line stands among lines without a partner, where matching it is noise. */
function isStray(rarities: readonly Rarity[], line: number): boolean {
  let unmatched = 0, frequent = 2;
  for (const step of [-1, 1]) {
    const before = unmatched;
    for (let distance = 1; distance <= NEIGHBOURHOOD; distance++) {
      const rarity = rarities[line + step * distance];
      if (rarity === "unmatched") unmatched++;
      else if (rarity === "frequent") frequent++;
      else break;
    }
    if (unmatched === before) return false;
  }
  return unmatched > 3 * frequent;
}

/** The lines from `start` to `end` for which it is worth seeking a partner in `other`. */
function candidates(own: Int32Array, start: number, end: number, other: Int32Array): number[] {
  const counts = new Int32Array(own.length + other.length);
  for (const lineClass of other) counts[lineClass]++;
  const many = Math.min(roughRoot(own.length), MAX_FREQUENT);
  const rarities = Array.from(own.subarray(start, end), (lineClass): Rarity => {
    const count = counts[lineClass];
    return count === 0 ? "unmatched" : count < many ? "ordinary" : "frequent";
  });
  return rarities.flatMap((rarity, at) =>
    rarity === "ordinary" || (rarity === "frequent" && !isStray(rarities, at)) ? [start + at] : []
  );
}

function markChanges(a: Int32Array, b: Int32Array): [Uint8Array, Uint8Array] {
  const core = withoutEqualEnds(a, b, { a1: 0, a2: a.length, b1: 0, b2: b.length });
  const aLines = candidates(a, core.a1, core.a2, b), bLines = candidates(b, core.b1, core.b2, a);
  const [aEdit, bEdit] = shortestEdit(
    Int32Array.from(aLines, (line) => a[line]),
    Int32Array.from(bLines, (line) => b[line]),
  );
  const removed = new Uint8Array(a.length).fill(1, core.a1, core.a2);
  const added = new Uint8Array(b.length).fill(1, core.b1, core.b2);
  aLines.forEach((line, at) => removed[line] = aEdit[at]);
  bLines.forEach((line, at) => added[line] = bEdit[at]);
  return [removed, added];
}

/** The runs of equal lines in two texts, in order. The last one ends at the end of both. */
export function xdiffBlocks(aBytes: Uint8Array, bBytes: Uint8Array): Block[] {
  const { head, tail } = sharedEnds(aBytes, bBytes);
  const { a, b } = classifyLines(
    aBytes.subarray(head, aBytes.length - tail),
    bBytes.subarray(head, bBytes.length - tail),
  );
  const [removed, added] = markChanges(a.classes, b.classes);
  placeChanges(a, removed, added);
  placeChanges(b, added, removed);

  const above = lineOffsets(aBytes.subarray(0, head)).length - 1;
  const below = lineOffsets(aBytes.subarray(aBytes.length - tail)).length - 1;
  const blocks: Block[] = [];
  let a1 = 0, b1 = 0;
  for (let i = 0, j = 0; i < removed.length || j < added.length; i++, j++) {
    if (!removed[i] && !added[j]) continue;
    if (above + i > a1) blocks.push({ a1, a2: above + i, b1, b2: above + j });
    while (removed[i]) i++;
    while (added[j]) j++;
    a1 = above + i;
    b1 = above + j;
  }
  blocks.push({ a1, a2: above + removed.length + below, b1, b2: above + added.length + below });
  return blocks;
}

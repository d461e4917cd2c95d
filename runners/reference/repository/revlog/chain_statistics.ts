import { NULL_REV, type Rev } from "../../formats/node.ts";
import type { RevlogIndex } from "../../formats/revlog/index.ts";

/** A gap below this size is cheaper to read than to skip. */
const SMALLEST_SKIPPED_GAP = 65 << 10;
const WANTED_DENSITY = 0.5;

/** The revisions whose chunks make up `rev`, the full text first. */
export function deltaChain(index: RevlogIndex, rev: Rev): Rev[] {
  const chain: Rev[] = [];
  for (let at = rev; at !== NULL_REV; at = index.deltaParent(at)) chain.push(at);
  return chain.reverse();
}

/** How a revision's delta base relates to it. */
export function deltaKind(index: RevlogIndex, rev: Rev, sparse: boolean): string {
  const base = index.base(rev);
  if (base === rev) return "base";
  if (!index.generalDelta) return "prev";
  const parents = [index.p1(rev), index.p2(rev)];
  if (parents.includes(base)) return `p${parents.indexOf(base) + 1}`;
  const skipped = parents.map((parent) => pastEmptyDeltas(index, parent));
  if (skipped.includes(base)) return `skip${skipped.indexOf(base) + 1}`;
  if (sparse && deltaChain(index, rev).slice(1).every((at) => !followsParent(index, at))) {
    return "snap";
  }
  return base === rev - 1 ? "prev" : "other";
}

function pastEmptyDeltas(index: RevlogIndex, rev: Rev): Rev {
  while (index.chunkSize(rev) === 0 && index.deltaParent(rev) !== NULL_REV) {
    rev = index.deltaParent(rev);
  }
  return rev;
}

/** Whether the delta is against a parent, or against what a parent with an empty delta equals. */
export function followsParent(index: RevlogIndex, rev: Rev): boolean {
  return [index.p1(rev), index.p2(rev)]
    .some((parent) => pastEmptyDeltas(index, parent) === index.deltaParent(rev));
}

/** The sizes of the reads that fetch a chain, skipping its widest gaps until it is dense enough. */
export function sparseReads(index: RevlogIndex, chain: readonly Rev[]): number[] {
  const chunks = chain.filter((rev) => index.chunkSize(rev) > 0)
    .map((rev) => ({ start: index.offset(rev), end: index.offset(rev + 1) }));
  if (chunks.length === 0) return [0];
  const wanted = chunks.reduce((sum, { start, end }) => sum + end - start, 0);
  const gaps = chunks.slice(1).map(({ start }, at) => ({ start: chunks[at].end, end: start }))
    .filter(({ start, end }) => end - start > SMALLEST_SKIPPED_GAP)
    .sort((a, b) => (b.end - b.start) - (a.end - a.start));
  const edges = [chunks[0].start, chunks.at(-1)!.end];
  let read = edges[1] - edges[0];
  for (const { start, end } of gaps) {
    if (wanted / read >= WANTED_DENSITY) break;
    edges.push(start, end);
    read -= end - start;
  }
  edges.sort((a, b) => a - b);
  return edges.flatMap((edge, at) => at % 2 === 0 ? [] : [edge - edges[at - 1]]);
}

import type { Rev } from "../../formats/node.ts";

/** A line of history that has been met from its heads down, and not yet joined the output. */
interface Strand {
  revs: Rev[];
  /** The parents that would continue it. */
  readonly awaited: Set<Rev>;
}

/**
 * Orders revisions newest first, keeping each topological branch together. The branch of
 * `first`, or else of the newest revision, runs through; another is put in just before the
 * revision where it forks from that one.
 */
export function branchOrder(
  revs: readonly Rev[],
  parentsOf: (rev: Rev) => readonly Rev[],
  first: readonly Rev[],
): Rev[] {
  const members = new Set(revs);
  const visited = new Set(revs);
  const trunk: Strand = { revs: [], awaited: new Set(first) };
  let others: Strand[] = [];
  const absorb = (into: Strand, strand: Strand): void => {
    for (const rev of strand.revs) into.revs.push(rev);
    for (const rev of strand.awaited) into.awaited.add(rev);
    others = others.filter((other) => other !== strand);
  };
  const ordered: Rev[] = [];
  const emit = (strand: Strand): void => {
    for (const rev of strand.revs.splice(0)) ordered.push(rev);
    if (strand !== trunk) absorb(trunk, strand);
  };
  const oldest = revs.reduce((a, b) => Math.min(a, b), Infinity);
  for (let rev = revs.reduce((a, b) => Math.max(a, b), -Infinity); rev >= oldest; rev--) {
    if (!visited.has(rev)) continue;
    const [strand = { revs: [], awaited: new Set() }, ...joining] = [trunk, ...others]
      .filter(({ awaited }) => awaited.has(rev)) as (Strand | undefined)[];
    if (strand !== trunk && !others.includes(strand)) others.push(strand);
    for (const other of joining) absorb(strand, other!);
    if (members.has(rev)) strand.revs.push(rev);
    strand.awaited.delete(rev);
    for (const parent of parentsOf(rev)) {
      strand.awaited.add(parent);
      visited.add(parent);
    }
    if (trunk.awaited.size === 0) emit(others[0] ?? trunk);
    else if (!strand.awaited.isDisjointFrom(trunk.awaited)) emit(strand);
  }
  return ordered.concat([trunk, ...others].flatMap((strand) => strand.revs));
}

/** Chooses which undecided changesets to ask a peer about. */
import type { Rev } from "../../formats/node.ts";
import type { Dag } from "../../repository/dag.ts";

export interface SampleOptions {
  readonly size: number;
  /** Whether to look up from the roots as well as down from the heads. */
  readonly bothEnds: boolean;
  /** Whether a history with more branches than `size` may have a sample for each. */
  readonly elastic: boolean;
  readonly randomize: boolean;
}

/** At most `size` of `revs`: the first ones, or random ones. */
export function pick(revs: readonly Rev[], size: number, randomize: boolean): Rev[] {
  if (!randomize || revs.length <= size) return revs.slice(0, size);
  const pool = [...revs];
  for (let index = 0; index < size; index++) {
    const other = index + Math.floor(Math.random() * (pool.length - index));
    [pool[index], pool[other]] = [pool[other], pool[index]];
  }
  return pool.slice(0, size);
}

/** For each of the ascending `revs`, the length of its shortest path to a head and to a root. */
function depths(dag: Dag, revs: readonly Rev[]): { fromHeads: Int32Array; fromRoots: Int32Array } {
  const fromHeads = new Int32Array(dag.length);
  const fromRoots = new Int32Array(dag.length);
  const relax = (depth: Int32Array, rev: Rev, neighbour: Rev): void => {
    if (depth[rev] === 0 || depth[neighbour] < depth[rev]) depth[rev] = depth[neighbour] + 1;
  };
  for (const rev of revs) {
    for (const parent of [dag.p1(rev), dag.p2(rev)]) {
      if (fromRoots[parent] > 0) relax(fromRoots, rev, parent);
    }
    fromRoots[rev] ||= 1;
  }
  for (const rev of revs.toReversed()) {
    fromHeads[rev] ||= 1;
    for (const parent of [dag.p1(rev), dag.p2(rev)]) {
      if (fromRoots[parent] > 0) relax(fromHeads, parent, rev);
    }
  }
  return { fromHeads, fromRoots };
}

function isPowerOfTwo(depth: number): boolean {
  return (depth & (depth - 1)) === 0;
}

/**
 * Two histories usually part near an end, so the sample is dense there and thins out
 * exponentially. Any room that is left goes to changesets from anywhere.
 */
export function takeSample(dag: Dag, undecided: readonly Rev[], options: SampleOptions): Rev[] {
  if (undecided.length <= options.size) return [...undecided];
  const { fromHeads, fromRoots } = depths(dag, undecided);
  const isLandmark = (rev: Rev): boolean =>
    isPowerOfTwo(fromHeads[rev]) || (options.bothEnds && isPowerOfTwo(fromRoots[rev]));
  const landmarks = undecided.filter(isLandmark);
  if (!options.bothEnds) {
    return landmarks.sort((a, b) => fromHeads[a] - fromHeads[b]).slice(0, options.size);
  }
  const ends = (depth: Int32Array): number => landmarks.filter((rev) => depth[rev] === 1).length;
  const width = options.elastic ? Math.min(ends(fromHeads), ends(fromRoots)) : 0;
  const size = Math.max(options.size, width);
  const sample = pick(landmarks, size, options.randomize);
  const rest = undecided.filter((rev) => !isLandmark(rev));
  return sample.concat(pick(rest, size - sample.length, options.randomize));
}

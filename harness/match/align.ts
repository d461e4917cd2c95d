import type { Comparison } from "./compare.ts";

/** `kept`: an expected line that matched, or that need not appear. */
export interface AlignedLine {
  readonly kind: "kept" | "missing" | "extra";
  /** Into the output for `extra`, else into the expected lines. */
  readonly index: number;
}

/** Finding the shortest diff takes time that grows with the square of its length. */
const MAX_EDITS = 1500;
/** How far ahead the fallback looks for a line that matches again. */
const LOOKAHEAD = 8;

type Pair = readonly [expected: number, actual: number];

/** Loads the diff library, which a run without failures never needs. */
export async function loadAligner(): Promise<(comparison: Comparison) => AlignedLine[]> {
  const { diffArrays } = await import("diff");

  function shortestDiff({ expected, actual, accepts }: Comparison): Pair[] | undefined {
    const changes = diffArrays([...expected.keys()], [...actual.keys()], {
      comparator: accepts,
      maxEditLength: MAX_EDITS,
    });
    if (!changes) return undefined;
    const pairs: Pair[] = [];
    let left = 0, right = 0;
    for (const { added, removed, count } of changes) {
      if (added) right += count;
      else if (removed) left += count;
      else for (let n = 0; n < count; n++) pairs.push([left++, right++]);
    }
    return pairs;
  }

  return (comparison) => fillGaps(comparison, shortestDiff(comparison) ?? nearbyPairs(comparison));
}

function nearbyPairs({ expected, actual, accepts }: Comparison): Pair[] {
  const pairs: Pair[] = [];
  for (let left = 0, right = 0; left < expected.length && right < actual.length; left++, right++) {
    for (let ahead = 0; ahead <= LOOKAHEAD; ahead++) {
      if (right + ahead < actual.length && accepts(left, right + ahead)) right += ahead;
      else if (left + ahead < expected.length && accepts(left + ahead, right)) left += ahead;
      else continue;
      pairs.push([left, right]);
      break;
    }
  }
  return pairs;
}

function fillGaps({ expected, actual }: Comparison, pairs: readonly Pair[]): AlignedLine[] {
  const lines: AlignedLine[] = [];
  let left = 0, right = 0;
  for (const [nextLeft, nextRight] of [...pairs, [expected.length, actual.length]]) {
    for (; left < nextLeft; left++) {
      lines.push({
        kind: expected[left].presence === "required" ? "missing" : "kept",
        index: left,
      });
    }
    for (; right < nextRight; right++) lines.push({ kind: "extra", index: right });
    if (left < expected.length) lines.push({ kind: "kept", index: left });
    left++;
    right++;
  }
  return lines;
}

/**
 * The line diff: take the longest run of lines that both texts share, then do the same before and
 * after it. Any choice among equally long runs gives a valid diff, but diffs, annotations and
 * merges equal Mercurial's only with its choice, so the rules for ties are part of the contract.
 */
import { type ClassifiedPair, classifyLines } from "./line_classes.ts";

/** Lines `a1` up to `a2` of the first text, and lines `b1` up to `b2` of the second. */
export interface Block {
  a1: number;
  a2: number;
  b1: number;
  b2: number;
}

/** Only this many lines at the end of a region of the first text are searched. */
const SEARCH_WINDOW = 30_000;

/** How often a line may occur in the second text and still be where a search ends a run. */
function anchorLimit(lineCount: number): number {
  return Math.floor(lineCount >= 31_000 ? lineCount / 1000 : 1_000_000 / (lineCount + 1));
}

class RunFinder {
  readonly #a: Int32Array;
  readonly #b: Int32Array;
  /** The lines of b, grouped by class and ascending; class c owns `#groups[c]` up to `[c + 1]`. */
  readonly #occurrences: Int32Array;
  readonly #groups: Int32Array;
  readonly #limit: number;
  /** For each diagonal, the length of the run that ends at its most recently visited anchor. */
  readonly #runs: Int32Array;

  constructor({ a, b, classCount }: ClassifiedPair) {
    this.#a = a.classes;
    const lines = this.#b = b.classes;
    const groups = this.#groups = new Int32Array(classCount + 1);
    for (let j = 0; j < lines.length; j++) groups[lines[j]]++;
    for (let c = 1; c <= classCount; c++) groups[c] += groups[c - 1];
    this.#occurrences = new Int32Array(lines.length);
    for (let j = lines.length - 1; j >= 0; j--) this.#occurrences[--groups[lines[j]]] = j;
    this.#limit = anchorLimit(lines.length);
    this.#runs = new Int32Array(a.classes.length + lines.length);
  }

  #isAnchor(lineClass: number): boolean {
    return this.#groups[lineClass + 1] - this.#groups[lineClass] <= this.#limit;
  }

  /** The index in `#occurrences` of the last line of this class that lies before `end`. */
  #lastBefore(lineClass: number, end: number): number {
    let low = this.#groups[lineClass], high = this.#groups[lineClass + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#occurrences[middle] < end) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  /** The length of the run that ends at the equal lines `i` and `j`, looking `reach` lines back. */
  #measure(i: number, j: number, reach: number): number {
    const a = this.#a, b = this.#b, diagonal = j - i + a.length;
    let length = 1;
    for (; length <= reach && a[i - length] === b[j - length]; length++) {
      if (this.#isAnchor(a[i - length])) return this.#runs[diagonal] += length;
      // Mercurial never grows a run backwards into a frequent first line.
      if (length === i) break;
    }
    return this.#runs[diagonal] = length;
  }

  /** The best run inside a region; it is empty if the search finds none. */
  bestRun(region: Block): Block {
    const { a2, b1, b2 } = region;
    const a = this.#a, b = this.#b, occurrences = this.#occurrences;
    const top = Math.max(region.a1, a2 - SEARCH_WINDOW);
    const aMiddle = (top + a2 - 1) >> 1, bMiddle = (b1 + b2 - 1) >> 1;
    let best = 0, aLast = region.a1 - 1, bLast = b1 - 1;
    for (let i = top; i < a2; i++) {
      if (!this.#isAnchor(a[i])) continue;
      const first = this.#groups[a[i]];
      for (let at = this.#lastBefore(a[i], b2); at >= first && occurrences[at] >= b1; at--) {
        const j = occurrences[at];
        const length = this.#measure(i, j, Math.min(i - top, j - b1));
        if (length < best) continue;
        // Of equally long runs, one nearer the middle of the region wins.
        const wins = length > best ||
          (i === aLast ? bLast > bMiddle || i === top : i <= aMiddle && j > b1);
        if (wins) {
          best = length;
          aLast = i;
          bLast = j;
        }
      }
    }
    const run = { a1: aLast + 1 - best, a2: aLast + 1, b1: bLast + 1 - best, b2: bLast + 1 };
    while (run.a2 < a2 && run.b2 < b2 && a[run.a2] === b[run.b2]) {
      run.a2++;
      run.b2++;
    }
    return run;
  }
}

/** Moves each pure insertion or deletion as far down as it can go. */
function sinkChanges(blocks: readonly Block[], a: Int32Array, b: Int32Array): void {
  for (let index = 1; index < blocks.length; index++) {
    const above = blocks[index - 1], below = blocks[index];
    if (above.a2 !== below.a1 && above.b2 !== below.b1) continue;
    const room = below.a2 - below.a1;
    let shift = 0;
    while (shift < room && a[above.a2 + shift] === b[above.b2 + shift]) shift++;
    above.a2 += shift;
    above.b2 += shift;
    below.a1 += shift;
    below.b1 += shift;
  }
}

/** `matchingBlocks` for texts that are already classified. */
export function matchClassified(pair: ClassifiedPair): Block[] {
  const a = pair.a.classes, b = pair.b.classes;
  const finder = new RunFinder(pair);
  const blocks: Block[] = [];
  const regions: Block[] = [{ a1: 0, a2: a.length, b1: 0, b2: b.length }];
  for (let region = regions.pop(); region; region = regions.pop()) {
    if (region.a1 === region.a2 || region.b1 === region.b2) continue;
    const run = finder.bestRun(region);
    if (run.a1 === run.a2) continue;
    blocks.push(run);
    regions.push(
      { a1: region.a1, a2: run.a1, b1: region.b1, b2: run.b1 },
      { a1: run.a2, a2: region.a2, b1: run.b2, b2: region.b2 },
    );
  }
  blocks.sort((x, y) => x.a1 - y.a1);
  blocks.push({ a1: a.length, a2: a.length, b1: b.length, b2: b.length });
  sinkChanges(blocks, a, b);
  return blocks;
}

/**
 * The runs of equal lines in two texts, in order. The last block is always the empty one at the
 * end of both texts; others may be empty too.
 */
export function matchingBlocks(a: Uint8Array, b: Uint8Array): Block[] {
  return matchClassified(classifyLines(a, b));
}

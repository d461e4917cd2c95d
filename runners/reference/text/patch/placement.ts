import type { ByteString } from "../../formats/bytes.ts";
import { newLines, oldLines, type TextHunk } from "./model.ts";

/** Where a hunk went. Lines are counted from 0. */
export type Placement =
  | { readonly kind: "exact" }
  | { readonly kind: "moved"; readonly line: number; readonly fuzz: number; readonly by: number }
  | { readonly kind: "failed"; readonly line: number };

/** The number of context lines with which `lines` begins, up to `most`. */
function leadingContext(lines: readonly ByteString[], most: number): number {
  let count = 0;
  while (count < most && lines[count]?.[0] === " ") count++;
  return count;
}

/** A file's lines, to which the hunks of one patch are applied in order. */
export class PatchedLines {
  #lines: ByteString[];
  /** The lines that the hunks so far have added. */
  #growth = 0;
  /** How far from its stated place the last displaced hunk was found; the next is sought there. */
  #drift = 0;

  /** `maxFuzz` is the most context lines to give up at either end of a hunk. */
  constructor(lines: ByteString[], readonly maxFuzz: number) {
    this.#lines = lines;
  }

  get lines(): readonly ByteString[] {
    return this.#lines;
  }

  #fits(old: readonly ByteString[], at: number): boolean {
    return at >= 0 && at + old.length <= this.#lines.length &&
      old.every((line, index) => line === this.#lines[at + index]);
  }

  /** The place nearest to `wanted` at which `old` stands; of two, the earlier. */
  #nearest(old: readonly ByteString[], wanted: number): number | undefined {
    const start = Math.max(0, Math.min(wanted, this.#lines.length));
    for (let distance = 0; distance <= this.#lines.length; distance++) {
      if (this.#fits(old, start - distance)) return start - distance;
      if (this.#fits(old, start + distance)) return start + distance;
    }
  }

  #replace(at: number, count: number, lines: readonly ByteString[]): void {
    // Spreading a very long hunk into `splice` would overflow the stack.
    if (lines.length < 10_000) this.#lines.splice(at, count, ...lines);
    else this.#lines = this.#lines.slice(0, at).concat(lines, this.#lines.slice(at + count));
    this.#growth += lines.length - count;
  }

  apply(hunk: TextHunk): Placement {
    const old = oldLines(hunk.lines);
    // An empty range is named after the line before it.
    const stated = (old.length > 0 ? Math.max(0, hunk.oldStart - 1) : hunk.oldStart) + this.#growth;
    if (this.#drift === 0 && this.#fits(old, stated)) {
      this.#replace(stated, old.length, newLines(hunk.lines));
      return { kind: "exact" };
    }
    const reversed = hunk.lines.toReversed();
    for (let fuzz = 0; fuzz <= Math.min(this.maxFuzz, old.length); fuzz++) {
      const top = leadingContext(hunk.lines, fuzz);
      for (const bottom of new Set([0, leadingContext(reversed, fuzz)])) {
        const core = hunk.lines.slice(top, hunk.lines.length - bottom), wanted = oldLines(core);
        const line = this.#nearest(wanted, stated + top + this.#drift);
        if (line === undefined) continue;
        this.#replace(line, wanted.length, newLines(core));
        this.#drift = line - stated;
        return { kind: "moved", line, fuzz, by: this.#drift - fuzz };
      }
    }
    return { kind: "failed", line: stated };
  }
}

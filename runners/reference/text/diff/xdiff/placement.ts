import type { ClassifiedText } from "../../../formats/delta/line_classes.ts";
import { bestEnd } from "./indentation.ts";

/** For each count of unchanged lines, whether a change follows that many. */
function changesByGap(changed: Uint8Array): boolean[] {
  const gaps = [false];
  for (const mark of changed) {
    if (mark) gaps[gaps.length - 1] = true;
    else gaps.push(false);
  }
  return gaps;
}

/** A run of changed lines that can move past equal lines, and swallows the runs it touches. */
class Slider {
  start = 0;
  end = 0;
  /** The number of unchanged lines above, which names the same place in the other text. */
  gap = 0;

  constructor(readonly classes: Int32Array, readonly changed: Uint8Array) {}

  /** Goes to the next run of changed lines. */
  next(): boolean {
    const start = this.changed.indexOf(1, this.end);
    if (start < 0) return false;
    this.gap += start - this.end;
    this.start = this.end = start;
    while (this.changed[this.end]) this.end++;
    return true;
  }

  up(): boolean {
    const { classes, changed } = this;
    if (this.start === 0 || classes[this.start - 1] !== classes[this.end - 1]) return false;
    changed[--this.end] = 0;
    changed[--this.start] = 1;
    this.gap--;
    while (changed[this.start - 1]) this.start--;
    return true;
  }

  down(): boolean {
    const { classes, changed } = this;
    if (this.end === classes.length || classes[this.start] !== classes[this.end]) return false;
    changed[this.start++] = 0;
    changed[this.end++] = 1;
    this.gap++;
    while (changed[this.end]) this.end++;
    return true;
  }
}

/**
 * Moves the runs of changed lines of one text, without changing what the diff means: into each
 * other where possible, then opposite a change of the other text, or else to where they read best.
 */
export function placeChanges(text: ClassifiedText, changed: Uint8Array, other: Uint8Array): void {
  const opposite = changesByGap(other);
  const run = new Slider(text.classes, changed);
  while (run.next()) {
    let size: number, highest: number, aligned: number | undefined;
    do {
      size = run.end - run.start;
      while (run.up());
      highest = run.end;
      aligned = undefined;
      do if (opposite[run.gap]) aligned = run.end; while (run.down());
    } while (size !== run.end - run.start);
    const end = aligned ?? bestEnd(text, size, highest, run.end);
    while (run.end > end && run.up());
  }
}

import { lineOffsets } from "./lines.ts";

/** A text whose lines are numbered so that equal lines, in either text, have equal numbers. */
export interface ClassifiedText {
  readonly bytes: Uint8Array;
  /** See `lineOffsets`. */
  readonly offsets: Int32Array;
  /** The class of each line. */
  readonly classes: Int32Array;
}

export interface ClassifiedPair {
  readonly a: ClassifiedText;
  readonly b: ClassifiedText;
  /** Classes run from 0 to just below this. */
  readonly classCount: number;
}

function hashRange(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash ^ (hash >>> 15);
}

/** Whether line `i` of `x` holds the bytes of line `j` of `y`. */
function sameLine(x: ClassifiedText, i: number, y: ClassifiedText, j: number): boolean {
  const xStart = x.offsets[i], yStart = y.offsets[j];
  const length = x.offsets[i + 1] - xStart;
  if (length !== y.offsets[j + 1] - yStart) return false;
  const xBytes = x.bytes, yBytes = y.bytes;
  for (let at = 0; at < length; at++) if (xBytes[xStart + at] !== yBytes[yStart + at]) return false;
  return true;
}

function unclassified(bytes: Uint8Array): ClassifiedText {
  const offsets = lineOffsets(bytes);
  return { bytes, offsets, classes: new Int32Array(offsets.length - 1) };
}

/** Turns two texts into sequences of small integers, so that a diff never compares bytes again. */
export function classifyLines(aBytes: Uint8Array, bBytes: Uint8Array): ClassifiedPair {
  const a = unclassified(aBytes), b = unclassified(bBytes);
  const aCount = a.classes.length, total = aCount + b.classes.length;
  const mask = 2 ** (33 - Math.clz32(total)) - 1;
  // Open addressing. A slot holds 1 + the position, in a then b, of the first line of a class.
  const slots = new Int32Array(mask + 1);
  const hashes = new Int32Array(total);
  let classCount = 0;
  for (let position = 0; position < total; position++) {
    const text = position < aCount ? a : b;
    const line = position < aCount ? position : position - aCount;
    const hash = hashes[position] = hashRange(
      text.bytes,
      text.offsets[line],
      text.offsets[line + 1],
    );
    for (let slot = hash & mask;; slot = (slot + 1) & mask) {
      const first = slots[slot] - 1;
      if (first < 0) {
        slots[slot] = position + 1;
        text.classes[line] = classCount++;
        break;
      }
      if (hashes[first] !== hash) continue;
      const firstText = first < aCount ? a : b;
      const firstLine = first < aCount ? first : first - aCount;
      if (sameLine(text, line, firstText, firstLine)) {
        text.classes[line] = firstText.classes[firstLine];
        break;
      }
    }
  }
  return { a, b, classCount };
}

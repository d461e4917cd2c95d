import { int32At } from "../byte_reader.ts";
import { ByteWriter } from "../byte_writer.ts";
import { allocateBytes, copyRange } from "../bytes.ts";
import { Abort } from "../errors.ts";

/** Replaces the bytes of the base from `start` up to `end` with `data`. */
export interface DeltaHunk {
  readonly start: number;
  readonly end: number;
  readonly data: Uint8Array;
}

const HUNK_HEADER_SIZE = 12;

/** A run of the result: `length` bytes from `start` in `source`, or in the base if it is null. */
interface Piece {
  readonly source: Uint8Array | null;
  readonly start: number;
  readonly length: number;
}

function invalid(message: string): Abort {
  return new Abort(message, { kind: "storage" });
}

/** A delta is hunks in ascending order: three 32-bit fields (start, end, length), then the data. */
export function deltaHunks(delta: Uint8Array): DeltaHunk[] {
  const hunks: DeltaHunk[] = [];
  for (let at = 0; at < delta.length;) {
    const start = int32At(delta, at);
    const end = int32At(delta, at + 4);
    const length = int32At(delta, at + 8);
    at += HUNK_HEADER_SIZE;
    if (start < 0 || end < start || length < 0 || at + length > delta.length) {
      throw invalid("patch cannot be decoded");
    }
    hunks.push({ start, end, data: delta.subarray(at, at += length) });
  }
  return hunks;
}

/** The delta that replaces all of a base with `text`. */
export function fullTextDelta(baseLength: number, text: Uint8Array): Uint8Array {
  return new ByteWriter().uint32(0).uint32(baseLength).uint32(text.length).bytes(text).finish();
}

export function applyDelta(base: Uint8Array, delta: Uint8Array): Uint8Array {
  return applyDeltas(base, [delta]);
}

/** Applies a chain of deltas in order, building no text but the last. */
export function applyDeltas(
  base: Uint8Array,
  deltas: readonly Uint8Array[],
  allocate: (length: number) => Uint8Array = allocateBytes,
): Uint8Array {
  if (deltas.length === 0) return base;
  let length = base.length;
  let steps = deltas.map((delta) => {
    const pieces = toPieces(delta, length);
    length = pieces.reduce((sum, piece) => sum + piece.length, 0);
    return pieces;
  });
  while (steps.length > 1) {
    const folded: Piece[][] = [];
    for (let i = 0; i < steps.length; i += 2) {
      folded.push(i + 1 < steps.length ? fold(steps[i], steps[i + 1]) : steps[i]);
    }
    steps = folded;
  }
  const text = allocate(length);
  let at = 0;
  for (const piece of steps[0]) {
    copyRange(piece.source ?? base, piece.start, piece.length, text, at);
    at += piece.length;
  }
  return text;
}

function toPieces(delta: Uint8Array, baseLength: number): Piece[] {
  const pieces: Piece[] = [];
  let kept = 0;
  for (const { start, end, data } of deltaHunks(delta)) {
    if (start < kept || end > baseLength) throw invalid("invalid patch");
    if (start > kept) pieces.push({ source: null, start: kept, length: start - kept });
    if (data.length > 0) pieces.push({ source: data, start: 0, length: data.length });
    kept = end;
  }
  if (kept < baseLength) pieces.push({ source: null, start: kept, length: baseLength - kept });
  return pieces;
}

/** Restates `second`, whose base is the result of `first`, in terms of the base of `first`. */
function fold(first: readonly Piece[], second: readonly Piece[]): Piece[] {
  const pieces: Piece[] = [];
  let index = 0;
  let position = 0;
  for (const piece of second) {
    if (piece.source !== null) {
      pieces.push(piece);
      continue;
    }
    const end = piece.start + piece.length;
    for (let at = piece.start; at < end;) {
      while (position + first[index].length <= at) position += first[index++].length;
      const under = first[index];
      const length = Math.min(end, position + under.length) - at;
      pieces.push(
        length === under.length
          ? under
          : { source: under.source, start: under.start + at - position, length },
      );
      at += length;
    }
  }
  return pieces;
}

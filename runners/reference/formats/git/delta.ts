import { concatBytes } from "../bytes.ts";

/**
 * Applies a delta in git's pack format: the sizes of source and result, then instructions that
 * copy a range of the source or insert the bytes that follow. Throws a `RangeError` on damage.
 */
export function applyGitDelta(source: Uint8Array, delta: Uint8Array): Uint8Array {
  let at = 0;
  const take = (count: number): Uint8Array => {
    if (at + count > delta.length) throw new RangeError("binary delta is cut short");
    return delta.subarray(at, at += count);
  };
  /** A little-endian number of which only the bytes that have a bit in `present` are stored. */
  const sparseNumber = (present: number): number => {
    let value = 0;
    for (let scale = 1; present > 0; present >>= 1, scale *= 256) {
      if (present & 1) value += take(1)[0] * scale;
    }
    return value;
  };
  for (let sizes = 0; sizes < 2;) if (take(1)[0] < 0x80) sizes++;
  const pieces: Uint8Array[] = [];
  while (at < delta.length) {
    const [opcode] = take(1);
    if (opcode === 0) throw new RangeError("unexpected delta opcode 0");
    if (opcode < 0x80) {
      pieces.push(take(opcode));
      continue;
    }
    const start = sparseNumber(opcode & 0x0f);
    const end = start + (sparseNumber((opcode >> 4) & 0x07) || 0x10000);
    if (end > source.length) throw new RangeError("binary delta reads past the end of the file");
    pieces.push(source.subarray(start, end));
  }
  return concatBytes(pieces);
}

import type { ByteString } from "../formats/bytes.ts";

const THRESHOLD = 0.6;

/** Characters in the longest shared run, plus the same count to its left and right. */
function sharedCount(a: string, b: string): number {
  let [start, otherStart, length] = [0, 0, 0];
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) {
      let run = 0;
      while (i + run < a.length && a[i + run] === b[j + run]) run++;
      if (run > length) [start, otherStart, length] = [i, j, run];
    }
  }
  if (length === 0) return 0;
  return length + sharedCount(a.slice(0, start), b.slice(0, otherStart)) +
    sharedCount(a.slice(start + length), b.slice(otherStart + length));
}

/** A hint that lists the known names near a mistyped one, by Ratcliff and Obershelp's measure. */
export function didYouMean(typed: ByteString, known: Iterable<ByteString>): string | undefined {
  const near = [...new Set(known)]
    .filter((name) => 2 * sharedCount(typed, name) / (typed.length + name.length) > THRESHOLD)
    .sort();
  if (near.length === 0) return undefined;
  return near.length === 1 ? `did you mean ${near[0]}?` : `did you mean one of ${near.join(", ")}?`;
}

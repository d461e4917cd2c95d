/** The numbers behind `sort(..., random)`: MT19937, seeded and drawn from as Python does it. */
import { type ByteString, toBytes } from "../../formats/bytes.ts";

const SIZE = 624;
const SHIFT = 397;

/** The seed and its SHA-512 as one big-endian number, in 32-bit words from the lowest. */
function keyOf(seed: ByteString): number[] {
  const { createHash } = process.getBuiltinModule("node:crypto");
  const digest = createHash("sha512").update(toBytes(seed)).digest();
  let number = [...toBytes(seed), ...digest].reduce((sum, byte) => sum << 8n | BigInt(byte), 0n);
  const words: number[] = [];
  for (; number > 0n; number >>= 32n) words.push(Number(number & 0xffffffffn));
  return words;
}

function initialState(key: readonly number[]): Uint32Array {
  const state = new Uint32Array(SIZE).fill(19650218);
  const spread = (at: number, factor: number): number =>
    Math.imul(state[at - 1] ^ (state[at - 1] >>> 30), factor);
  for (let at = 1; at < SIZE; at++) state[at] = spread(at, 1812433253) + at;
  const keyed = Math.max(SIZE, key.length);
  for (let round = 0; round < keyed + SIZE - 1; round++) {
    const at = round % (SIZE - 1) + 1, word = round % key.length;
    state[at] = round < keyed
      ? (state[at] ^ spread(at, 1664525)) + key[word] + word
      : (state[at] ^ spread(at, 1566083941)) - at;
    if (at === SIZE - 1) state[0] = state[at];
  }
  state[0] = 0x80000000;
  return state;
}

/** Each draw takes 33 bits, and is taken again unless the highest of them is clear. */
export function seededDraws(seed: ByteString): () => number {
  const state = initialState(keyOf(seed));
  let at = 0;
  const next = (): number => {
    const joined = (state[at] & 0x80000000) | (state[(at + 1) % SIZE] & 0x7fffffff);
    let word = state[at] = state[(at + SHIFT) % SIZE] ^ (joined >>> 1) ^ (joined & 1) * 0x9908b0df;
    at = (at + 1) % SIZE;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  };
  return () => {
    for (;;) {
      const low = next();
      if (next() < 0x80000000) return low;
    }
  };
}

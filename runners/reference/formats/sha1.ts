import { int32At } from "./byte_reader.ts";
import { setInt32At } from "./byte_writer.ts";
import { optionalLibrary } from "./native.ts";

/** Loading the system's library takes as long as hashing this much here. */
const NATIVE_AFTER = 128 << 10;
let bytesHashed = 0;

/** More than the size of OpenSSL's `SHA_CTX`. */
const CONTEXT_SIZE = 256;

const nativeHasher = optionalLibrary("libcrypto.so.3", {
  SHA1_Init: { parameters: ["buffer"], result: "i32" },
  SHA1_Update: { parameters: ["buffer", "buffer", "usize"], result: "i32" },
  SHA1_Final: { parameters: ["buffer", "buffer"], result: "i32" },
}, ({ SHA1_Init: start, SHA1_Update: update, SHA1_Final: finish }) => {
  const context = new Uint8Array(CONTEXT_SIZE);
  return (pieces: readonly Uint8Array[]): string => {
    start(context);
    for (const piece of pieces) update(context, piece, BigInt(piece.length));
    finish(digest, context);
    return digest.toHex();
  };
});

const state = new Int32Array(5);
const schedule = new Int32Array(80);
const block = new Uint8Array(64);
const digest = new Uint8Array(20);

/** The SHA-1 of the pieces laid end to end, in hexadecimal. */
export function sha1Hex(...pieces: Uint8Array[]): string {
  for (const piece of pieces) bytesHashed += piece.length;
  const native = bytesHashed > NATIVE_AFTER ? nativeHasher() : undefined;
  return native ? native(pieces) : portableSha1Hex(pieces);
}

/** The same without the system's library. */
export function portableSha1Hex(pieces: readonly Uint8Array[]): string {
  let length = 0;
  for (const piece of pieces) length += piece.length;
  state.set([0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0]);
  let filled = 0;
  for (const piece of pieces) filled = absorb(piece, filled);
  block[filled++] = 0x80;
  block.fill(0, filled);
  if (filled > 56) {
    mixBlock(block, 0);
    block.fill(0);
  }
  setInt32At(block, 56, length >>> 29);
  setInt32At(block, 60, length << 3);
  mixBlock(block, 0);
  for (let word = 0; word < 5; word++) setInt32At(digest, word * 4, state[word]);
  return digest.toHex();
}

/** Takes and returns the number of bytes that wait in `block`. */
function absorb(piece: Uint8Array, filled: number): number {
  let at = 0;
  while (at < piece.length) {
    if (filled === 0 && piece.length - at >= 64) {
      mixBlock(piece, at);
      at += 64;
      continue;
    }
    block[filled++] = piece[at++];
    if (filled === 64) {
      mixBlock(block, 0);
      filled = 0;
    }
  }
  return filled;
}

function mixBlock(bytes: Uint8Array, at: number): void {
  for (let i = 0; i < 16; i++) schedule[i] = int32At(bytes, at + i * 4);
  for (let i = 16; i < 80; i++) {
    const word = schedule[i - 3] ^ schedule[i - 8] ^ schedule[i - 14] ^ schedule[i - 16];
    schedule[i] = word << 1 | word >>> 31;
  }
  let a = state[0], b = state[1], c = state[2], d = state[3], e = state[4];
  for (let i = 0; i < 80; i++) {
    let mixed: number;
    if (i < 20) mixed = (b & c | ~b & d) + 0x5a827999 | 0;
    else if (i < 40) mixed = (b ^ c ^ d) + 0x6ed9eba1 | 0;
    else if (i < 60) mixed = (b & c | b & d | c & d) + (0x8f1bbcdc | 0) | 0;
    else mixed = (b ^ c ^ d) + (0xca62c1d6 | 0) | 0;
    const next = (a << 5 | a >>> 27) + mixed + e + schedule[i] | 0;
    e = d;
    d = c;
    c = b << 30 | b >>> 2;
    b = a;
    a = next;
  }
  state[0] += a;
  state[1] += b;
  state[2] += c;
  state[3] += d;
  state[4] += e;
}

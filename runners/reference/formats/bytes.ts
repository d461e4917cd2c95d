/**
 * Bytes, and strings of them. `Buffer` is used as the global, which Deno loads at its first use:
 * that takes a fifth of a short command, so the commonest conversions do without it.
 */

/**
 * Bytes held in a string, one character (0 to 255) per byte. Paths, users, descriptions and
 * output travel in this form: it sorts bytewise, works as a map key and is never decoded.
 */
export type ByteString = string;

export const NO_BYTES: Uint8Array = new Uint8Array(0);

/** A view of the same memory that has `Buffer`'s native searching, comparing and slicing. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return bytes instanceof Buffer
    ? bytes
    : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Up to this length, a loop is quicker than a call into the runtime. */
const SHORT = 256;
const POOL_SIZE = 8192;

let pool = new ArrayBuffer(POOL_SIZE);
let pooled = 0;

/** Zeroed memory. Small arrays share an allocation, which costs more than filling them. */
export function allocateBytes(length: number): Uint8Array {
  if (length >= POOL_SIZE / 2) return new Uint8Array(length);
  if (pooled + length > POOL_SIZE) [pool, pooled] = [new ArrayBuffer(POOL_SIZE), 0];
  const bytes = new Uint8Array(pool, pooled, length);
  pooled += length + 7 & ~7;
  return bytes;
}

export function toBytes(text: ByteString): Uint8Array {
  if (text.length > 8 * SHORT) return Buffer.from(text, "latin1");
  const bytes = allocateBytes(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** Copies `length` bytes from `start` in `source` to `at` in `target`. Both ranges must exist. */
export function copyRange(
  source: Uint8Array,
  start: number,
  length: number,
  target: Uint8Array,
  at: number,
): void {
  if (length > SHORT / 4) {
    target.set(new Uint8Array(source.buffer, source.byteOffset + start, length), at);
  } else for (let n = 0; n < length; n++) target[at + n] = source[start + n];
}

/** Like `slice`, in memory from `allocateBytes`. */
export function copyBytes(bytes: Uint8Array, start = 0, end = bytes.length): Uint8Array {
  const copy = allocateBytes(end - start);
  copyRange(bytes, start, end - start, copy, 0);
  return copy;
}

const UTF8 = new TextDecoder("utf-8", { ignoreBOM: true });

export function toByteString(bytes: Uint8Array, start = 0, end = bytes.length): ByteString {
  const part = start === 0 && end === bytes.length ? bytes : bytes.subarray(start, end);
  if (part.length <= POOL_SIZE) {
    // Any byte beyond ASCII either shortens the text or is replaced.
    const text = UTF8.decode(part);
    if (text.length === part.length && !text.includes("\ufffd")) return text;
  }
  if (part.length <= SHORT) return Reflect.apply(String.fromCharCode, null, part);
  return asBuffer(part).toString("latin1");
}

export function toHex(bytes: Uint8Array, start = 0, end = bytes.length): string {
  return bytes.subarray(start, end).toHex();
}

export function fromHex(hex: string): Uint8Array {
  return Buffer.from(hex, "hex");
}

export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = allocateBytes(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && asBuffer(a).equals(b);
}

export function isAscii(text: string): boolean {
  return !/[^\x00-\x7f]/.test(text);
}

/** The UTF-8 bytes of Unicode text. */
export function encodeUtf8(unicode: string): ByteString {
  return isAscii(unicode) ? unicode : Buffer.from(unicode, "utf8").toString("latin1");
}

/** The Unicode text of UTF-8 bytes; an invalid sequence becomes U+FFFD. */
export function decodeUtf8(text: ByteString): string {
  return isAscii(text) ? text : Buffer.from(text, "latin1").toString("utf8");
}

export function isUtf8(text: ByteString): boolean {
  return encodeUtf8(decodeUtf8(text)) === text;
}

/** Orders bytewise; for `sort` with a key. */
export function compareBytes(a: ByteString, b: ByteString): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

import { Buffer } from "node:buffer";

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

export function toBytes(text: ByteString): Uint8Array {
  if (text.length > SHORT) return Buffer.from(text, "latin1");
  const bytes = Buffer.allocUnsafe(text.length);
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

/** Like `slice`, but small copies share an allocation, which costs more than the copying. */
export function copyBytes(bytes: Uint8Array, start = 0, end = bytes.length): Uint8Array {
  const copy = Buffer.allocUnsafe(end - start);
  copyRange(bytes, start, end - start, copy, 0);
  return copy;
}

export function toByteString(bytes: Uint8Array, start = 0, end = bytes.length): ByteString {
  return asBuffer(bytes).toString("latin1", start, end);
}

export function toHex(bytes: Uint8Array, start = 0, end = bytes.length): string {
  return bytes.subarray(start, end).toHex();
}

export function fromHex(hex: string): Uint8Array {
  return Buffer.from(hex, "hex");
}

export function concatBytes(pieces: readonly Uint8Array[]): Uint8Array {
  return Buffer.concat(pieces);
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

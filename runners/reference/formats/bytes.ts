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

export function toBytes(text: ByteString): Uint8Array {
  return Buffer.from(text, "latin1");
}

export function toByteString(bytes: Uint8Array, start = 0, end = bytes.length): ByteString {
  return asBuffer(bytes).toString("latin1", start, end);
}

export function toHex(bytes: Uint8Array, start = 0, end = bytes.length): string {
  return asBuffer(bytes).toString("hex", start, end);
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

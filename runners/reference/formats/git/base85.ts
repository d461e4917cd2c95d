/** The base 85 of git's binary patches (RFC 1924's alphabet): five digits for four bytes. */
import { asBuffer, type ByteString } from "../bytes.ts";

const DIGITS =
  "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";

/** Encodes bytes, padded with zeros to a multiple of four. */
export function encodeBase85(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 4) {
    let value = 0, group = "";
    for (let index = 0; index < 4; index++) value = value * 256 + (bytes[at + index] ?? 0);
    for (; group.length < 5; value = Math.floor(value / 85)) group = DIGITS[value % 85] + group;
    text += group;
  }
  return text;
}

/** Decodes with the padding; throws a `RangeError` that says where the text is wrong. */
export function decodeBase85(text: ByteString): Uint8Array {
  const bytes = asBuffer(new Uint8Array(Math.ceil(text.length / 5) * 4));
  for (let start = 0; start < text.length; start += 5) {
    let value = 0;
    for (let at = start; at < start + 5; at++) {
      const digit = at < text.length ? DIGITS.indexOf(text[at]) : 84;
      if (digit < 0) throw new RangeError(`bad base85 character at position ${at}`);
      value = value * 85 + digit;
    }
    if (value > 0xffffffff) throw new RangeError(`bad base85 sequence at position ${start}`);
    bytes.writeUInt32BE(value, start / 5 * 4);
  }
  return bytes.subarray(0, bytes.length - (5 - text.length % 5) % 5);
}

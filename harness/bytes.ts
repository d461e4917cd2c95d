import { Buffer } from "node:buffer";

/** Bytes held as a string with one character for each byte. */
export type Bytes = string;

const NON_ASCII = /[^\x00-\x7f]/;
const encoder = new TextEncoder();
const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

export function fromArray(array: Uint8Array): Bytes {
  return Buffer.from(array.buffer, array.byteOffset, array.length).toString("latin1");
}

export function toArray(bytes: Bytes): Uint8Array {
  return NON_ASCII.test(bytes) ? Buffer.from(bytes, "latin1") : encoder.encode(bytes);
}

/** Encodes text as UTF-8. */
export function fromText(text: string): Bytes {
  return NON_ASCII.test(text) ? Buffer.from(text, "utf8").toString("latin1") : text;
}

/** Decodes UTF-8; if the bytes are not UTF-8, those above 127 are spelled `\xNN`. */
export function toText(bytes: Bytes): string {
  if (!NON_ASCII.test(bytes)) return bytes;
  try {
    return utf8.decode(toArray(bytes));
  } catch {
    return bytes.replace(/[\x80-\xff]/g, hexEscape);
  }
}

/** The control bytes that Python writes as a backslash and a letter. */
export const CONTROL_ESCAPES: Readonly<Record<string, Bytes>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

export function hexEscape(byte: Bytes): string {
  return `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;
}

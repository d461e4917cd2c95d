/**
 * String operations that are safe on bytes. JavaScript's own `trim`, `\s` and `toLowerCase` take
 * 0xa0 for a space and 0xc0 to 0xde for letters, which damages UTF-8.
 */
import type { ByteString } from "./bytes.ts";

const SPACES = " \t\n\r\v\f";

export function trimStart(text: ByteString, characters: string = SPACES): ByteString {
  let start = 0;
  while (start < text.length && characters.includes(text[start])) start++;
  return text.slice(start);
}

export function trimEnd(text: ByteString, characters: string = SPACES): ByteString {
  let end = text.length;
  while (end > 0 && characters.includes(text[end - 1])) end--;
  return text.slice(0, end);
}

export function trim(text: ByteString, characters: string = SPACES): ByteString {
  return trimStart(trimEnd(text, characters), characters);
}

/** The runs of text between ASCII white space. */
export function splitWords(text: ByteString): ByteString[] {
  return text.match(/[^ \t\n\r\v\f]+/g) ?? [];
}

/** Splits at LF, CR and CRLF. A final line end starts no further line. */
export function splitLines(text: ByteString, keepEnds = false): ByteString[] {
  const lines = text.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];
  return keepEnds ? lines : lines.map((line) => trimEnd(line, "\r\n"));
}

/** What stands before and after the first separator; `after` is undefined if there is none. */
export function splitOnce(
  text: ByteString,
  separator: string,
): [before: ByteString, after: ByteString | undefined] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + separator.length)];
}

export function lowerAscii(text: ByteString): ByteString {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function upperAscii(text: ByteString): ByteString {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

/** A decimal integer with an optional sign and surrounding spaces, or undefined. */
export function parseInteger(text: ByteString): number | undefined {
  const digits = trim(text);
  return /^[+-]?\d+(_\d+)*$/.test(digits) ? Number(digits.replaceAll("_", "")) : undefined;
}

const NAMED_ESCAPES: Readonly<Record<string, string>> = {
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
  "\\": "\\\\",
  "'": "\\'",
};

function escapeByte(byte: string): string {
  return NAMED_ESCAPES[byte] ?? `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`;
}

/** Printable ASCII, with a backslash escape for every other byte and for `'`. */
export function escapeBytes(text: ByteString): string {
  return text.replace(/[^ -~]|[\\']/g, escapeByte);
}

/** The quoted form in which Mercurial's messages show a value: `'a\n'`, or `"it's"`. */
export function quoteBytes(text: ByteString): string {
  if (!text.includes("'") || text.includes('"')) return `'${escapeBytes(text)}'`;
  return `"${text.replace(/[^ -~]|\\/g, escapeByte)}"`;
}

const ESCAPED: Readonly<Record<string, string>> = {
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** Resolves C-style escapes; an unknown one keeps its backslash. */
export function unescapeBytes(text: ByteString): ByteString {
  return text.replace(/\\(?:x([0-9a-fA-F]{2})|([0-7]{1,3})|([^]))/g, (whole, hex, octal, other) => {
    if (other !== undefined) return ESCAPED[other] ?? whole;
    return String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal, 8) & 0xff);
  });
}

/** Percent-encodes all but letters, digits, `_.-~` and the `safe` characters. */
export function percentEncode(text: ByteString, safe = "/"): string {
  return text.replace(/[^A-Za-z0-9_.~-]/g, (byte) => {
    if (safe.includes(byte)) return byte;
    return `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  });
}

export function percentDecode(text: ByteString): ByteString {
  return text.replace(/%([0-9a-fA-F]{2})/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}

/** One word for a POSIX shell, quoted only if it has to be. */
export function shellQuote(word: ByteString): ByteString {
  return /^[A-Za-z0-9._/+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

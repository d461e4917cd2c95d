/** The user's character encoding. Mercurial stores metadata as UTF-8 and shows it in this. */
import { eastAsianWidthType } from "get-east-asian-width";
import { type ByteString, decodeUtf8, encodeUtf8, isAscii, isUtf8 } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";

export type EncodingMode = "strict" | "replace" | "ignore";

interface Codec {
  /** The name in error messages. */
  readonly name: string;
  /** An invalid sequence becomes U+FFFD. */
  decode(text: ByteString): string;
  /** A character that the encoding lacks becomes `?`. */
  encode(unicode: string): ByteString;
}

const UTF8: Codec = { name: "utf-8", decode: decodeUtf8, encode: encodeUtf8 };

const ASCII: Codec = {
  name: "ascii",
  decode: (text) => text.replace(/[^\x00-\x7f]/g, "\ufffd"),
  encode: (unicode) => unicode.replace(/[^\x00-\x7f]/gu, "?"),
};

const LATIN1: Codec = {
  name: "latin-1",
  decode: (text) => text,
  encode: (unicode) => unicode.replace(/[^\x00-\xff]/gu, "?"),
};

/** The platform only decodes, so the way back is a table of every one- and two-byte sequence. */
function tabulatedCodec(decoder: TextDecoder): Codec {
  const decode = (text: ByteString): string =>
    decoder.decode(Uint8Array.from(text, (byte) => byte.charCodeAt(0)));
  const table = new Map<string, ByteString>();
  const learn = (bytes: ByteString): boolean => {
    const character = decode(bytes);
    if (character.length !== 1 || character === "\ufffd") return false;
    if (!table.has(character)) table.set(character, bytes);
    return true;
  };
  const encode = (unicode: string): ByteString => {
    for (let lead = table.size === 0 ? 0x80 : 0x100; lead < 0x100; lead++) {
      if (learn(String.fromCharCode(lead))) continue;
      for (let trail = 0x40; trail < 0x100; trail++) learn(String.fromCharCode(lead, trail));
    }
    return unicode.replace(/[^\x00-\x7f]/gu, (character) => table.get(character) ?? "?");
  };
  return { name: decoder.encoding, decode, encode };
}

function findCodec(name: string): Codec | undefined {
  const label = name.toLowerCase().replaceAll("_", "-");
  if (/^(utf-?8|u8)$/.test(label)) return UTF8;
  if (/^(ascii|us-ascii|646|ansi-x3\.4-1968)$/.test(label)) return ASCII;
  if (/^(latin-?1|l1|iso-?8859-1)$/.test(label)) return LATIN1;
  try {
    return tabulatedCodec(new TextDecoder(label === "cp932" ? "shift_jis" : label));
  } catch {
    return undefined;
  }
}

/** Why UTF-8 is invalid at `text[at]`, and how many bytes that takes in. */
function utf8Fault(text: ByteString, at: number): { reason: string; length: number } {
  const lead = text.charCodeAt(at);
  if (lead < 0xc2 || lead > 0xf4) return { reason: "invalid start byte", length: 1 };
  let length = 1;
  while (at + length < text.length && decodeUtf8(text.slice(at, at + length + 1)) === "\ufffd") {
    length++;
  }
  const cut = at + length === text.length;
  return { reason: cut ? "unexpected end of data" : "invalid continuation byte", length };
}

export class Encoding {
  #found: Codec | undefined;

  constructor(
    readonly name: ByteString = "UTF-8",
    readonly mode: EncodingMode = "strict",
    /** Whether characters of ambiguous East Asian width take two columns. */
    readonly ambiguousIsWide: boolean = false,
    /** What stored text is taken to be when it is not UTF-8. */
    readonly fallback: ByteString = "ISO-8859-1",
  ) {}

  get #codec(): Codec {
    this.#found ??= findCodec(this.name);
    if (this.#found !== undefined) return this.#found;
    throw new Abort(`unknown encoding: ${this.name}`, {
      hint: "please check your locale settings",
    });
  }

  /** Unicode text for local bytes, or undefined if they are not valid. */
  decode(local: ByteString): string | undefined {
    if (isAscii(local)) return local;
    if (this.#codec === UTF8) return isUtf8(local) ? decodeUtf8(local) : undefined;
    const unicode = this.#codec.decode(local);
    return unicode.includes("\ufffd") ? undefined : unicode;
  }

  encode(unicode: string): ByteString {
    return isAscii(unicode) ? unicode : this.#codec.encode(unicode);
  }

  /** Stored text as the user sees it. This may lose characters: never store the result. */
  toLocal(stored: ByteString): ByteString {
    if (isAscii(stored)) return stored;
    if (isUtf8(stored)) return this.#codec === UTF8 ? stored : this.encode(decodeUtf8(stored));
    return this.encode(new Encoding(this.fallback).decode(stored) ?? decodeUtf8(stored));
  }

  /** The user's text as it is stored. */
  fromLocal(local: ByteString): ByteString {
    return encodeUtf8(this.decodeOrAbort(local));
  }

  /** Like `decode`, but invalid bytes get what the encoding mode says. */
  decodeOrAbort(local: ByteString): string {
    const unicode = this.decode(local);
    if (unicode !== undefined) return unicode;
    const lossy = this.#codec.decode(local);
    if (this.mode === "replace") return lossy;
    if (this.mode === "ignore") return lossy.replaceAll("\ufffd", "");
    throw this.#decodingFailure(local, this.encode(lossy.slice(0, lossy.indexOf("\ufffd"))).length);
  }

  #decodingFailure(local: ByteString, at: number): Abort {
    const other = this.#codec === ASCII
      ? "ordinal not in range(128)"
      : "illegal multibyte sequence";
    const { reason, length } = this.#codec === UTF8
      ? utf8Fault(local, at)
      : { reason: other, length: 1 };
    const what = length === 1
      ? `byte 0x${local.charCodeAt(at).toString(16)} in position ${at}`
      : `bytes in position ${at}-${at + length - 1}`;
    const near = local.slice(Math.max(0, at - 10), at + 10);
    return new Abort(
      `decoding near '${near}': '${this.#codec.name}' codec can't decode ${what}: ${reason}!`,
    );
  }

  lower(local: ByteString): ByteString {
    const unicode = this.decode(local);
    if (unicode !== undefined) return this.encode(unicode.toLowerCase());
    return local.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  }

  upper(local: ByteString): ByteString {
    const unicode = this.decode(local);
    if (unicode !== undefined) return this.encode(unicode.toUpperCase());
    return local.replace(/[a-z]/g, (letter) => letter.toUpperCase());
  }

  /** The terminal columns that local text takes. */
  width(local: ByteString): number {
    return isAscii(local) ? local.length : this.unicodeWidth(this.#codec.decode(local));
  }

  unicodeWidth(unicode: string): number {
    if (isAscii(unicode)) return unicode.length;
    let columns = 0;
    for (const character of unicode) {
      const type = eastAsianWidthType(character.codePointAt(0)!);
      const isWide = type === "wide" || type === "fullwidth" ||
        (type === "ambiguous" && this.ambiguousIsWide);
      columns += isWide ? 2 : 1;
    }
    return columns;
  }

  /** Cuts local text to `width` columns, ellipsis included, from its end or else its start. */
  truncate(local: ByteString, width: number, ellipsis = "", fromStart = false): ByteString {
    const unicode = this.decode(local);
    const measure = (text: string): number =>
      unicode === undefined ? text.length : this.unicodeWidth(text);
    if (measure(unicode ?? local) <= width) return local;
    let room = width - ellipsis.length;
    if (room <= 0) return ellipsis.slice(0, Math.max(0, width));
    const characters = [...unicode ?? local];
    if (fromStart) characters.reverse();
    const kept = characters.slice(0, characters.findIndex((c) => (room -= measure(c)) < 0));
    const text = (fromStart ? kept.reverse() : kept).join("");
    const bytes = unicode === undefined ? text : this.encode(text);
    return fromStart ? ellipsis + bytes : bytes + ellipsis;
  }
}

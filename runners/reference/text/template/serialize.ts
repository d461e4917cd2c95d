/** The machine-readable forms of a command's output: JSON, CBOR, pickles and Python literals. */
import { type ByteString, decodeUtf8, isUtf8 } from "../../formats/bytes.ts";
import { cborText, type CborValue } from "../../formats/cbor.ts";
import { escapeBytes } from "../../formats/strings.ts";

/** Text whose local form differs from the UTF-8 in which it is stored. JSON takes the UTF-8. */
export class Recoded {
  constructor(readonly local: ByteString, readonly stored: ByteString) {}
}

/** A whole number that is written with a decimal point. */
export class WholeFloat {
  constructor(readonly value: number) {}

  toString(): string {
    return `${this.value}.0`;
  }
}

export type Data =
  | ByteString
  | Recoded
  | WholeFloat
  | number
  | boolean
  | null
  | readonly Data[]
  | DataMap;
export type DataMap = ReadonlyMap<ByteString, Data>;

function isDataMap(data: Data): data is DataMap {
  return data instanceof Map;
}

export function sortedEntries(map: DataMap): [ByteString, Data][] {
  return [...map.keys()].sort().map((key) => [key, map.get(key)!]);
}

export interface JsonOptions {
  /** Also escapes `<`, `>` and all that is not ASCII, so that the text is safe inside HTML. */
  readonly asciiOnly: boolean;
}

export function toJson(data: Data, options: JsonOptions): ByteString {
  if (typeof data === "string") return jsonString(data, options);
  if (data instanceof Recoded) return jsonString(data.stored, options);
  if (typeof data !== "object" || data === null) return `${data}`;
  if (data instanceof WholeFloat) return `${data}`;
  if (!isDataMap(data)) return `[${data.map((item) => toJson(item, options)).join(", ")}]`;
  const members = sortedEntries(data)
    .map(([key, value]) => `${jsonString(key, options)}: ${toJson(value, options)}`);
  return `{${members.join(", ")}}`;
}

/** An ASCII character that may need escaping, something shaped like UTF-8, or a stray byte. */
const JSON_SPECIAL =
  /[\0-\x1f"\\<>\x7f]|[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

function jsonString(text: ByteString, { asciiOnly }: JsonOptions): ByteString {
  if (!/[^ -~]|["\\<>]/.test(text)) return `"${text}"`;
  const escaped = text.replace(JSON_SPECIAL, (piece) => {
    if (piece === "<" || piece === ">") return asciiOnly ? unicodeEscapes(piece) : piece;
    if (piece === "\x7f") return unicodeEscapes(piece);
    if (piece < "\x80") return JSON.stringify(piece).slice(1, -1);
    if (isUtf8(piece)) return asciiOnly ? unicodeEscapes(decodeUtf8(piece)) : piece;
    return piece.replace(/[^]/g, (byte) => strayByte(byte.charCodeAt(0), asciiOnly));
  });
  return `"${escaped}"`;
}

/** A byte that is not UTF-8 travels as the lone surrogate U+DC00 plus its value. */
function strayByte(byte: number, asciiOnly: boolean): ByteString {
  if (asciiOnly) return unicodeEscapes(String.fromCharCode(0xdc00 + byte));
  return String.fromCharCode(0xed, 0xb0 | (byte >> 6), 0x80 | (byte & 0x3f));
}

function unicodeEscapes(unicode: string): string {
  return unicode.replace(
    /[^]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Text becomes byte strings, and map keys are in bytewise order. */
export function toCbor(data: Data): ByteString {
  return cborText(cborValueOf(data));
}

function cborValueOf(data: Data): CborValue {
  if (data instanceof Recoded) return data.local;
  if (data instanceof WholeFloat) return BigInt(data.value);
  if (typeof data === "number") return BigInt(Math.trunc(data));
  if (typeof data !== "object" || data === null) return data;
  if (!isDataMap(data)) return Array.from(data, cborValueOf);
  return new Map(Array.from(data, ([key, value]) => [key, cborValueOf(value)]));
}

/** The opcodes of pickle protocol 3 that build the value. */
export function toPickle(data: Data): ByteString {
  if (data instanceof Recoded) return toPickle(data.local);
  if (data instanceof WholeFloat) return `F${data}\n`;
  if (data === null) return "N";
  if (typeof data === "boolean") return data ? "\x88" : "\x89";
  if (typeof data === "number") return `${Number.isInteger(data) ? "I" : "F"}${data}\n`;
  if (typeof data === "string") {
    const size = [0, 8, 16, 24].map((shift) => (data.length >>> shift) & 0xff);
    return `B${String.fromCharCode(...size)}${data}`;
  }
  if (isDataMap(data)) {
    return `(${sortedEntries(data).flatMap((pair) => pair.map(toPickle)).join("")}d`;
  }
  return `(${data.map(toPickle).join("")}${data instanceof Tuple ? "t" : "l"}`;
}

/** A list that Python literals show in parentheses. */
export class Tuple extends Array<Data> {}

/** A Python literal with one entry on each line, for `-T debug`. */
export function toPythonLiteral(data: Data, margin = ""): ByteString {
  if (typeof data === "string") return `'${escapeBytes(data)}'`;
  if (typeof data === "number" || data instanceof WholeFloat) return `${data}`;
  if (typeof data === "boolean") return data ? "True" : "False";
  if (data instanceof Recoded) return toPythonLiteral(data.local);
  if (data === null) return "None";
  const inner = `${margin}    `;
  const [open, close] = isDataMap(data) ? "{}" : data instanceof Tuple ? "()" : "[]";
  const entries = isDataMap(data)
    ? sortedEntries(data).map(([key, value]) =>
      `${toPythonLiteral(key)}: ${toPythonLiteral(value, inner)}`
    )
    : data.map((item) => toPythonLiteral(item, inner));
  if (entries.length === 0) return open + close;
  return `${open}\n${inner}${entries.join(`,\n${inner}`)}\n${margin}${close}`;
}

/** The subset of CBOR (RFC 8949) in `hg help internals.cbor`. Every string is a byte string. */
import { ByteReader } from "./byte_reader.ts";
import { type ByteString, compareBytes, fromHex, toBytes, toByteString } from "./bytes.ts";
import { Abort } from "./errors.ts";

export type CborKey = ByteString | bigint | boolean | null;
export type CborValue =
  | CborKey
  | readonly CborValue[]
  | ReadonlyMap<CborKey, CborValue>
  | ReadonlySet<CborKey>;

const MAX_CBOR_DEPTH = 200;

const [UNSIGNED, NEGATIVE, BYTES, _TEXT, ARRAY, MAP, TAG, SIMPLE] = [0, 1, 2, 3, 4, 5, 6, 7];
const [FALSE, TRUE, NULL] = [20n, 21n, 22n];
const SET_TAG = 258n;
const INDEFINITE_BYTES = 0x5f;
const BREAK = 0xff;

function head(major: number, argument: bigint | number): ByteString {
  if (argument < 24) return String.fromCharCode(major << 5 | Number(argument));
  const power = [2 ** 8, 2 ** 16, 2 ** 32, Infinity].findIndex((limit) => argument < limit);
  const digits = argument.toString(16).padStart(2 << power, "0");
  return String.fromCharCode(major << 5 | 24 + power) + toByteString(fromHex(digits));
}

/** Keys are written by type, then by value, so that equal values have equal bytes. */
function compareKeys(a: CborKey, b: CborKey): number {
  const rank = (key: CborKey): number =>
    ["object", "boolean", "string", "bigint"].indexOf(typeof key);
  if (typeof a === "string" && typeof b === "string") return compareBytes(a, b);
  if (typeof a === "bigint" && typeof b === "bigint") return Number(a - b);
  return rank(a) - rank(b) || Number(a) - Number(b);
}

export function cborText(value: CborValue): ByteString {
  if (value === null || typeof value === "boolean") {
    return head(SIMPLE, value === null ? NULL : value ? TRUE : FALSE);
  }
  if (typeof value === "bigint") {
    return value < 0 ? head(NEGATIVE, -1n - value) : head(UNSIGNED, value);
  }
  if (typeof value === "string") return head(BYTES, value.length) + value;
  if (value instanceof Set) return head(TAG, SET_TAG) + cborText([...value].sort(compareKeys));
  if (Array.isArray(value)) return head(ARRAY, value.length) + value.map(cborText).join("");
  const entries = [...value as ReadonlyMap<CborKey, CborValue>].sort(([a], [b]) =>
    compareKeys(a, b)
  );
  return head(MAP, entries.length) + entries.flat().map(cborText).join("");
}

export function encodeCbor(value: CborValue): Uint8Array {
  return toBytes(cborText(value));
}

/** A map with byte-string keys. Entries that are undefined are left out. */
export function cborMap(fields: Record<string, CborValue | undefined>): Map<CborKey, CborValue> {
  return new Map(Object.entries(fields).flatMap(([k, v]) => v === undefined ? [] : [[k, v]]));
}

function refusal(reader: ByteReader, cause: string): Abort {
  return new Abort(`invalid CBOR before byte ${reader.offset}: ${cause}`);
}

function readHead(reader: ByteReader, first: number): [major: number, argument: bigint] {
  const [major, detail] = [first >> 5, first & 31];
  if (detail < 24) return [major, BigInt(detail)];
  if (detail > 27 || major === SIMPLE) throw refusal(reader, "an indefinite length or a float");
  return [major, reader.take(1 << detail - 24).reduce((sum, byte) => sum << 8n | BigInt(byte), 0n)];
}

function asKey(reader: ByteReader, value: CborValue): CborKey {
  if (value === null || typeof value !== "object") return value;
  throw refusal(reader, "a container as a key or set member");
}

function readValue(reader: ByteReader, depth: number, first = reader.uint8()): CborValue {
  if (depth > MAX_CBOR_DEPTH) throw refusal(reader, `nested more than ${MAX_CBOR_DEPTH} deep`);
  const [major, argument] = readHead(reader, first);
  const next = (): CborValue => readValue(reader, depth + 1);
  const repeat = <T>(read: () => T): T[] => {
    const items: T[] = [];
    while (items.length < argument) items.push(read());
    return items;
  };
  if (major === UNSIGNED || major === NEGATIVE) {
    return major === UNSIGNED ? argument : -1n - argument;
  }
  if (major === BYTES) return reader.text(Number(argument));
  if (major === ARRAY) return repeat(next);
  if (major === MAP) return new Map(repeat(() => [asKey(reader, next()), next()]));
  if (major === SIMPLE && argument >= FALSE && argument <= NULL) {
    return argument === NULL ? null : argument === TRUE;
  }
  const members = major === TAG && argument === SET_TAG ? next() : undefined;
  if (Array.isArray(members)) return new Set(members.map((member) => asKey(reader, member)));
  throw refusal(reader, "a type outside Mercurial's subset");
}

/** A byte string in chunks, which may stand only at the top level. */
function readChunks(reader: ByteReader): ByteString {
  let text = "";
  for (let first = reader.uint8(); first !== BREAK; first = reader.uint8()) {
    if (first >> 5 !== BYTES) throw refusal(reader, "a chunk that is no byte string");
    text += readValue(reader, 0, first);
  }
  return text;
}

/** All the values that stand one after another in `bytes`. */
export function decodeCbor(bytes: Uint8Array): CborValue[] {
  const reader = new ByteReader(bytes, "CBOR data");
  const values: CborValue[] = [];
  while (!reader.done) {
    const first = reader.uint8();
    values.push(first === INDEFINITE_BYTES ? readChunks(reader) : readValue(reader, 0, first));
  }
  return values;
}

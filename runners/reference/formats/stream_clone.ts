/** The framing of stream clones, which carry a store's files as they are on disk. */
import { asBuffer, type ByteString, concatBytes, toBytes } from "./bytes.ts";
import { Abort } from "./errors.ts";
import type { StreamReader } from "./stream_reader.ts";
import { quoteBytes } from "./strings.ts";

export interface StreamTotals {
  readonly fileCount: number;
  readonly byteCount: number;
}

/** What follows the magic `HGS1` in a packed bundle. */
export interface PackedHeader extends StreamTotals {
  readonly requirements: readonly ByteString[];
}

/** What precedes each file's bytes. */
export interface StreamEntry {
  readonly area: "store" | "cache";
  readonly name: ByteString;
  readonly size: number;
}

const LONGEST_NAME = 64 * 1024;
const AREAS: ReadonlyMap<string, StreamEntry["area"]> = new Map([["s", "store"], ["c", "cache"]]);

export function encodePackedHeader(header: PackedHeader): Uint8Array {
  const requirements = toBytes(`${header.requirements.join(",")}\0`);
  const numbers = asBuffer(new Uint8Array(18));
  numbers.writeBigUInt64BE(BigInt(header.fileCount), 0);
  numbers.writeBigUInt64BE(BigInt(header.byteCount), 8);
  numbers.writeUInt16BE(requirements.length, 16);
  return concatBytes([toBytes("HGS1UN"), numbers, requirements]);
}

export function readPackedHeader(input: StreamReader): PackedHeader {
  const compression = input.text(2);
  if (compression !== "UN") {
    throw new Abort(`only uncompressed stream clone bundles are supported; got ${compression}`);
  }
  const uint64 = (): number => input.uint32() * 2 ** 32 + input.uint32();
  const [fileCount, byteCount] = [uint64(), uint64()];
  const list = input.text(input.uint16());
  if (!list.endsWith("\0")) {
    throw new Abort("malformed stream clone bundle: requirements not properly encoded");
  }
  return { fileCount, byteCount, requirements: list.slice(0, -1).split(",") };
}

/** Version 1: the name, a NUL, the size in decimal and a line end. */
export function encodeEntryV1(entry: StreamEntry): Uint8Array {
  return toBytes(`${entry.name}\0${entry.size}\n`);
}

export function readEntryV1(input: StreamReader): StreamEntry {
  const line = input.line(LONGEST_NAME);
  const match = /^([^\0]*)\0(\d{1,15})\n$/.exec(line);
  if (!match) throw new Abort(`unexpected response from remote server:\n${quoteBytes(line)}`);
  return { area: "store", name: match[1], size: Number(match[2]) };
}

/** Seven bits to a byte, lowest first; the high bit says that more follow. */
function encodeVarint(value: number): ByteString {
  let text = "";
  for (; value >= 0x80; value = Math.floor(value / 0x80)) {
    text += String.fromCharCode(value % 0x80 | 0x80);
  }
  return text + String.fromCharCode(value);
}

function readVarint(input: StreamReader): number {
  for (let value = 0, weight = 1; weight < 2 ** 49; weight *= 0x80) {
    const byte = input.uint8();
    value += (byte & 0x7f) * weight;
    if (byte < 0x80) return value;
  }
  throw new Abort("malformed stream clone: a size is too large");
}

/** Version 2: a letter for the area, the sizes of the name and of the file, then the name. */
export function encodeEntryV2({ area, name, size }: StreamEntry): Uint8Array {
  return toBytes(area[0] + encodeVarint(name.length) + encodeVarint(size) + name);
}

export function readEntryV2(input: StreamReader): StreamEntry {
  const letter = input.text(1);
  const area = AREAS.get(letter);
  if (!area) throw new Abort(`malformed stream clone: unknown destination ${quoteBytes(letter)}`);
  const [nameSize, size] = [readVarint(input), readVarint(input)];
  if (nameSize > LONGEST_NAME) throw new Abort(`malformed stream clone: name of ${nameSize} bytes`);
  return { area, name: input.text(nameSize), size };
}

import { concatBytes } from "../bytes.ts";
import { compressWithSystem, decompressWithSystem } from "../compression/system_codecs.ts";
import { Abort } from "../errors.ts";
import { escapeBytes } from "../strings.ts";

export type ChunkEngine = "zlib" | "zstd" | "none";

export interface ChunkCompression {
  readonly engine: ChunkEngine;
  readonly level?: number;
}

/** A chunk's first byte says how it is stored. */
const RAW = 0x00;
const PLAIN = 0x75; // u
const ZLIB = 0x78; // x
const ZSTD = 0x28; // (

/** Below these sizes an engine's own framing outweighs what it saves. */
const WORTH_COMPRESSING: Readonly<Record<ChunkEngine, number>> = {
  zlib: 44,
  zstd: 50,
  none: Infinity,
};

function zlib(): typeof import("node:zlib") {
  return process.getBuiltinModule("node:zlib");
}

/** Node allocates its output in pieces of this size; the default wastes 16 KiB on a small chunk. */
function pieceSize(expected: number): number {
  return Math.min(Math.max(expected, 256), 1 << 20);
}

function compress(data: Uint8Array, { engine, level }: ChunkCompression): Uint8Array {
  const compressed = compressWithSystem(engine === "zlib" ? "zlib" : "zstd", data, level);
  if (compressed !== undefined) return compressed;
  const chunkSize = pieceSize(data.length + 64);
  if (engine === "zlib") return zlib().deflateSync(data, { level, chunkSize });
  const params = { [zlib().constants.ZSTD_c_compressionLevel]: level ?? 3 };
  return zlib().zstdCompressSync(data, { params, chunkSize });
}

export function encodeChunk(data: Uint8Array, compression: ChunkCompression): Uint8Array {
  if (data.length >= WORTH_COMPRESSING[compression.engine]) {
    const compressed = compress(data, compression);
    if (compressed.length < data.length) return compressed;
  }
  return data.length === 0 || data[0] === RAW ? data : concatBytes([Uint8Array.of(PLAIN), data]);
}

/** An index records sizes as signed 32-bit numbers. */
const LARGEST_TEXT = 0x7fffffff;
/** Lets a revision be read, and be reported by `verify`, when its recorded size is wrong. */
const SIZE_TOLERANCE = 64 << 20;

/**
 * The most that a chunk can hold, given the recorded sizes of its text and of its delta base. At
 * worst a delta has a 12-byte hunk for each byte of either. Old revlogs record -1 for "unknown".
 */
export function chunkLimit(rawSize: number, baseSize: number): number {
  if (rawSize < 0 || baseSize < 0) return LARGEST_TEXT;
  return Math.min(SIZE_TOLERANCE + 13 * (rawSize + baseSize), LARGEST_TEXT);
}

export function decodeChunk(chunk: Uint8Array, limit: number = LARGEST_TEXT): Uint8Array {
  const kind = chunk[0];
  if (chunk.length === 0 || kind === RAW) return chunk;
  if (kind === PLAIN) return chunk.subarray(1);
  if (kind !== ZLIB && kind !== ZSTD) {
    throw new Abort(`unknown compression type '${escapeBytes(String.fromCharCode(kind))}'`);
  }
  const decoded = decompressWithSystem(kind === ZLIB ? "zlib" : "zstd", chunk);
  if (decoded !== undefined) return decoded;
  const options = { chunkSize: pieceSize(chunk.length * 4), maxOutputLength: limit };
  try {
    return kind === ZLIB
      ? zlib().inflateSync(chunk, options)
      : zlib().zstdDecompressSync(chunk, options);
  } catch (error) {
    const { code, message } = error as Error & { code?: string };
    const cause = code === "ERR_BUFFER_TOO_LARGE" ? `a chunk expands past ${limit} bytes` : message;
    throw new Abort(`revlog decompress error: ${cause}`);
  }
}

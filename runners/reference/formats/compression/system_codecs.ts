/**
 * The system's zlib and zstd, where it has them, which spares loading node:zlib and setting up one
 * of its streams for each chunk. That zlib also gives the bytes that Mercurial writes, as Deno's
 * does not; for zstd, Mercurial has a version of its own.
 */
import { allocateBytes, copyBytes } from "../bytes.ts";
import { optionalLibrary } from "../native.ts";

type Engine = "zlib" | "zstd";

/** Fills the start of `output`, and returns how much; a negative number if that fails. */
type Codec = (output: Uint8Array, input: Uint8Array, level?: number) => number;

const DEFAULT_ZLIB_LEVEL = -1;
const DEFAULT_ZSTD_LEVEL = 3;

/** A result is made here and copied out, as its size is not known before. */
const SCRATCH_SIZE = 1 << 20;
let scratch: Uint8Array | undefined;

const sizeOf = (bytes: Uint8Array): bigint => BigInt(bytes.length);

/** zlib takes the room in a cell, and leaves the result's size there. */
function withSizeCell(output: Uint8Array, call: (cell: BigUint64Array) => number): number {
  sizeCell[0] = sizeOf(output);
  return call(sizeCell) === 0 ? Number(sizeCell[0]) : -1;
}

const sizeCell = new BigUint64Array(1);

const COMPRESSORS: Readonly<Record<Engine, () => Codec | undefined>> = {
  zlib: optionalLibrary(
    "libz.so.1",
    {
      compress2: { parameters: ["buffer", "buffer", "buffer", "usize", "i32"], result: "i32" },
    },
    ({ compress2 }): Codec => (output, input, level = DEFAULT_ZLIB_LEVEL) =>
      withSizeCell(output, (cell) => compress2(output, cell, input, sizeOf(input), level)),
  ),
  zstd: optionalLibrary("libzstd.so.1", {
    ZSTD_createCCtx: { parameters: [], result: "pointer" },
    ZSTD_compressCCtx: {
      parameters: ["pointer", "buffer", "usize", "buffer", "usize", "i32"],
      result: "isize",
    },
  }, ({ ZSTD_createCCtx: create, ZSTD_compressCCtx: compress }): Codec => {
    const context = create();
    return (output, input, level = DEFAULT_ZSTD_LEVEL) =>
      Number(compress(context, output, sizeOf(output), input, sizeOf(input), level));
  }),
};

const DECOMPRESSORS: Readonly<Record<Engine, () => Codec | undefined>> = {
  zlib: optionalLibrary(
    "libz.so.1",
    {
      uncompress: { parameters: ["buffer", "buffer", "buffer", "usize"], result: "i32" },
    },
    ({ uncompress }): Codec => (output, input) =>
      withSizeCell(output, (cell) => uncompress(output, cell, input, sizeOf(input))),
  ),
  zstd: optionalLibrary("libzstd.so.1", {
    ZSTD_createDCtx: { parameters: [], result: "pointer" },
    ZSTD_findFrameCompressedSize: { parameters: ["buffer", "usize"], result: "isize" },
    ZSTD_decompressDCtx: {
      parameters: ["pointer", "buffer", "usize", "buffer", "usize"],
      result: "isize",
    },
  }, ({ ZSTD_createDCtx: create, ZSTD_decompressDCtx: decompress, ...zstd }): Codec => {
    const context = create();
    return (output, input) => {
      const size = sizeOf(input);
      if (zstd.ZSTD_findFrameCompressedSize(input, size) !== size) return -1;
      return Number(decompress(context, output, sizeOf(output), input, size));
    };
  }),
};

function run(
  codec: Codec | undefined,
  input: Uint8Array,
  room: number,
  level?: number,
): Uint8Array | undefined {
  if (codec === undefined) return undefined;
  scratch ??= new Uint8Array(SCRATCH_SIZE);
  const output = room > SCRATCH_SIZE ? allocateBytes(room) : scratch;
  const size = codec(output, input, level);
  if (size < 0) return undefined;
  return output === scratch ? copyBytes(output, 0, size) : output.subarray(0, size);
}

/** One zlib stream or zstd frame; undefined if the library is missing or fails. */
export function compressWithSystem(
  engine: Engine,
  data: Uint8Array,
  level: number | undefined,
): Uint8Array | undefined {
  // More than either library's bound for data that does not compress.
  const room = data.length + Math.ceil(data.length / 128) + 128;
  return run(COMPRESSORS[engine](), data, room, level);
}

/** Undefined too if the data is damaged or decodes to more than 1 MiB; node:zlib then decides. */
export function decompressWithSystem(engine: Engine, data: Uint8Array): Uint8Array | undefined {
  if (data.length > SCRATCH_SIZE) return undefined;
  return run(DECOMPRESSORS[engine](), data, SCRATCH_SIZE);
}

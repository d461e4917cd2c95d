/**
 * The system's zlib and zstd, where it has them, which spares loading node:zlib. That zlib also gives
 * the bytes that Mercurial writes, as Deno's does not; for zstd, Mercurial has a version of its own.
 */
import { Buffer } from "node:buffer";

const DEFAULT_ZLIB_LEVEL = -1;
const DEFAULT_ZSTD_LEVEL = 3;

const ZLIB = {
  compress2: { parameters: ["buffer", "buffer", "buffer", "usize", "i32"], result: "i32" },
} as const;

const ZSTD = {
  ZSTD_compress: { parameters: ["buffer", "usize", "buffer", "usize", "i32"], result: "isize" },
} as const;

function lazyLibrary<const Symbols extends Deno.ForeignLibraryInterface>(
  name: string,
  symbols: Symbols,
): () => Deno.DynamicLibrary<Symbols>["symbols"] | undefined {
  let library: Deno.DynamicLibrary<Symbols> | null | undefined;
  return () => {
    try {
      if (library === undefined) library = Deno.dlopen(name, symbols);
    } catch {
      library = null;
    }
    return library?.symbols;
  };
}

const zlib = lazyLibrary("libz.so.1", ZLIB);
const zstd = lazyLibrary("libzstd.so.1", ZSTD);

/** One zlib stream or zstd frame; undefined if the library is missing or fails. */
export function compressWithSystem(
  engine: "zlib" | "zstd",
  data: Uint8Array,
  level: number | undefined,
): Uint8Array | undefined {
  // More than either library's bound for data that does not compress.
  const output = Buffer.allocUnsafe(data.length + Math.ceil(data.length / 128) + 128);
  const [room, length] = [BigInt(output.length), BigInt(data.length)];
  if (engine === "zstd") {
    const size = zstd()?.ZSTD_compress(output, room, data, length, level ?? DEFAULT_ZSTD_LEVEL);
    return size !== undefined && size > 0n ? output.subarray(0, Number(size)) : undefined;
  }
  const size = BigUint64Array.of(room);
  const status = zlib()?.compress2(output, size, data, length, level ?? DEFAULT_ZLIB_LEVEL);
  return status === 0 ? output.subarray(0, Number(size[0])) : undefined;
}

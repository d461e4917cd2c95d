import { type Chunks, StreamReader } from "../stream_reader.ts";
import { compressBzip2 } from "./bzip2/compress.ts";
import { decompressBzip2 } from "./bzip2/decompress.ts";
import { compressZlib, decompressZlib } from "./zlib_stream.ts";
import { compressZstd, decompressZstd } from "./zstd_stream.ts";

export type BundleType = "UN" | "GZ" | "BZ" | "ZS";

export type Compressor = (chunks: Chunks, level?: number) => Chunks;

/** A compression format, under the name that it has in each place. */
export interface Engine {
  /** In the configuration. */
  readonly name: "none" | "zlib" | "bz2" | "zstd";
  /** In a bundle specification. */
  readonly specName: string;
  /** In a bundle's header. */
  readonly bundleType: BundleType;
  /** In the wire protocol. */
  readonly wireName: string;
  readonly compress: Compressor;
  /** Once the result is drained, its checksum is verified and `input` stands just after it. */
  decompress(input: StreamReader): StreamReader;
}

export const UNCOMPRESSED: Engine = {
  name: "none",
  specName: "none",
  bundleType: "UN",
  wireName: "none",
  compress: (chunks) => chunks,
  decompress: (input) => input,
};

export const ENGINES: readonly Engine[] = [
  {
    name: "zstd",
    specName: "zstd",
    bundleType: "ZS",
    wireName: "zstd",
    compress: compressZstd,
    decompress: (input) => StreamReader.ofChunks(decompressZstd(input)),
  },
  {
    name: "zlib",
    specName: "gzip",
    bundleType: "GZ",
    wireName: "zlib",
    compress: compressZlib,
    decompress: (input) => StreamReader.ofChunks(decompressZlib(input)),
  },
  UNCOMPRESSED,
  {
    name: "bz2",
    specName: "bzip2",
    bundleType: "BZ",
    wireName: "bzip2",
    compress: compressBzip2,
    decompress: (input) => StreamReader.ofChunks(decompressBzip2(input)),
  },
];

export function findEngine(
  field: "name" | "specName" | "bundleType" | "wireName",
  value: string | undefined,
): Engine | undefined {
  return ENGINES.find((engine) => engine[field] === value);
}

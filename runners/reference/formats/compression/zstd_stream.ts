import type { Chunks, StreamReader } from "../stream_reader.ts";
import { checkLevel, DamagedCompression } from "./damage.ts";
import { compressWith, NativeCodec } from "./native_codec.ts";

const MAGIC = "\x28\xb5\x2f\xfd";
const RUN_LENGTH_BLOCK = 1;

export function compressZstd(chunks: Chunks, level = 3): Chunks {
  checkLevel("zstd", level, -131072, 22);
  const create = () =>
    new NativeCodec(
      "zstd",
      (zlib) =>
        zlib.createZstdCompress({ params: { [zlib.constants.ZSTD_c_compressionLevel]: level } }),
    );
  return compressWith(create, chunks);
}

/** The bytes of one frame (RFC 8878). The decoder does not say where it ends; its sizes do. */
function* frameBytes(input: StreamReader): Generator<Uint8Array> {
  const start = input.take(5);
  if (String.fromCharCode(...start.subarray(0, 4)) !== MAGIC) {
    throw new DamagedCompression("zstd", "wrong magic number");
  }
  yield start;
  const descriptor = start[4];
  const singleSegment = descriptor >> 5 & 1;
  const dictionarySize = [0, 1, 2, 4][descriptor & 3];
  const contentSize = [singleSegment, 2, 4, 8][descriptor >> 6];
  yield* input.chunks(1 - singleSegment + dictionarySize + contentSize);
  for (let last = 0; !last;) {
    const bytes = input.take(3);
    const header = bytes[0] | bytes[1] << 8 | bytes[2] << 16;
    last = header & 1;
    yield bytes;
    yield* input.chunks((header >> 1 & 3) === RUN_LENGTH_BLOCK ? 1 : header >> 3);
  }
  if (descriptor & 4) yield* input.chunks(4);
}

/** Decodes one frame, and leaves `input` just after it. */
export function* decompressZstd(input: StreamReader): Generator<Uint8Array> {
  using codec = new NativeCodec("zstd", (zlib) => zlib.createZstdDecompress());
  for (const piece of frameBytes(input)) yield* codec.feed(piece);
}

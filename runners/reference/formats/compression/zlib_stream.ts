import type { Chunks, StreamReader } from "../stream_reader.ts";
import { checkLevel, DamagedCompression } from "./damage.ts";
import { compressWith, NativeCodec } from "./native_codec.ts";

export function compressZlib(chunks: Chunks, level = -1): Chunks {
  checkLevel("zlib", level, -1, 9);
  const create = () => new NativeCodec("zlib", (zlib) => zlib.createDeflate({ level }));
  return compressWith(create, chunks);
}

/** Decodes one stream, and leaves `input` just after it. */
export function* decompressZlib(input: StreamReader): Generator<Uint8Array> {
  using codec = new NativeCodec("zlib", (zlib) => zlib.createInflate());
  do {
    if (input.atEnd()) throw new DamagedCompression("zlib", "it ends too early");
    try {
      yield* codec.feed(input.view());
    } finally {
      input.unread(codec.unconsumed);
    }
  } while (!codec.isComplete());
}

import { Deflate } from "pako";
import { NO_BYTES } from "../bytes.ts";
import { type Chunks, regroup } from "../stream_reader.ts";
import { checkLevel } from "./damage.ts";

const BLOCK_SIZE = 64 * 1024;

/**
 * Compresses to the very bytes that the original zlib gives, and so Mercurial. The runtime's faster
 * zlib makes other choices, which is fine on the wire but shows in a file's size and checksum.
 */
export function* compressClassicZlib(chunks: Chunks, level = -1): Generator<Uint8Array> {
  checkLevel("zlib", level, -1, 9);
  const deflate = new Deflate({ level: level as -1, legacyHash: true });
  const ready: Uint8Array[] = [];
  deflate.onData = (chunk) => void ready.push(chunk);
  for (const block of regroup(chunks, BLOCK_SIZE)) {
    deflate.push(block, false);
    yield* ready.splice(0);
  }
  deflate.push(NO_BYTES, true);
  yield* ready;
}

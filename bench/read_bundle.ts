/**
 * `read_bundle.ts raw|skip|read FILE` passes over a file once, and prints the bytes that it saw and
 * the seconds that it took. `raw` only reads; `skip` iterates the parts, as a listing does; `read`
 * also takes each piece of each payload.
 */
import { readBundle } from "../runners/reference/formats/bundle_file.ts";
import { encodeUtf8 } from "../runners/reference/formats/bytes.ts";
import { StreamReader } from "../runners/reference/formats/stream_reader.ts";
import { type Descriptor, readPieces } from "../runners/reference/system/descriptor.ts";
import { openFile } from "../runners/reference/system/files.ts";

/** As large as the buffer of a `StreamReader`. */
const RAW_PIECE = 256 * 1024;

function readRaw(file: Descriptor): number {
  let bytes = 0;
  for (const piece of readPieces(file, RAW_PIECE)) bytes += piece.length;
  return bytes;
}

function readParts(file: Descriptor, takePieces: boolean): number {
  const bundle = readBundle(StreamReader.from(file));
  if (bundle.kind !== "bundle2") throw new Error(`${file.path} is not a bundle2`);
  let bytes = 0;
  for (const { payload } of bundle.reader.parts()) {
    if (takePieces) { while (payload.view().length > 0); }
    else payload.drain();
    bytes += payload.offset;
  }
  return bytes;
}

const [mode, path] = Deno.args;
using file = openFile(encodeUtf8(path), "read");
const start = performance.now();
const bytes = mode === "raw" ? readRaw(file) : readParts(file, mode === "read");
console.log(bytes, (performance.now() - start) / 1000);

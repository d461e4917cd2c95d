import { BundleReader } from "./bundle2/reader.ts";
import { type ByteString, toBytes } from "./bytes.ts";
import type { ChangegroupVersion } from "./changegroup.ts";
import { decompressBzip2 } from "./compression/bzip2/decompress.ts";
import { type BundleType, type Compressor, findEngine } from "./compression/engines.ts";
import { Abort } from "./errors.ts";
import { type Chunks, StreamReader } from "./stream_reader.ts";

/** A changegroup on its own, as in a version 1 bundle; `stream` is already decompressed. */
export interface ChangegroupBundle {
  readonly kind: "changegroup";
  readonly version: ChangegroupVersion;
  readonly compression: BundleType;
  readonly stream: StreamReader;
}

export type Bundle =
  | ChangegroupBundle
  | { readonly kind: "bundle2"; readonly reader: BundleReader }
  | { readonly kind: "stream"; readonly stream: StreamReader };

export type Bundle1Header = "" | "HG10UN" | "HG10GZ" | "HG10BZ";

const DRAFT_VERSIONS = ["2X", "2Y"];

export function headerless(stream: StreamReader, version: ChangegroupVersion = "01"): Bundle {
  return { kind: "changegroup", version, compression: "UN", stream };
}

function readBundle1(input: StreamReader): Bundle {
  const type = input.text(2);
  const engine = findEngine("bundleType", type);
  if (!engine) throw new Abort(`unknown stream compression type: ${type}`);
  const stream = type === "BZ"
    ? StreamReader.ofChunks(decompressBzip2(input, true))
    : engine.decompress(input);
  return { kind: "changegroup", version: "01", compression: engine.bundleType, stream };
}

/**
 * Tells a bundle's kind from its first bytes. `name` is for messages; input without a name comes
 * from a peer, and may be a changegroup with no header.
 */
export function readBundle(input: StreamReader, name = "stream"): Bundle {
  if (name === "stream" && !input.atEnd()) {
    const first = input.uint8();
    input.unread(1);
    if (first === 0) return headerless(input);
  }
  const magic = input.text(4);
  const version = magic.slice(2);
  if (!magic.startsWith("HG")) throw new Abort(`${name}: not a Mercurial bundle`);
  if (version === "10") return readBundle1(input);
  if (version === "20") return { kind: "bundle2", reader: new BundleReader(input) };
  if (version === "S1") return { kind: "stream", stream: input };
  if (!version.startsWith("2")) throw new Abort(`${name}: unknown bundle version ${version}`);
  const hint = DRAFT_VERSIONS.includes(version)
    ? `${magic} is an early draft of bundle2, which is not supported`
    : undefined;
  throw new Abort(`unknown bundle version ${version}`, { hint });
}

/** A version 1 bundle around a changegroup of version 01. */
export function* bundle1Chunks(
  changegroup: Chunks,
  header: Bundle1Header,
  level?: number,
  compress: Compressor = findEngine("bundleType", header.slice(4) || "UN")!.compress,
): Generator<Uint8Array> {
  // A bzip2 stream starts with "BZ", which doubles as the end of the header.
  const written: ByteString = header === "HG10BZ" ? "HG10" : header;
  if (written !== "") yield toBytes(written);
  yield* compress(changegroup, level);
}

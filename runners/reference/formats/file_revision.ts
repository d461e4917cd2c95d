import { asBuffer, type ByteString, concatBytes, toBytes, toByteString } from "./bytes.ts";
import { Abort } from "./errors.ts";
import type { Node } from "./node.ts";
import { splitOnce } from "./strings.ts";

export interface CopySource {
  readonly path: ByteString;
  readonly node: Node;
}

export interface UnpackedFileRevision {
  readonly metadata: ReadonlyMap<ByteString, ByteString>;
  readonly data: Uint8Array;
}

/** Opens and closes the `key: value` lines that may stand before a file's content. */
const MARKER = "\x01\n";

function hasMetadata(text: Uint8Array): boolean {
  return text[0] === 0x01 && text[1] === 0x0a;
}

export function unpackFileRevision(text: Uint8Array): UnpackedFileRevision {
  const metadata = new Map<ByteString, ByteString>();
  if (!hasMetadata(text)) return { metadata, data: text };
  const end = asBuffer(text).indexOf(MARKER, MARKER.length, "latin1");
  if (end < 0) throw new Abort("file metadata has no end marker", { kind: "storage" });
  for (const line of toByteString(text, MARKER.length, end).split("\n")) {
    const [key, value] = splitOnce(line, ": ");
    if (value !== undefined) metadata.set(key, value);
  }
  return { metadata, data: text.subarray(end + MARKER.length) };
}

/** Content that starts with the marker gets an empty header, so that it is not taken for one. */
export function packFileRevision(data: Uint8Array, copy?: CopySource): Uint8Array {
  if (copy === undefined && !hasMetadata(data)) return data;
  const lines = copy ? `copy: ${copy.path}\ncopyrev: ${copy.node}\n` : "";
  return concatBytes([toBytes(MARKER + lines + MARKER), data]);
}

/** The text that stands in for a censored revision. */
export function packTombstone(tombstone: ByteString): Uint8Array {
  return toBytes(`${MARKER}censored: ${tombstone}\n${MARKER}`);
}

export function isTombstone(text: Uint8Array): boolean {
  return hasMetadata(text) && unpackFileRevision(text).metadata.has("censored");
}

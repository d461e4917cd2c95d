/** The payloads of the small standard parts. Names are bytes as they travel, that is UTF-8. */
import { type ByteString, concatBytes, fromHex, toBytes, toByteString, toHex } from "../bytes.ts";
import { Abort } from "../errors.ts";
import { type Node, NODE_SIZE } from "../node.ts";
import { int32Bytes, StreamReader } from "../stream_reader.ts";

/** A bookmark's position; null if it is deleted, or does not exist. */
export interface BookmarkEntry {
  readonly name: ByteString;
  readonly node: Node | null;
}

/** By phase number, the heads of the changesets in that phase. */
export type PhaseHeads = Map<number, Node[]>;

const MISSING_NODE: Node = "f".repeat(40);
const LONGEST_BOOKMARK = 0xffff;

/** Public, draft, secret, archived and internal. */
export const PHASES_ON_THE_WIRE: ReadonlyMap<number, string> = new Map([
  [0, "public"],
  [1, "draft"],
  [2, "secret"],
  [32, "archived"],
  [96, "internal"],
]);

function field(reader: StreamReader, size: number, stream: string): Uint8Array {
  const bytes = reader.takeUpTo(size);
  if (bytes.length < size) throw new Abort(`bad ${stream} stream`);
  return bytes;
}

export function encodeBookmarks(entries: Iterable<BookmarkEntry>): Uint8Array {
  return concatBytes([...entries].flatMap(({ name, node }) => {
    if (name.length > LONGEST_BOOKMARK) {
      throw new Abort(`bookmark name of ${name.length} bytes is too long to exchange`);
    }
    return [fromHex(node ?? MISSING_NODE), int32Bytes(name.length).subarray(2), toBytes(name)];
  }));
}

/** Reads entries of a 20-byte node, a 16-bit length, then the name. */
export function decodeBookmarks(bytes: Uint8Array): BookmarkEntry[] {
  const reader = StreamReader.ofBytes(bytes);
  const entries: BookmarkEntry[] = [];
  while (!reader.atEnd()) {
    const node = toHex(field(reader, NODE_SIZE, "bookmark"));
    const [high, low] = field(reader, 2, "bookmark");
    const name = toByteString(field(reader, high << 8 | low, "bookmark"));
    entries.push({ name, node: node === MISSING_NODE ? null : node });
  }
  return entries;
}

export function encodePhaseHeads(heads: PhaseHeads): Uint8Array {
  return concatBytes(
    [...heads]
      .sort(([a], [b]) => a - b)
      .flatMap(([phase, nodes]) => nodes.flatMap((node) => [int32Bytes(phase), fromHex(node)])),
  );
}

/** Reads entries of a 32-bit phase and a node. The result lists every phase, in order. */
export function decodePhaseHeads(bytes: Uint8Array): PhaseHeads {
  const reader = StreamReader.ofBytes(bytes);
  if (bytes.length % (4 + NODE_SIZE) !== 0) throw new Abort("bad phase-heads stream");
  const heads: PhaseHeads = new Map([...PHASES_ON_THE_WIRE.keys()].map((phase) => [phase, []]));
  while (!reader.atEnd()) {
    const phase = reader.int32();
    const nodes = heads.get(phase);
    if (!nodes) throw new Abort(`bad phase-heads stream: unknown phase ${phase}`);
    nodes.push(toHex(reader.borrow(NODE_SIZE)));
  }
  return heads;
}

export function encodeNodes(nodes: Iterable<Node>): Uint8Array {
  return fromHex([...nodes].join(""));
}

export function decodeNodes(bytes: Uint8Array): Node[] {
  if (bytes.length % NODE_SIZE !== 0) throw new Abort("bad node stream");
  return toHex(bytes).match(/.{40}/g) ?? [];
}

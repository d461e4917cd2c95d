/** Dirstate version 2: a docket in `.hg/dirstate`, and a tree of nodes in the file that it names. */
import { ByteReader } from "./byte_reader.ts";
import { ByteWriter } from "./byte_writer.ts";
import { asBuffer, type ByteString, toByteString } from "./bytes.ts";
import {
  type DirstateEntry,
  type DirstateRecord,
  entryFor,
  trackingOf,
  UNSET,
} from "./dirstate.ts";
import { Abort } from "./errors.ts";
import { type Node, NODE_SIZE } from "./node.ts";
import { sha1Hex } from "./sha1.ts";
import { directoriesAbove, parentOf } from "./tree_path.ts";

const MARKER = "dirstate-v2\n";
/** A docket has room for 32-byte nodes. */
const NODE_PADDING = 32 - NODE_SIZE;
/** After the four counts of the tree: unreachable bytes, a reserved word and the ignore hash. */
const UNUSED_METADATA = 28;
const TREE_NODE_SIZE = 44;

const TRACKED = 1 << 0;
const IN_P1 = 1 << 1;
const FROM_P2 = 1 << 2;
const EXECUTABLE = 1 << 3;
const SYMLINK = 1 << 4;
const EXPECTED_MODIFIED = 1 << 9;
const HAS_MODE_AND_SIZE = 1 << 10;
const HAS_MTIME = 1 << 11;
const AMBIGUOUS_SECOND = 1 << 12;
const DIRECTORY = 1 << 13;

export interface Docket {
  readonly parents: [Node, Node];
  readonly rootOffset: number;
  readonly rootCount: number;
  readonly dataSize: number;
  /** Its name in `.hg`. */
  readonly dataFile: ByteString;
}

export function isDocket(bytes: Uint8Array): boolean {
  return toByteString(bytes, 0, Math.min(bytes.length, MARKER.length)) === MARKER;
}

export function decodeDocket(bytes: Uint8Array): Docket {
  const reader = new ByteReader(bytes, ".hg/dirstate");
  const paddedNode = (): Node => {
    const node = reader.node();
    reader.take(NODE_PADDING);
    return node;
  };
  reader.take(MARKER.length);
  const parents: [Node, Node] = [paddedNode(), paddedNode()];
  const [rootOffset, rootCount] = [reader.uint32(), reader.uint32()];
  reader.take(8 + UNUSED_METADATA);
  const dataSize = reader.uint32();
  const id = reader.text(reader.uint8());
  if (!/^\w+$/.test(id)) throw new Abort(".hg/dirstate is damaged: it names no data file");
  return { parents, rootOffset, rootCount, dataSize, dataFile: `dirstate.${id}` };
}

/** Fractions of a second are dropped, and with them a time that is safe only by its fraction. */
function entryOf(flags: number, size: number, mtime: number): DirstateEntry | undefined {
  const has = (flag: number): boolean => (flags & flag) !== 0;
  const entry = entryFor({ tracked: has(TRACKED), inP1: has(IN_P1), fromP2: has(FROM_P2) });
  if (entry?.state !== "n" || has(FROM_P2 | EXPECTED_MODIFIED) || !has(HAS_MODE_AND_SIZE)) {
    return entry;
  }
  const mode = (has(SYMLINK) ? 0o120000 : 0o100000) | (has(EXECUTABLE) ? 0o755 : 0o644);
  return {
    state: "n",
    mode,
    size,
    mtime: has(HAS_MTIME) && !has(AMBIGUOUS_SECOND) ? mtime : UNSET,
  };
}

function flagsOf(entry: DirstateEntry | undefined): number {
  if (entry === undefined) return DIRECTORY;
  const { tracked, inP1, fromP2 } = trackingOf(entry);
  const flags = (tracked ? TRACKED : 0) | (inP1 ? IN_P1 : 0) | (fromP2 ? FROM_P2 : 0);
  if (entry.state !== "n" || entry.size < 0) return flags;
  return flags | HAS_MODE_AND_SIZE | (entry.mtime === UNSET ? 0 : HAS_MTIME) |
    (entry.mode & 0o100 ? EXECUTABLE : 0) | ((entry.mode & 0o170000) === 0o120000 ? SYMLINK : 0);
}

export function decodeTree(docket: Docket, data: Uint8Array): DirstateRecord {
  const record: DirstateRecord = { parents: docket.parents, entries: new Map(), copies: new Map() };
  const damaged = (offset: number, cause: string): Abort =>
    new Abort(`.hg/${docket.dataFile} is damaged at byte ${offset}: ${cause}`, {
      hint: "'hg debugrebuilddirstate' writes a new one",
    });
  const slice = (offset: number, length: number): Uint8Array => {
    if (offset + length > Math.min(docket.dataSize, data.length)) {
      throw damaged(offset, "it is cut short");
    }
    return data.subarray(offset, offset + length);
  };
  let room = data.length / TREE_NODE_SIZE;
  const pending = [[docket.rootOffset, docket.rootCount]];
  for (const [offset, count] of pending) {
    if ((room -= count) < 0) throw damaged(offset, "it lists more nodes than it can hold");
    for (let index = 0; index < count; index++) {
      const node = asBuffer(slice(offset + index * TREE_NODE_SIZE, TREE_NODE_SIZE));
      if (node.readUInt32BE(18) > 0) pending.push([node.readUInt32BE(14), node.readUInt32BE(18)]);
      const entry = entryOf(node.readUInt16BE(30), node.readUInt32BE(32), node.readUInt32BE(36));
      if (entry === undefined) continue;
      const path = toByteString(slice(node.readUInt32BE(0), node.readUInt16BE(4)));
      record.entries.set(path, entry);
      if (node.readUInt32BE(8) === 0) continue;
      record.copies.set(path, toByteString(slice(node.readUInt32BE(8), node.readUInt16BE(12))));
    }
  }
  return record;
}

/** Where a directory's children are stored, and the entries at any depth below it. */
interface Subtree {
  readonly children: ByteString[];
  offset: number;
  entries: number;
  tracked: number;
}

function subtreesOf({ entries }: DirstateRecord): Map<ByteString, Subtree> {
  const subtrees = new Map<ByteString, Subtree>();
  for (const [path, { state }] of entries) {
    for (const directory of [...directoriesAbove(path), ""]) {
      const subtree = subtrees.get(directory) ??
        { children: [], offset: 0, entries: 0, tracked: 0 };
      subtree.entries++;
      if (state !== "r") subtree.tracked++;
      subtrees.set(directory, subtree);
    }
  }
  for (const path of new Set([...entries.keys(), ...subtrees.keys()])) {
    if (path !== "") subtrees.get(parentOf(path))!.children.push(path);
  }
  return subtrees;
}

/** The data file is named after its content, so the same entries always give the same docket. */
export function encodeTree(record: DirstateRecord): { docket: Uint8Array; data: Uint8Array } {
  const { parents, entries, copies } = record;
  const subtrees = subtreesOf(record);
  const tree = new ByteWriter();
  // In reverse order each directory comes before its parent, whose node has to point to it.
  for (const directory of [...subtrees.keys()].sort().reverse()) {
    const subtree = subtrees.get(directory)!;
    const starts = subtree.children.sort().map((path) => {
      const start = tree.length;
      tree.text(path + (copies.get(path) ?? ""));
      return start;
    });
    subtree.offset = tree.length;
    for (const [index, path] of subtree.children.entries()) {
      const [entry, source, below] = [entries.get(path), copies.get(path), subtrees.get(path)];
      const flags = flagsOf(entry);
      tree.uint32(starts[index]).uint16(path.length).uint16(path.lastIndexOf("/") + 1)
        .uint32(source ? starts[index] + path.length : 0).uint16(source?.length ?? 0)
        .uint32(below?.offset ?? 0).uint32(below?.children.length ?? 0)
        .uint32(below?.entries ?? 0).uint32(below?.tracked ?? 0).uint16(flags)
        .uint32(flags & HAS_MODE_AND_SIZE ? entry!.size : 0)
        .uint32(flags & HAS_MTIME ? entry!.mtime : 0).uint32(0);
    }
  }
  const data = tree.finish();
  const root = subtrees.get("");
  const id = sha1Hex(data).slice(0, 16);
  const docket = new ByteWriter().text(MARKER);
  for (const parent of parents) docket.node(parent).bytes(new Uint8Array(NODE_PADDING));
  docket.uint32(root?.offset ?? 0).uint32(root?.children.length ?? 0)
    .uint32(entries.size).uint32([...copies.keys()].filter((path) => entries.has(path)).length)
    .bytes(new Uint8Array(UNUSED_METADATA)).uint32(data.length).uint8(id.length).text(id);
  return { docket: docket.finish(), data };
}

/** `.hg/dirstate`, version 1: two parent nodes, then a record for each file. */
import { int32At } from "./byte_reader.ts";
import { asBuffer, type ByteString, toByteString, toHex } from "./bytes.ts";
import { Abort } from "./errors.ts";
import { type Node, NODE_SIZE, NULL_NODE } from "./node.ts";

/** Normal, added, removed or merged. */
export type DirstateState = "n" | "a" | "r" | "m";

export interface DirstateEntry {
  readonly state: DirstateState;
  readonly mode: number;
  readonly size: number;
  /** Whole seconds. */
  readonly mtime: number;
}

export interface DirstateRecord {
  parents: [Node, Node];
  readonly entries: Map<ByteString, DirstateEntry>;
  /** From the destination of a copy to its source. */
  readonly copies: Map<ByteString, ByteString>;
}

/** What an entry says about a file, apart from the cached result of `lstat`. */
export interface Tracking {
  /** The next commit will have it. */
  readonly tracked: boolean;
  readonly inP1: boolean;
  /** A merge took it from the second parent, or merged it with that parent's. */
  readonly fromP2?: boolean;
}

/** The size or mtime that matches no file. */
export const UNSET = -1;
const SIZE_FROM_P2 = -2;

/** State byte, then mode, size, mtime and name length as 32-bit integers. */
const HEADER_SIZE = 17;

export function trackingOf(entry: DirstateEntry | undefined): Required<Tracking> {
  if (entry === undefined) return { tracked: false, inP1: false, fromP2: false };
  const { state, size } = entry;
  if (state === "a") return { tracked: true, inP1: false, fromP2: false };
  if (state === "m") return { tracked: true, inP1: true, fromP2: true };
  const fromP2 = size === SIZE_FROM_P2 || (state === "r" && size === UNSET);
  return { tracked: state === "n", inP1: size !== SIZE_FROM_P2, fromP2 };
}

/** The entry that records `tracking` and caches nothing; none for a file that nothing knows. */
export function entryFor({ tracked, inP1, fromP2 }: Tracking): DirstateEntry | undefined {
  if (tracked) {
    const state = inP1 && fromP2 ? "m" : inP1 || fromP2 ? "n" : "a";
    return { state, mode: 0, size: fromP2 ? SIZE_FROM_P2 : UNSET, mtime: UNSET };
  }
  if (!inP1 && !fromP2) return undefined;
  return { state: "r", mode: 0, size: !fromP2 ? 0 : inP1 ? UNSET : SIZE_FROM_P2, mtime: 0 };
}

/** Sizes and times are stored, and compared, in their low 31 bits. */
export function truncateField(value: number): number {
  return value & 0x7fffffff;
}

export function decodeDirstateParents(bytes: Uint8Array): [Node, Node] {
  if (bytes.length === 0) return [NULL_NODE, NULL_NODE];
  if (bytes.length < 2 * NODE_SIZE) throw new Abort("working directory state appears damaged!");
  return [toHex(bytes, 0, NODE_SIZE), toHex(bytes, NODE_SIZE, 2 * NODE_SIZE)];
}

function damaged(offset: number, cause: string): Abort {
  return new Abort(`.hg/dirstate is damaged at byte ${offset}: ${cause}`, {
    hint: "'hg debugrebuilddirstate' writes a new one",
  });
}

export function decodeDirstate(bytes: Uint8Array): DirstateRecord {
  const parents = decodeDirstateParents(bytes);
  const entries = new Map<ByteString, DirstateEntry>();
  const copies = new Map<ByteString, ByteString>();
  const text = toByteString(bytes);
  for (let offset = 2 * NODE_SIZE; offset < bytes.length;) {
    const start = offset + HEADER_SIZE;
    if (start > bytes.length) throw damaged(offset, "the entry is cut short");
    const end = start + (int32At(bytes, offset + 13) >>> 0);
    if (end > bytes.length) throw damaged(offset, "the file name is cut short");
    const state = text[offset];
    if (state !== "n" && state !== "a" && state !== "r" && state !== "m") {
      throw damaged(offset, "unknown file state");
    }
    let path = text.slice(start, end);
    const separator = path.indexOf("\0");
    if (separator >= 0) {
      copies.set(path.slice(0, separator), path.slice(separator + 1));
      path = path.slice(0, separator);
    }
    entries.set(path, {
      state,
      mode: int32At(bytes, offset + 1),
      size: int32At(bytes, offset + 5),
      mtime: int32At(bytes, offset + 9),
    });
    offset = end;
  }
  return { parents, entries, copies };
}

export function encodeDirstate({ parents, entries, copies }: DirstateRecord): Uint8Array {
  const nameOf = (path: ByteString): ByteString =>
    copies.has(path) ? `${path}\0${copies.get(path)}` : path;
  let length = 2 * NODE_SIZE;
  for (const path of entries.keys()) length += HEADER_SIZE + nameOf(path).length;
  const buffer = asBuffer(new Uint8Array(length));
  let offset = buffer.write(parents.join(""), "hex");
  for (const [path, { state, mode, size, mtime }] of entries) {
    const name = nameOf(path);
    offset = buffer.writeUInt8(state.charCodeAt(0), offset);
    for (const field of [mode, size, mtime, name.length]) {
      offset = buffer.writeInt32BE(field, offset);
    }
    offset += buffer.write(name, offset, "latin1");
  }
  return buffer;
}

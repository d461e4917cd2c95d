/**
 * A changegroup is a group of deltas for the changelog, one for the manifest, in version 03 a name
 * and a group for each directory of a tree manifest, then a name and a group for each file. All are
 * chunks, whose 32-bit length counts itself; an empty one ends a list.
 */
import { setInt32At } from "./byte_writer.ts";
import { allocateBytes, type ByteString, toBytes, toHex } from "./bytes.ts";
import { Abort } from "./errors.ts";
import { type Node, NODE_SIZE } from "./node.ts";
import { int32Bytes, type StreamReader } from "./stream_reader.ts";

export type ChangegroupVersion = "01" | "02" | "03";

export interface RevisionDelta {
  readonly node: Node;
  readonly p1: Node;
  readonly p2: Node;
  /** In version 01 it is implied: the previous revision of the group, or the first one's `p1`. */
  readonly base: Node;
  /** The changeset that brings this revision. */
  readonly link: Node;
  /** Revlog flags; only version 03 carries them. */
  readonly flags: number;
  readonly delta: Uint8Array;
}

type NodeField = "node" | "p1" | "p2" | "base" | "link";

interface Layout {
  readonly nodes: readonly NodeField[];
  readonly size: number;
}

const WITH_BASE: readonly NodeField[] = ["node", "p1", "p2", "base", "link"];

const LAYOUTS: Readonly<Record<ChangegroupVersion, Layout>> = {
  "01": { nodes: ["node", "p1", "p2", "link"], size: 4 * NODE_SIZE },
  "02": { nodes: WITH_BASE, size: 5 * NODE_SIZE },
  "03": { nodes: WITH_BASE, size: 5 * NODE_SIZE + 2 },
};

const LONGEST_PATH = 64 * 1024;
const LARGEST_CHUNK = 0x7fffffff;

/** Ends a group, the list of directories or the list of files. */
export const END_CHUNK: Uint8Array = new Uint8Array(4);

export function isChangegroupVersion(text: string): text is ChangegroupVersion {
  return Object.hasOwn(LAYOUTS, text);
}

/** The chunk that names the file or directory of the next group. */
export function encodePathChunk(path: ByteString): Uint8Array {
  return toBytes(String.fromCharCode(...int32Bytes(path.length + 4)) + path);
}

/** All of a revision's chunk but the delta, which follows. */
export function encodeDeltaHeader(version: ChangegroupVersion, entry: RevisionDelta): Uint8Array {
  const { nodes, size } = LAYOUTS[version];
  const length = 4 + size + entry.delta.length;
  if (length > LARGEST_CHUNK) throw new Abort(`revision ${entry.node} is too large to exchange`);
  const header = allocateBytes(4 + size);
  setInt32At(header, 0, length);
  header.subarray(4).setFromHex(nodes.map((name) => entry[name]).join(""));
  if (version === "03") header.set([entry.flags >>> 8, entry.flags], 2 + size);
  return header;
}

/** Reads the sections of a changegroup, which must be asked for in order and read to their end. */
export class ChangegroupReader {
  readonly #input: StreamReader;

  constructor(input: StreamReader, readonly version: ChangegroupVersion) {
    this.#input = input;
  }

  /** The next group: first the changesets, then the manifests. One delta at a time is in memory. */
  *group(): Generator<RevisionDelta> {
    const { size } = LAYOUTS[this.version];
    const implied = this.version === "01";
    let previous: Node | undefined;
    for (let length = this.#length(); length > 0; length = this.#length()) {
      if (length < size) throw new Abort(`invalid chunk length ${length + 4}`);
      const header = this.#input.borrow(size);
      const nodeAt = (index: number): Node =>
        toHex(header, index * NODE_SIZE, (index + 1) * NODE_SIZE);
      const [node, p1, p2] = [nodeAt(0), nodeAt(1), nodeAt(2)];
      const base = implied ? previous ?? p1 : nodeAt(3);
      const link = nodeAt(implied ? 3 : 4);
      const flags = this.version === "03" ? header[size - 2] << 8 | header[size - 1] : 0;
      yield { node, p1, p2, base, link, flags, delta: this.#input.take(length - size) };
      previous = node;
    }
  }

  /** After the manifests: the name of each directory. Read its `group` before asking for the next. */
  *directories(): Generator<ByteString> {
    if (this.version === "03") yield* this.#names();
  }

  /** After the directories: the name of each file, likewise. */
  files(): Generator<ByteString> {
    return this.#names();
  }

  *#names(): Generator<ByteString> {
    for (let length = this.#length(); length > 0; length = this.#length()) {
      if (length > LONGEST_PATH) throw new Abort(`file name of ${length} bytes in a changegroup`);
      yield this.#input.text(length);
    }
  }

  #length(): number {
    return readChunkLength(this.#input);
  }
}

/** The size of the next chunk's content; 0 for the empty chunk. */
function readChunkLength(input: StreamReader): number {
  const length = input.int32();
  if (length > 4) return length - 4;
  if (length !== 0) throw new Abort(`invalid chunk length ${length}`);
  return 0;
}

/** The bytes of one changegroup, undecoded: this finds its end on a live connection. */
export function* copyChangegroup(
  input: StreamReader,
  version: ChangegroupVersion,
): Generator<Uint8Array> {
  function* copyList(): Generator<Uint8Array, boolean> {
    for (let empty = true;; empty = false) {
      const length = readChunkLength(input);
      yield int32Bytes(length && length + 4);
      if (length === 0) return empty;
      yield* input.chunks(length);
    }
  }
  yield* copyList();
  yield* copyList();
  for (let lists = version === "03" ? 2 : 1; lists > 0;) if (yield* copyList()) lists--;
}

import { int32At } from "../byte_reader.ts";
import { setInt32At } from "../byte_writer.ts";
import type { ByteString } from "../bytes.ts";
import { Abort } from "../errors.ts";
import { type Node, NODE_SIZE, NULL_NODE, NULL_REV, type Rev } from "../node.ts";
import { HEADER_GENERALDELTA, HEADER_INLINE } from "./flags.ts";

export const ENTRY_SIZE = 64;

/** Where each field starts in an entry. The first 6 bytes hold the chunk's offset. */
const FLAGS = 6;
const CHUNK_SIZE = 8;
const RAW_SIZE = 12;
const BASE = 16;
const LINK_REV = 20;
const P1 = 24;
const P2 = 28;
const NODE = 32;

/** Most commands look up a few nodes near the tip, which is quicker than building a table. */
const SCANS_BEFORE_TABLE = 8;

const nodeBytes = new Uint8Array(NODE_SIZE);

export interface IndexEntry {
  readonly flags: number;
  readonly chunkSize: number;
  readonly rawSize: number;
  readonly base: Rev;
  readonly linkRev: Rev;
  readonly p1: Rev;
  readonly p2: Rev;
  readonly node: Node;
}

/** The entries of a version 1 revlog, kept in their stored form without inline chunks. */
export class RevlogIndex {
  #entries: Uint8Array;
  #length: number;
  /** Open addressing on a node's first 32 bits; a slot holds a revision plus one. */
  #table: Int32Array | undefined;
  #scans = 0;

  /** `header` is that of the file, or for an empty one the header that it is going to get. */
  constructor(public header: number, entries: Uint8Array, private readonly name: ByteString) {
    this.#entries = entries;
    this.#length = entries.length / ENTRY_SIZE;
  }

  get length(): number {
    return this.#length;
  }

  get inline(): boolean {
    return (this.header & HEADER_INLINE) !== 0;
  }

  get generalDelta(): boolean {
    return (this.header & HEADER_GENERALDELTA) !== 0;
  }

  /** Where a revision's chunk starts among the chunks; `length` gives the end of the last. */
  offset(rev: Rev): number {
    if (rev === 0) return 0;
    if (rev === this.#length) return this.offset(rev - 1) + this.chunkSize(rev - 1);
    const at = rev * ENTRY_SIZE;
    return (int32At(this.#entries, at) >>> 0) * 0x10000 +
      (int32At(this.#entries, at + 2) & 0xffff);
  }

  flags(rev: Rev): number {
    return this.#field(rev, FLAGS, 0) >>> 16;
  }

  chunkSize(rev: Rev): number {
    return this.#field(rev, CHUNK_SIZE, 0) >>> 0;
  }

  rawSize(rev: Rev): number {
    return this.#field(rev, RAW_SIZE, 0);
  }

  base(rev: Rev): Rev {
    return this.#field(rev, BASE, NULL_REV);
  }

  linkRev(rev: Rev): Rev {
    return this.#field(rev, LINK_REV, NULL_REV);
  }

  p1(rev: Rev): Rev {
    return this.#parent(rev, P1);
  }

  p2(rev: Rev): Rev {
    return this.#parent(rev, P2);
  }

  /** The revision that a chunk is a delta against, or the null revision for a full text. */
  deltaParent(rev: Rev): Rev {
    const base = this.base(rev);
    if (base === rev || base === NULL_REV) return NULL_REV;
    if (base > rev || base < 0) throw this.#damaged(rev, `delta base ${base}`);
    return this.generalDelta ? base : rev - 1;
  }

  node(rev: Rev): Node {
    if (rev === NULL_REV) return NULL_NODE;
    const at = this.#start(rev) + NODE;
    for (let n = 0; n < NODE_SIZE; n++) nodeBytes[n] = this.#entries[at + n];
    return nodeBytes.toHex();
  }

  findRev(node: Node): Rev | undefined {
    if (node === NULL_NODE) return NULL_REV;
    const key = parseInt(node.slice(0, 8), 16) | 0;
    if (this.#table === undefined && (this.#length < 32 || this.#scans++ < SCANS_BEFORE_TABLE)) {
      for (let rev = this.#length - 1; rev >= 0; rev--) {
        if (this.key(rev) === key && this.node(rev) === node) return rev;
      }
      return undefined;
    }
    const table = this.#table ?? this.#buildTable();
    const mask = table.length - 1;
    for (let slot = key & mask; table[slot] !== 0; slot = slot + 1 & mask) {
      const rev = table[slot] - 1;
      if (this.key(rev) === key && this.node(rev) === node) return rev;
    }
    return undefined;
  }

  /** Up to `limit` revisions whose node starts with these lower-case hexadecimal digits. */
  revsWithPrefix(prefix: string, limit: number): Rev[] {
    const digits = Math.min(prefix.length, 7);
    const wanted = parseInt(prefix.slice(0, digits), 16);
    const found: Rev[] = [];
    for (let rev = 0; rev < this.#length && found.length < limit; rev++) {
      if (this.key(rev) >>> 32 - digits * 4 !== wanted) continue;
      if (this.node(rev).startsWith(prefix)) found.push(rev);
    }
    return found;
  }

  /** Makes room for `count` entries in all. */
  reserve(count: number): void {
    if (count * ENTRY_SIZE <= this.#entries.length) return;
    const larger = new Uint8Array(count * ENTRY_SIZE);
    larger.set(this.#entries);
    this.#entries = larger;
  }

  append(entry: IndexEntry): Rev {
    const rev = this.#length;
    const offset = this.offset(rev);
    const at = rev * ENTRY_SIZE;
    if (at + ENTRY_SIZE > this.#entries.length) this.reserve(rev * 2 + 1);
    const entries = this.#entries;
    setInt32At(entries, at, Math.floor(offset / 0x10000));
    setInt32At(entries, at + 4, offset << 16 | entry.flags);
    setInt32At(entries, at + CHUNK_SIZE, entry.chunkSize);
    setInt32At(entries, at + RAW_SIZE, entry.rawSize);
    setInt32At(entries, at + BASE, entry.base);
    setInt32At(entries, at + LINK_REV, entry.linkRev);
    setInt32At(entries, at + P1, entry.p1);
    setInt32At(entries, at + P2, entry.p2);
    nodeBytes.setFromHex(entry.node);
    entries.set(nodeBytes, at + NODE);
    this.#length++;
    if (this.#table === undefined || this.#length * 2 > this.#table.length) this.#table = undefined;
    else this.#insert(this.#table, rev);
    return rev;
  }

  /** The stored form of the entries from `start` up to `end`. The header overlays the first. */
  encode(start: Rev, end: Rev): Uint8Array {
    if (start === 0 && end > 0) setInt32At(this.#entries, 0, this.header);
    return this.#entries.subarray(start * ENTRY_SIZE, end * ENTRY_SIZE);
  }

  #start(rev: Rev): number {
    if (rev >= 0 && rev < this.#length) return rev * ENTRY_SIZE;
    throw new Abort(`${this.name} has no revision ${rev}`, { kind: "storage" });
  }

  #field(rev: Rev, field: number, ofNull: number): number {
    return rev === NULL_REV ? ofNull : int32At(this.#entries, this.#start(rev) + field);
  }

  /** Every walk of the graph ends because a parent comes before its child. */
  #parent(rev: Rev, field: number): Rev {
    const parent = this.#field(rev, field, NULL_REV);
    if (parent === NULL_REV || (parent >= 0 && parent < rev)) return parent;
    throw this.#damaged(rev, `parent ${parent}`);
  }

  #damaged(rev: Rev, what: string): Abort {
    return new Abort(`index ${this.name} is corrupted: revision ${rev} has ${what}`, {
      kind: "storage",
    });
  }

  /** The first 32 bits of a revision's node. */
  key(rev: Rev): number {
    return int32At(this.#entries, rev * ENTRY_SIZE + NODE);
  }

  #buildTable(): Int32Array {
    const table = new Int32Array(4 << 32 - Math.clz32(this.#length));
    for (let rev = 0; rev < this.#length; rev++) this.#insert(table, rev);
    return this.#table = table;
  }

  #insert(table: Int32Array, rev: Rev): void {
    const mask = table.length - 1;
    let slot = this.key(rev) & mask;
    while (table[slot] !== 0) slot = slot + 1 & mask;
    table[slot] = rev + 1;
  }
}

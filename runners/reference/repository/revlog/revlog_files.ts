import { ByteWriter } from "../../formats/byte_writer.ts";
import { type ByteString, concatBytes, copyBytes, NO_BYTES } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Rev } from "../../formats/node.ts";
import { HEADER_INLINE } from "../../formats/revlog/flags.ts";
import { ENTRY_SIZE, type IndexEntry, type RevlogIndex } from "../../formats/revlog/index.ts";
import { parseIndexFile } from "../../formats/revlog/index_file.ts";
import type { Journal } from "../journal.ts";
import type { Store } from "../store.ts";

/** From this many bytes of chunks on, they move out of the index into a file of their own. */
const INLINE_LIMIT = 128 << 10;
const BLOCK_SIZE = 64 << 10;
const CACHED_BLOCKS = 16;
const REUSED_BUFFER_LIMIT = 2 << 20;

/** The `.i` and `.d` files of a revlog, and the revisions that wait to be appended to them. */
export class RevlogFiles {
  readonly index: RevlogIndex;
  readonly indexName: ByteString;
  readonly dataName: ByteString;
  /** The whole `.i` file, while the chunks are in it. */
  #inlineFile: Uint8Array;
  /** Pieces of the `.d` file, each in the slot that its number gives. A slot keeps its memory. */
  #blocks: { number: number; size: number; readonly bytes: Uint8Array }[] = [];
  /** The chunks of the revisions from `#storedChunks` on. */
  #waiting = new ByteWriter();
  #storedChunks: Rev;
  #storedEntries: Rev;

  constructor(
    private readonly store: Store,
    private readonly name: ByteString,
    newHeader: number,
    preferPending: boolean,
  ) {
    this.indexName = `${name}.i`;
    this.dataName = `${name}.d`;
    const pending = preferPending ? store.read(`${name}.i.a`) : undefined;
    const file = pending ?? store.read(this.indexName) ?? NO_BYTES;
    this.index = parseIndexFile(file, name, newHeader);
    this.#inlineFile = this.index.inline ? file : NO_BYTES;
    this.#storedChunks = this.#storedEntries = this.index.length;
  }

  isWritten(rev: Rev): boolean {
    return rev < this.#storedEntries;
  }

  get hasUnwritten(): boolean {
    return this.#storedEntries < this.index.length;
  }

  /** The size of each file if it held the first `count` revisions. */
  sizes(count: Rev): Map<ByteString, number> {
    const entries = count * ENTRY_SIZE;
    const chunks = this.index.offset(count);
    if (this.index.inline) return new Map([[this.indexName, entries + chunks]]);
    return new Map([[this.indexName, entries], [this.dataName, chunks]]);
  }

  chunk(rev: Rev): Uint8Array {
    const start = this.index.offset(rev);
    const size = this.index.chunkSize(rev);
    let chunk: Uint8Array;
    if (rev >= this.#storedChunks) {
      const at = start - this.index.offset(this.#storedChunks);
      chunk = copyBytes(this.#waiting.finish(), at, at + size);
    } else if (this.index.inline) {
      const at = start + (rev + 1) * ENTRY_SIZE;
      chunk = this.#inlineFile.subarray(at, at + size);
    } else chunk = this.#readData(start, size);
    if (chunk.length === size) return chunk;
    const file = this.index.inline ? this.indexName : this.dataName;
    throw new Abort(
      `partial read of revlog ${file}; expected ${size} bytes from offset ${start}, ` +
        `got ${chunk.length}`,
    );
  }

  append(entry: IndexEntry, chunk: Uint8Array): Rev {
    this.#waiting.bytes(chunk);
    return this.index.append(entry);
  }

  /** Notes the sizes to go back to. Bytes that the index does not know of would shift ours. */
  enterInJournal(journal: Journal): void {
    const sizes = this.sizes(this.#storedEntries);
    const dataSize = sizes.get(this.dataName);
    if (dataSize !== undefined && this.#storedChunks === this.#storedEntries) {
      const actual = this.store.size(this.dataName) ?? 0;
      if (actual > dataSize) this.store.truncate(this.dataName, dataSize);
      if (actual < dataSize) {
        throw new Abort(`${this.dataName} has ${actual} bytes, but its index needs ${dataSize}`, {
          kind: "storage",
        });
      }
    }
    journal.recordSizes(sizes);
    if (this.#storedEntries === 0) this.store.noteCreated(this.indexName);
  }

  /** Chunks go first, so that a reader never meets an entry without its chunk. */
  write(journal: Journal): void {
    if (!this.hasUnwritten) return;
    const { index } = this;
    if (index.inline && index.offset(index.length) >= INLINE_LIMIT) return this.#split(journal);
    if (index.inline) {
      const added = this.#interleave(this.#storedEntries);
      this.store.append(this.indexName, added);
      this.#inlineFile = concatBytes([this.#inlineFile, added]);
      this.#chunksWereStored();
    } else {
      this.#writeChunks();
      this.store.append(this.indexName, index.encode(this.#storedEntries, index.length));
    }
    this.#storedEntries = index.length;
  }

  /** Shows the unwritten revisions in a `.i.a` file, which only hooks look at. */
  writePending(journal: Journal): void {
    const { index } = this;
    if (!index.inline) this.#writeChunks();
    journal.recordTemporary("store", `${this.name}.i.a`);
    const file = index.inline ? this.#interleave(0) : index.encode(0, index.length);
    this.store.write(`${this.name}.i.a`, file);
  }

  #writeChunks(): void {
    this.store.append(this.dataName, this.#waiting.finish());
    this.#chunksWereStored();
  }

  #chunksWereStored(): void {
    if (this.#waiting.length > REUSED_BUFFER_LIMIT) this.#waiting = new ByteWriter();
    else this.#waiting.clear();
    this.#storedChunks = this.index.length;
    this.#blocks = [];
  }

  #interleave(first: Rev): Uint8Array {
    const writer = new ByteWriter();
    for (let rev = first; rev < this.index.length; rev++) {
      writer.bytes(this.index.encode(rev, rev + 1)).bytes(this.chunk(rev));
    }
    return writer.finish();
  }

  #split(journal: Journal): void {
    const { index } = this;
    journal.recordReplacement(this.indexName, this.#inlineFile);
    journal.recordSizes(new Map([[this.dataName, 0]]));
    const stored = Array.from({ length: this.#storedChunks }, (_, rev) => this.chunk(rev));
    this.store.remove(this.dataName);
    const waiting = this.#waiting.finish();
    this.store.append(
      this.dataName,
      stored.length > 0 ? concatBytes([...stored, waiting]) : waiting,
    );
    this.store.noteCreated(this.dataName);
    index.header &= ~HEADER_INLINE;
    this.store.write(this.indexName, index.encode(0, index.length));
    this.#inlineFile = NO_BYTES;
    this.#chunksWereStored();
    this.#storedEntries = index.length;
  }

  #readData(start: number, size: number): Uint8Array {
    if (size === 0) return NO_BYTES;
    const number = Math.floor(start / BLOCK_SIZE);
    const at = start - number * BLOCK_SIZE;
    if (at + size > BLOCK_SIZE) return this.store.readRange(this.dataName, start, size);
    const block = this.#blocks[number % CACHED_BLOCKS] ??= {
      number: -1,
      size: 0,
      bytes: new Uint8Array(BLOCK_SIZE),
    };
    if (block.number !== number) {
      block.number = -1;
      block.size = this.store.readInto(this.dataName, number * BLOCK_SIZE, block.bytes);
      block.number = number;
    }
    return copyBytes(block.bytes, at, Math.max(at, Math.min(at + size, block.size)));
  }
}

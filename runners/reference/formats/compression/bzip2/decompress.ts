import type { StreamReader } from "../../stream_reader.ts";
import { DamagedCompression } from "../damage.ts";
import { BitReader } from "./bits.ts";
import {
  addToCrc,
  BLOCK_MARKER,
  BLOCK_UNIT,
  combineCrc,
  CRC_START,
  END_MARKER,
  GROUP_SIZE,
  moveToFront,
} from "./format.ts";

const LONGEST_CODE = 20;
const OUTPUT_SIZE = 64 * 1024;

function damaged(cause: string): DamagedCompression {
  return new DamagedCompression("bzip2", cause);
}

/** A canonical Huffman code, for decoding. */
class CodeTable {
  readonly #symbols: Uint16Array;
  /** By length: the first code that is longer, padded to the longest length. */
  readonly #limits = new Int32Array(LONGEST_CODE + 1);
  /** By length: what turns a code into an index of the symbols. */
  readonly #bases = new Int32Array(LONGEST_CODE + 1);
  readonly #shortest: number;

  constructor(lengths: readonly number[]) {
    this.#symbols = new Uint16Array(lengths.length);
    this.#shortest = Math.min(...lengths);
    for (let length = 1, code = 0, index = 0; length <= LONGEST_CODE; length++, code *= 2) {
      this.#bases[length] = index - code;
      for (let symbol = 0; symbol < lengths.length; symbol++) {
        if (lengths[symbol] !== length) continue;
        this.#symbols[index++] = symbol;
        code++;
      }
      if (code > 1 << length) throw damaged("a code table has too many codes");
      this.#limits[length] = code << LONGEST_CODE - length;
    }
  }

  /** Looking ahead is safe: at least 80 bits of the stream follow its last symbol. */
  decode(bits: BitReader): number {
    const ahead = bits.peek(LONGEST_CODE);
    for (let length = this.#shortest; length <= LONGEST_CODE; length++) {
      if (ahead >= this.#limits[length]) continue;
      bits.skip(length);
      return this.#symbols[this.#bases[length] + (ahead >> LONGEST_CODE - length)];
    }
    throw damaged("unknown code");
  }
}

function readUsedBytes(bits: BitReader): Uint8Array {
  const used: number[] = [];
  const rows = bits.read(16);
  for (let row = 0; row < 16; row++) {
    const columns = rows & 0x8000 >> row ? bits.read(16) : 0;
    for (let column = 0; column < 16; column++) {
      if (columns & 0x8000 >> column) used.push(row * 16 + column);
    }
  }
  if (used.length === 0) throw damaged("a block uses no byte");
  return Uint8Array.from(used);
}

function readCodeTable(bits: BitReader, symbolCount: number): CodeTable {
  const lengths: number[] = [];
  for (let length = bits.read(5); lengths.length < symbolCount;) {
    if (length < 1 || length > LONGEST_CODE) throw damaged("a code has an impossible length");
    if (bits.read(1)) length += bits.read(1) ? -1 : 1;
    else lengths.push(length);
  }
  return new CodeTable(lengths);
}

/** The table for each group of symbols. */
function readGroupTables(bits: BitReader, symbolCount: number): CodeTable[] {
  const tableCount = bits.read(3);
  if (tableCount < 2 || tableCount > 6) throw damaged("wrong number of code tables");
  const recent = Uint8Array.of(0, 1, 2, 3, 4, 5);
  const selectors = Array.from({ length: bits.read(15) }, () => {
    let index = 0;
    while (bits.read(1)) if (++index === tableCount) throw damaged("unknown code table");
    return moveToFront(recent, index);
  });
  const tables = Array.from({ length: tableCount }, () => readCodeTable(bits, symbolCount));
  return selectors.map((selector) => tables[selector]);
}

/** Decodes the last column of the block's sorted rotations into `block`; returns its length. */
function readLastColumn(bits: BitReader, block: Uint32Array): number {
  const recent = readUsedBytes(bits);
  const endSymbol = recent.length + 1;
  let length = 0;
  let runWeight = 1;
  for (const table of readGroupTables(bits, endSymbol + 1)) {
    for (let count = 0; count < GROUP_SIZE; count++) {
      const symbol = table.decode(bits);
      if (symbol === endSymbol) return length;
      // Symbols 0 and 1 are the digits 1 and 2 of a repeat count in base two.
      const end = length + (symbol < 2 ? runWeight << symbol : 1);
      if (end > block.length) throw damaged("a block is too long");
      const byte = symbol < 2 ? recent[0] : moveToFront(recent, symbol - 1);
      runWeight = symbol < 2 ? runWeight * 2 : 1;
      while (length < end) block[length++] = byte;
    }
  }
  throw damaged("a block has no end");
}

/** Puts above each byte of the last column the row that follows it in the text. */
function linkRows(block: Uint32Array): void {
  const starts = new Int32Array(257);
  for (let row = 0; row < block.length; row++) starts[block[row] + 1]++;
  for (let byte = 1; byte < 256; byte++) starts[byte] += starts[byte - 1];
  for (let row = 0; row < block.length; row++) block[starts[block[row] & 0xff]++] |= row << 8;
}

/** Walks a block's text and expands its runs: four equal bytes are followed by a repeat count. */
class BlockText {
  crc: number = CRC_START;
  left: number;
  readonly #block: Uint32Array;
  #row: number;
  #previous = -1;
  #run = 0;

  constructor(block: Uint32Array, origin: number) {
    if (origin >= block.length) throw damaged("a block starts outside itself");
    linkRows(block);
    this.#block = block;
    this.#row = block[origin] >>> 8;
    this.left = block.length;
  }

  fill(output: Uint8Array): Uint8Array {
    const block = this.#block;
    let [row, previous, run, left] = [this.#row, this.#previous, this.#run, this.left];
    let length = 0;
    for (; left > 0 && length < output.length - 255; left--) {
      const byte = block[row] & 0xff;
      row = block[row] >>> 8;
      if (run === 4) {
        for (let count = 0; count < byte; count++) output[length++] = previous;
        run = 0;
      } else {
        run = byte === previous ? run + 1 : 1;
        output[length++] = previous = byte;
      }
    }
    [this.#row, this.#previous, this.#run, this.left] = [row, previous, run, left];
    let crc = this.crc;
    for (let at = 0; at < length; at++) crc = addToCrc(crc, output[at]);
    this.crc = crc;
    return output.subarray(0, length);
  }
}

function* decodeBlocks(bits: BitReader, level: number): Generator<Uint8Array> {
  const space = new Uint32Array(level * BLOCK_UNIT);
  const output = new Uint8Array(OUTPUT_SIZE);
  for (let streamCrc = 0;;) {
    const [high, low, crc] = [bits.read(24), bits.read(24), bits.int32()];
    if (high === END_MARKER[0] && low === END_MARKER[1]) {
      if (crc !== streamCrc) throw damaged("wrong checksum");
      return;
    }
    if (high !== BLOCK_MARKER[0] || low !== BLOCK_MARKER[1]) throw damaged("wrong block marker");
    if (bits.read(1)) throw damaged("randomised blocks are obsolete");
    const origin = bits.read(24);
    const text = new BlockText(space.subarray(0, readLastColumn(bits, space)), origin);
    while (text.left > 0) {
      const piece = text.fill(output);
      if (text.left === 0 && ~text.crc !== crc) throw damaged("wrong block checksum");
      yield piece;
    }
    streamCrc = combineCrc(streamCrc, crc);
  }
}

/**
 * Decodes one stream, and leaves `input` just after it. In an HG10BZ bundle the letters `BZ` end
 * the bundle's header and also start the stream: `magicRead` says that they are consumed.
 */
export function* decompressBzip2(input: StreamReader, magicRead = false): Generator<Uint8Array> {
  const header = /^BZh([1-9])$/.exec(magicRead ? "BZ" + input.text(2) : input.text(4));
  if (!header) throw damaged("wrong magic number");
  const bits = new BitReader(input);
  try {
    yield* decodeBlocks(bits, Number(header[1]));
  } finally {
    bits.finish();
  }
}

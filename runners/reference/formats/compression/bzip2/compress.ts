import { type Chunks, StreamReader } from "../../stream_reader.ts";
import { checkLevel } from "../damage.ts";
import { BitWriter } from "./bits.ts";
import { assignCodes, chooseCodes } from "./code_tables.ts";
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
import { transformBlock } from "./rotations.ts";

const LONGEST_RUN = 255;

/** The room that a block starts with. Most backup bundles need no more. */
const FIRST_ROOM = 1 << 15;

/** Takes at most `size` bytes, writing a run as four equal bytes and a count of the others. */
function readBlock(input: StreamReader, size: number): { block: Uint8Array; crc: number } {
  let space = new Uint8Array(FIRST_ROOM);
  let [length, crc, previous, run] = [0, CRC_START, -1, 0];
  while (length < size - 20 && !input.atEnd()) {
    if (length >= space.length - 20) {
      const start = space;
      (space = new Uint8Array(size)).set(start);
    }
    const full = space.length - 20;
    const bytes = input.view();
    let at = 0;
    for (; at < bytes.length && length < full; at++) {
      const byte = bytes[at];
      crc = addToCrc(crc, byte);
      run = byte === previous && run < LONGEST_RUN ? run + 1 : 1;
      previous = byte;
      if (run > 4) space[length - 1]++;
      else space[length++] = byte;
      if (run === 4) space[length++] = 0;
    }
    input.unread(bytes.length - at);
  }
  return { block: space.subarray(0, length), crc: ~crc };
}

/** Writes which bytes occur, as a two-level bitmap, and returns them in order. */
function writeUsedBytes(bits: BitWriter, block: Uint8Array): Uint8Array {
  const rows = new Uint16Array(16);
  for (let at = 0; at < block.length; at++) rows[block[at] >> 4] |= 0x8000 >> (block[at] & 15);
  for (const row of rows) bits.write(1, Number(row !== 0));
  for (const row of rows) if (row !== 0) bits.write(16, row);
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  return bytes.filter((byte) => rows[byte >> 4] & 0x8000 >> (byte & 15));
}

/** Move-to-front coding; a repeat count is written in base two, with symbols 0 and 1 as digits. */
function toSymbols(column: Uint8Array, recent: Uint8Array): Uint16Array {
  const symbols = new Uint16Array(column.length + 1);
  let length = 0;
  for (let at = 0; at < column.length;) {
    const start = at;
    while (at < column.length && column[at] === recent[0]) at++;
    for (let run = at - start; run > 0; run = run - 1 >> 1) symbols[length++] = run - 1 & 1;
    if (at === column.length) break;
    const byte = column[at++];
    let index = 1;
    while (recent[index] !== byte) index++;
    moveToFront(recent, index);
    symbols[length++] = index + 1;
  }
  symbols[length++] = recent.length + 1;
  return symbols.subarray(0, length);
}

function writeCodeLengths(bits: BitWriter, lengths: Uint8Array): void {
  let current = lengths[0];
  bits.write(5, current);
  for (const length of lengths) {
    for (; current < length; current++) bits.write(2, 0b10);
    for (; current > length; current--) bits.write(2, 0b11);
    bits.write(1, 0);
  }
}

function writeSymbols(bits: BitWriter, symbols: Uint16Array, symbolCount: number): void {
  const { tables, selectors } = chooseCodes(symbols, symbolCount);
  bits.write(3, tables.length);
  bits.write(15, selectors.length);
  const recent = Uint8Array.of(0, 1, 2, 3, 4, 5);
  for (const selector of selectors) {
    const index = recent.indexOf(selector);
    moveToFront(recent, index);
    bits.write(index + 1, (1 << index + 1) - 2);
  }
  for (const lengths of tables) writeCodeLengths(bits, lengths);
  const codes = tables.map(assignCodes);
  for (let at = 0; at < symbols.length; at++) {
    const table = selectors[at / GROUP_SIZE | 0];
    bits.write(tables[table][symbols[at]], codes[table][symbols[at]]);
  }
}

function writeBlock(bits: BitWriter, block: Uint8Array, crc: number): void {
  const { lastColumn, origin } = transformBlock(block);
  for (const half of BLOCK_MARKER) bits.write(24, half);
  bits.int32(crc);
  bits.write(1, 0);
  bits.write(24, origin);
  const used = writeUsedBytes(bits, block);
  writeSymbols(bits, toSymbols(lastColumn, used), used.length + 2);
}

export function* compressBzip2(chunks: Chunks, level = 9): Generator<Uint8Array> {
  checkLevel("bzip2", level, 1, 9);
  const input = StreamReader.ofChunks(chunks);
  const bits = new BitWriter();
  for (const letter of `BZh${level}`) bits.write(8, letter.charCodeAt(0));
  let streamCrc = 0;
  while (!input.atEnd()) {
    const { block, crc } = readBlock(input, level * BLOCK_UNIT);
    writeBlock(bits, block, crc);
    streamCrc = combineCrc(streamCrc, crc);
    yield bits.flush();
  }
  for (const half of END_MARKER) bits.write(24, half);
  bits.int32(streamCrc);
  bits.padToByte();
  yield bits.flush();
}

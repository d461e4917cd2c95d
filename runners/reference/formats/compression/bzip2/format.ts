/** What the bzip2 encoder and decoder share: the constants of the format, and its checksum. */

/** The two 48-bit markers, in halves. */
export const BLOCK_MARKER = [0x314159, 0x265359] as const;
export const END_MARKER = [0x177245, 0x385090] as const;

/** A block holds this many bytes for each step of the compression level. */
export const BLOCK_UNIT = 100_000;

/** How many symbols in a row are coded with the same table. */
export const GROUP_SIZE = 50;

export const CRC_START = -1;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = crc < 0 ? crc << 1 ^ 0x04c11db7 : crc << 1;
  return crc;
});

export function addToCrc(crc: number, byte: number): number {
  return crc << 8 ^ CRC_TABLE[crc >>> 24 ^ byte];
}

/** Folds a block's checksum into that of the stream. */
export function combineCrc(stream: number, block: number): number {
  return (stream << 1 | stream >>> 31) ^ block;
}

/** Moves the item at `index` to the front of `list`, and returns it. */
export function moveToFront(list: Uint8Array, index: number): number {
  const item = list[index];
  if (index > 24) list.copyWithin(1, 0, index);
  else for (let at = index; at > 0; at--) list[at] = list[at - 1];
  return list[0] = item;
}

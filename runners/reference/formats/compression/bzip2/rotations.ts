/** Sorts the rotations of a block in linear time, so that no input makes compression slow. */

type Text = Uint8Array | Int32Array;

/**
 * The start of each suffix in sorted order, by induced sorting (Nong, Zhang and Chan's SA-IS).
 * Each level of recursion at least halves the text.
 */
function sortSuffixes(text: Text, alphabetSize: number): Int32Array {
  const size = text.length;
  const order = new Int32Array(size);
  if (size < 2) return order;

  // A suffix rises if it is smaller than the next one; a valley is the first of a rising stretch.
  const rises = new Uint8Array(size);
  for (let at = size - 2; at >= 0; at--) {
    rises[at] = text[at] === text[at + 1] ? rises[at + 1] : Number(text[at] < text[at + 1]);
  }
  const bounds = new Int32Array(alphabetSize + 1);
  for (let at = 0; at < size; at++) bounds[text[at] + 1]++;
  for (let letter = 0; letter < alphabetSize; letter++) bounds[letter + 1] += bounds[letter];

  let count = 0;
  const found = new Int32Array(size >> 1);
  for (let at = 1; at < size; at++) if (rises[at] > rises[at - 1]) found[count++] = at;
  const valleys = found.subarray(0, count);

  induce(text, rises, bounds, valleys, order);
  const { names, nameCount } = nameValleys(text, rises, valleys, order);
  const sorted = new Int32Array(count);
  if (nameCount === count) {
    for (let index = 0; index < count; index++) sorted[names[index]] = valleys[index];
  } else {
    const inner = sortSuffixes(names, nameCount);
    for (let index = 0; index < count; index++) sorted[index] = valleys[inner[index]];
  }
  induce(text, rises, bounds, sorted, order);
  return order;
}

/** Derives the order of all suffixes from that of the valleys. */
function induce(
  text: Text,
  rises: Uint8Array,
  bounds: Int32Array,
  valleys: Int32Array,
  order: Int32Array,
): void {
  const size = text.length;
  order.fill(-1);
  let free = bounds.slice(1);
  for (let index = valleys.length - 1; index >= 0; index--) {
    order[--free[text[valleys[index]]]] = valleys[index];
  }
  free = bounds.slice();
  order[free[text[size - 1]]++] = size - 1;
  for (let rank = 0; rank < size; rank++) {
    const before = order[rank] - 1;
    if (before >= 0 && !rises[before]) order[free[text[before]]++] = before;
  }
  free = bounds.slice(1);
  for (let rank = size - 1; rank >= 0; rank--) {
    const before = order[rank] - 1;
    if (before >= 0 && rises[before]) order[--free[text[before]]] = before;
  }
}

/** Numbers the stretches from each valley to the next in sorted order, equal ones alike. */
function nameValleys(
  text: Text,
  rises: Uint8Array,
  valleys: Int32Array,
  order: Int32Array,
): { names: Int32Array; nameCount: number } {
  const indexAt = new Int32Array((text.length >> 1) + 1);
  for (let index = 0; index < valleys.length; index++) indexAt[valleys[index] >> 1] = index;
  const names = new Int32Array(valleys.length);
  let nameCount = 0;
  let previous = 0;
  let previousSize = -1;
  for (let rank = 0; rank < order.length; rank++) {
    const start = order[rank];
    if (start === 0 || rises[start] <= rises[start - 1]) continue;
    const index = indexAt[start >> 1];
    // The last stretch runs into the end of the text, and so equals no other.
    const size = index + 1 < valleys.length ? valleys[index + 1] - start + 1 : 0;
    let same = size === previousSize;
    for (let at = 0; same && at < size; at++) same = text[start + at] === text[previous + at];
    if (!same) nameCount++;
    names[index] = nameCount - 1;
    previous = start;
    previousSize = size;
  }
  return { names, nameCount };
}

function leastRotation(doubled: Uint8Array, size: number): number {
  let [first, second, matched] = [0, 1, 0];
  while (first < size && second < size && matched < size) {
    const difference = doubled[first + matched] - doubled[second + matched];
    if (difference === 0) {
      matched++;
      continue;
    }
    if (difference > 0) first += matched + 1;
    else second += matched + 1;
    if (first === second) second++;
    matched = 0;
  }
  return Math.min(first, second);
}

/** The Burrows-Wheeler transform: the last byte of each sorted rotation, and the block's row. */
export function transformBlock(block: Uint8Array): { lastColumn: Uint8Array; origin: number } {
  const size = block.length;
  const doubled = new Uint8Array(size * 2);
  doubled.set(block);
  doubled.set(block, size);
  // The suffixes of a text's least rotation sort as its rotations do.
  const shift = leastRotation(doubled, size);
  const order = sortSuffixes(doubled.subarray(shift, shift + size), 256);
  const lastColumn = new Uint8Array(size);
  for (let row = 0; row < size; row++) lastColumn[row] = doubled[shift + (order[row] || size) - 1];
  return { lastColumn, origin: order.indexOf((size - shift) % size) };
}

/** Chooses the Huffman codes of a block, and which of them each group of symbols uses. */
import { GROUP_SIZE } from "./format.ts";

/** The format allows 20 bits; the usual encoder stays within 17, and so do we. */
const LONGEST_CODE = 17;
const REFINEMENTS = 4;

export interface CodeChoice {
  /** For each table, the code length of each symbol. */
  readonly tables: readonly Uint8Array[];
  /** For each group, its table. */
  readonly selectors: Uint8Array;
}

/** The depth of each leaf in a Huffman tree, built with one queue of leaves and one of branches. */
function treeDepths(leafWeights: Int32Array): Uint8Array {
  const count = leafWeights.length;
  const weights = new Int32Array(count * 2 - 1);
  weights.set(leafWeights);
  // A weight is below 2 ** 20, so it and its symbol sort as one number.
  const leaves = new Int32Array(count);
  for (let symbol = 0; symbol < count; symbol++) leaves[symbol] = weights[symbol] << 9 | symbol;
  leaves.sort();
  const parents = new Uint16Array(weights.length);
  for (let node = count, leaf = 0, branch = count; node < weights.length; node++) {
    for (let children = 0; children < 2; children++) {
      const takeLeaf = leaf < count && (branch === node || leaves[leaf] >> 9 <= weights[branch]);
      const child = takeLeaf ? leaves[leaf++] & 511 : branch++;
      parents[child] = node;
      weights[node] += weights[child];
    }
  }
  const depths = new Uint8Array(weights.length);
  for (let node = weights.length - 2; node >= 0; node--) depths[node] = depths[parents[node]] + 1;
  return depths.subarray(0, count);
}

function codeLengths(frequencies: Int32Array): Uint8Array {
  let weights = frequencies.map((frequency) => Math.max(frequency, 1));
  for (;; weights = weights.map((weight) => (weight >> 1) + 1)) {
    const lengths = treeDepths(weights);
    if (lengths.every((length) => length <= LONGEST_CODE)) return lengths;
  }
}

/** A start for the refinement: each table favours a range of symbols of about equal frequency. */
function firstGuess(symbols: Uint16Array, symbolCount: number, tableCount: number): Uint8Array[] {
  const frequencies = new Int32Array(symbolCount);
  for (let at = 0; at < symbols.length; at++) frequencies[symbols[at]]++;
  let [next, left] = [0, symbols.length];
  return Array.from({ length: tableCount }, (_, table) => {
    const costs = new Uint8Array(symbolCount).fill(15);
    const goal = left - left / (tableCount - table);
    for (; next < symbolCount && left > goal; left -= frequencies[next++]) costs[next] = 0;
    return costs;
  });
}

function cheapestTable(tables: readonly Uint8Array[], group: Uint16Array): number {
  let [best, bestCost] = [0, 1 << 20];
  for (let table = 0; table < tables.length; table++) {
    const lengths = tables[table];
    let cost = 0;
    for (let at = 0; at < group.length; at++) cost += lengths[group[at]];
    if (cost < bestCost) [best, bestCost] = [table, cost];
  }
  return best;
}

export function chooseCodes(symbols: Uint16Array, symbolCount: number): CodeChoice {
  const tableCount = 2 + [200, 600, 1200, 2400].filter((size) => symbols.length >= size).length;
  const selectors = new Uint8Array(Math.ceil(symbols.length / GROUP_SIZE));
  let tables = firstGuess(symbols, symbolCount, tableCount);
  for (let round = 0; round < REFINEMENTS; round++) {
    const frequencies = tables.map(() => new Int32Array(symbolCount));
    for (let index = 0; index < selectors.length; index++) {
      const group = symbols.subarray(index * GROUP_SIZE, (index + 1) * GROUP_SIZE);
      const counts = frequencies[selectors[index] = cheapestTable(tables, group)];
      for (let at = 0; at < group.length; at++) counts[group[at]]++;
    }
    tables = frequencies.map(codeLengths);
  }
  return { tables, selectors };
}

/** The canonical code of each symbol: shorter codes first, then in the order of the symbols. */
export function assignCodes(lengths: Uint8Array): Int32Array {
  const codes = new Int32Array(lengths.length);
  for (let length = 1, code = 0; length <= LONGEST_CODE; length++, code *= 2) {
    for (let symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] === length) codes[symbol] = code++;
    }
  }
  return codes;
}

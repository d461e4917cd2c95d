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
function treeDepths(leafWeights: readonly number[]): Uint8Array {
  const count = leafWeights.length;
  const weights = [...leafWeights];
  const leaves = [...weights.keys()].sort((a, b) => weights[a] - weights[b]);
  const parents: number[] = [];
  let [leaf, branch] = [0, count];
  const lightest = (): number =>
    leaf < count && (branch === weights.length || weights[leaves[leaf]] <= weights[branch])
      ? leaves[leaf++]
      : branch++;
  while (weights.length < count * 2 - 1) {
    const [a, b] = [lightest(), lightest()];
    parents[a] = parents[b] = weights.length;
    weights.push(weights[a] + weights[b]);
  }
  const depths = new Uint8Array(weights.length);
  for (let node = weights.length - 2; node >= 0; node--) depths[node] = depths[parents[node]] + 1;
  return depths.subarray(0, count);
}

function codeLengths(frequencies: Int32Array): Uint8Array {
  let weights = Array.from(frequencies, (frequency) => Math.max(frequency, 1));
  for (;; weights = weights.map((weight) => (weight >> 1) + 1)) {
    const lengths = treeDepths(weights);
    if (Math.max(...lengths) <= LONGEST_CODE) return lengths;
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

import { NULL_REV, type Rev } from "../../formats/node.ts";
import { encodeChunk } from "../../formats/revlog/chunk.ts";
import { FLAG_CENSORED } from "../../formats/revlog/flags.ts";
import type { RevlogIndex } from "../../formats/revlog/index.ts";
import type { RevlogSettings } from "./settings.ts";

export interface Delta {
  readonly base: Rev;
  readonly bytes: Uint8Array;
}

/** What has to be read to rebuild a revision. */
interface Chain {
  readonly last: Rev;
  readonly first: Rev;
  readonly deltas: number;
  readonly bytes: number;
}

/** A chain's chunks, and the stretch of file they lie in, as multiples of the text's size. */
const MAX_CHAIN_BYTES = 2;
const MAX_CHAIN_SPAN = 4;
const REMEMBERED_CHAINS = 1024;

/** Picks the stored form of new revisions, so that reading one stays proportional to its size. */
export class DeltaChooser {
  /** Revisions are mostly deltas against recent ones, so older chains are forgotten. */
  readonly #chains: Chain[] = [];

  constructor(private readonly index: RevlogIndex, private readonly settings: RevlogSettings) {}

  /** Returns the chunk for the next revision, and the value of its entry's base field. */
  choose(
    text: Uint8Array,
    parents: readonly Rev[],
    offered: Delta | undefined,
    deltaFrom: (base: Rev) => Uint8Array,
  ): Delta {
    const { index, settings } = this;
    const previous = index.length - 1;
    const bases = index.generalDelta ? parents.filter((rev) => rev !== NULL_REV) : [];
    const rounds = [bases, bases.includes(previous) ? [] : [previous]];
    if (offered && (index.generalDelta || offered.base === previous)) {
      rounds.unshift([offered.base]);
    }
    for (const round of rounds) {
      let best: Delta | undefined;
      for (const base of round) {
        if (!this.#fits(base, 0, text.length)) continue;
        const delta = base === offered?.base ? offered.bytes : deltaFrom(base);
        const bytes = encodeChunk(delta, settings.compression);
        if (!this.#fits(base, bytes.length, text.length)) continue;
        if (best === undefined || bytes.length < best.bytes.length) best = { base, bytes };
      }
      if (best !== undefined) return this.#withBaseField(best);
    }
    return this.whole(text);
  }

  /** Like `choose` for a delta that is encoded already; undefined if it may not be stored. */
  accept(chunk: Delta, textSize: number): Delta | undefined {
    if (!this.index.generalDelta && chunk.base !== this.index.length - 1) return undefined;
    const fits = this.#fits(chunk.base, chunk.bytes.length, textSize);
    return fits ? this.#withBaseField(chunk) : undefined;
  }

  whole(text: Uint8Array): Delta {
    return { base: this.index.length, bytes: encodeChunk(text, this.settings.compression) };
  }

  #withBaseField({ base, bytes }: Delta): Delta {
    return { base: this.index.generalDelta ? base : this.#chain(base).first, bytes };
  }

  #fits(base: Rev, chunkSize: number, textSize: number): boolean {
    const { index, settings } = this;
    if (base === NULL_REV || textSize === 0 || chunkSize > textSize) return false;
    if (settings.maxChainLength === 0 || index.flags(base) & FLAG_CENSORED) return false;
    const chain = this.#chain(base);
    if (chain.deltas >= settings.maxChainLength) return false;
    if (chain.bytes + chunkSize > textSize * MAX_CHAIN_BYTES) return false;
    const span = index.offset(index.length) - index.offset(chain.first) + chunkSize;
    return settings.sparse || span <= textSize * MAX_CHAIN_SPAN;
  }

  #chain(rev: Rev): Chain {
    let first = rev;
    let deltas = -1;
    let bytes = 0;
    for (let at = rev; at !== NULL_REV; at = this.index.deltaParent(at)) {
      const remembered = this.#chains[at % REMEMBERED_CHAINS];
      const known = remembered?.last === at ? remembered : undefined;
      first = known?.first ?? at;
      deltas += 1 + (known?.deltas ?? 0);
      bytes += known?.bytes ?? this.index.chunkSize(at);
      if (known) break;
    }
    return this.#chains[rev % REMEMBERED_CHAINS] = { last: rev, first, deltas, bytes };
  }
}

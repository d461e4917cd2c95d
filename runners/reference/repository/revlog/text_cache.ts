import { allocateBytes } from "../../formats/bytes.ts";
import type { Rev } from "../../formats/node.ts";

/** Several recent texts are kept because interleaved branches each continue their own chain. */
const CACHED_TEXTS = 16;
const CACHED_TEXT_BYTES = 16 << 20;
/** A shorter text shares its memory with others. */
const OWN_MEMORY_FROM = 4096;

export interface CachedText {
  readonly rev: Rev;
  readonly text: Uint8Array;
  /** Whether the text was compared with its node. */
  checked: boolean;
  /** Whether nothing else refers to the text, so that its memory can hold a later one. */
  recyclable: boolean;
  /** The stored delta, if it was at hand without decoding its chunk. */
  delta?: Uint8Array;
}

/**
 * The texts that a revlog made last. They are in an array, since a `Map` whose keys keep changing
 * holds on to its past values until the next full garbage collection.
 */
export class TextCache {
  readonly #entries: CachedText[] = [];
  #bytes = 0;
  #spare: ArrayBufferLike | undefined;
  /** Any other memory may be part of a file that is still in use. */
  #allocated: WeakSet<ArrayBufferLike> | undefined;

  get(rev: Rev): CachedText | undefined {
    for (let at = this.#entries.length - 1; at >= 0; at--) {
      if (this.#entries[at].rev === rev) return this.#entries[at];
    }
    return undefined;
  }

  /** The newest entry always stays, whatever its size. */
  add(entry: CachedText): void {
    const entries = this.#entries;
    this.#bytes += entry.text.length;
    while (
      entries.length >= CACHED_TEXTS || entries.length > 0 && this.#bytes > CACHED_TEXT_BYTES
    ) {
      const { text, recyclable } = entries.shift()!;
      this.#bytes -= text.length;
      if (recyclable && text.length >= OWN_MEMORY_FROM && this.#allocated?.has(text.buffer)) {
        this.#spare = text.buffer;
      }
    }
    entries.push(entry);
  }

  /** Memory for a text. A long series of manifests would else pile up between two collections. */
  allocate(length: number): Uint8Array {
    if (length < OWN_MEMORY_FROM) return allocateBytes(length);
    const memory = this.#takeSpare(length) ?? new ArrayBuffer(length + (length >>> 6));
    (this.#allocated ??= new WeakSet()).add(memory);
    return new Uint8Array(memory, 0, length);
  }

  /** The same text, in memory that a forgotten one left if that fits. Its own then dies young. */
  moveToSpare(text: Uint8Array): Uint8Array {
    const memory = text.length < OWN_MEMORY_FROM ? undefined : this.#takeSpare(text.length);
    if (memory === undefined) return text;
    const moved = new Uint8Array(memory, 0, text.length);
    moved.set(text);
    return moved;
  }

  #takeSpare(length: number): ArrayBufferLike | undefined {
    const spare = this.#spare;
    this.#spare = undefined;
    return spare && spare.byteLength >= length && spare.byteLength <= 2 * length
      ? spare
      : undefined;
  }

  recycleAll(): void {
    for (const entry of this.#entries) entry.recyclable = true;
  }

  clear(): void {
    this.#spare = undefined;
    this.#entries.length = this.#bytes = 0;
  }
}

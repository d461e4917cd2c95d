import { type Node, NODE_SIZE } from "../../formats/node.ts";

/** An entry is a node's five words, its revlog's number, and whether it arrived. */
const REVLOG = NODE_SIZE / 4;
const ARRIVED = REVLOG + 1;
const ENTRY_WORDS = ARRIVED + 1;

const key = new Int32Array(ARRIVED);
const keyNode = new Uint8Array(key.buffer, 0, NODE_SIZE);

/**
 * Nodes that have to turn up in numbered revlogs. As sets of strings, those of a long history would
 * be most of the heap, and each garbage collection would walk them.
 */
export class AwaitedNodes {
  #entries = new Int32Array(8 * ENTRY_WORDS);
  #used = 0;
  /** Open addressing; a slot holds the place of an entry plus one. At most half are taken. */
  #slots = new Int32Array(16);
  /** The sender chooses the nodes, and must not be able to choose their slots. */
  readonly #seed = Math.random() * 2 ** 32 | 0;

  add(revlog: number, node: Node): void {
    if (this.#used === this.#entries.length) this.#grow();
    const slot = this.#find(revlog, node);
    if (this.#slots[slot] !== 0) return;
    this.#entries.set(key, this.#used);
    this.#slots[slot] = this.#used + 1;
    this.#used += ENTRY_WORDS;
  }

  /** Returns whether the node was awaited there. */
  noteArrival(revlog: number, node: Node): boolean {
    const at = this.#slots[this.#find(revlog, node)] - 1;
    if (at >= 0) this.#entries[at + ARRIVED] = 1;
    return at >= 0;
  }

  /** The nodes that did not arrive, in the order in which they were added. */
  *outstanding(): Generator<[revlog: number, node: Node]> {
    const entries = this.#entries;
    for (let at = 0; at < this.#used; at += ENTRY_WORDS) {
      if (entries[at + ARRIVED] !== 0) continue;
      yield [entries[at + REVLOG], new Uint8Array(entries.buffer, at * 4, NODE_SIZE).toHex()];
    }
  }

  #find(revlog: number, node: Node): number {
    keyNode.setFromHex(node);
    key[REVLOG] = revlog;
    return this.#slotOf(key, 0);
  }

  /** The slot that has the key at `start` in `words`, or else the free one where it belongs. */
  #slotOf(words: Int32Array, start: number): number {
    let hash = this.#seed;
    for (let n = 0; n < key.length; n++) {
      hash = Math.imul(hash ^ words[start + n], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const mask = this.#slots.length - 1;
    for (let slot = hash & mask;; slot = slot + 1 & mask) {
      const at = this.#slots[slot] - 1;
      if (at < 0) return slot;
      let same = 0;
      while (same < key.length && this.#entries[at + same] === words[start + same]) same++;
      if (same === key.length) return slot;
    }
  }

  #grow(): void {
    const entries = new Int32Array(this.#entries.length * 2);
    entries.set(this.#entries);
    this.#entries = entries;
    this.#slots = new Int32Array(this.#slots.length * 2);
    for (let at = 0; at < this.#used; at += ENTRY_WORDS) {
      this.#slots[this.#slotOf(entries, at)] = at + 1;
    }
  }
}

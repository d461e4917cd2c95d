import { type ByteString, NO_BYTES } from "../../formats/bytes.ts";
import { applyDeltas, fullTextDelta } from "../../formats/delta/apply.ts";
import { makeDelta } from "../../formats/delta/make.ts";
import { Abort } from "../../formats/errors.ts";
import { type Node, NULL_NODE, NULL_REV, type Rev, shortNode } from "../../formats/node.ts";
import { chunkLimit, decodeChunk } from "../../formats/revlog/chunk.ts";
import { FLAG_CENSORED, KNOWN_FLAGS, SUPPORTED_FLAGS } from "../../formats/revlog/flags.ts";
import { hashRevision } from "../../formats/revlog/hash.ts";
import type { RevlogIndex } from "../../formats/revlog/index.ts";
import { type Dag, graphHeads } from "../dag.ts";
import type { Store } from "../store.ts";
import { CensoredError, UnknownNode } from "./errors.ts";
import { RevlogFiles } from "./revlog_files.ts";
import type { RevlogSettings } from "./settings.ts";
import { TextCache } from "./text_cache.ts";

/** The reading half of a revlog. Its files are opened on first use. */
export class RevlogReader implements Dag {
  /** Changes whenever revision numbers may have come to mean something else. */
  generation = 0;
  #files: RevlogFiles | undefined;
  protected readonly texts: TextCache = new TextCache();

  /** `name` is the store name without its extension, such as `data/README` or `00changelog`. */
  constructor(
    readonly store: Store,
    readonly name: ByteString,
    readonly settings: RevlogSettings,
  ) {}

  get storage(): RevlogFiles {
    const { header, readPending = false } = this.settings;
    return this.#files ??= new RevlogFiles(this.store, this.name, header, readPending);
  }

  get index(): RevlogIndex {
    return this.storage.index;
  }

  get length(): number {
    return this.index.length;
  }

  /** The store names of the files that hold this revlog. */
  files(): ByteString[] {
    return [...this.storage.sizes(0).keys()];
  }

  node(rev: Rev): Node {
    return this.index.node(rev);
  }

  findRev(node: Node): Rev | undefined {
    return this.index.findRev(node);
  }

  rev(node: Node): Rev {
    const rev = this.findRev(node);
    if (rev === undefined) throw new UnknownNode(this.name, node);
    return rev;
  }

  has(node: Node): boolean {
    return this.findRev(node) !== undefined;
  }

  /** Nodes that start with these hexadecimal digits, the null node included. */
  matchPrefix(prefix: string, limit = 2): Node[] {
    if (!/^[0-9a-f]{1,40}$/.test(prefix)) return [];
    const nodes = this.index.revsWithPrefix(prefix, limit).map((rev) => this.node(rev));
    if (NULL_NODE.startsWith(prefix)) nodes.push(NULL_NODE);
    return nodes.slice(0, limit);
  }

  /** Never all `f`, which stands for the working directory. */
  shortestPrefix(node: Node, minimum = 1): string {
    const rivals = this.matchPrefix(node.slice(0, Math.max(minimum, 1)), Infinity)
      .filter((other) => other !== node);
    for (let length = Math.max(minimum, 1); length < node.length; length++) {
      const prefix = node.slice(0, length);
      if (/^f+$/.test(prefix) && /[^f]/.test(node)) continue;
      if (!rivals.some((other) => other.startsWith(prefix))) return prefix;
    }
    return node;
  }

  p1(rev: Rev): Rev {
    return this.index.p1(rev);
  }

  p2(rev: Rev): Rev {
    return this.index.p2(rev);
  }

  parentRevs(rev: Rev): Rev[] {
    return [this.p1(rev), this.p2(rev)].filter((parent) => parent !== NULL_REV);
  }

  parentNodes(rev: Rev): [Node, Node] {
    return [this.node(this.p1(rev)), this.node(this.p2(rev))];
  }

  linkRev(rev: Rev): Rev {
    return this.index.linkRev(rev);
  }

  flags(rev: Rev): number {
    return this.index.flags(rev);
  }

  rawSize(rev: Rev): number {
    return this.index.rawSize(rev);
  }

  isCensored(rev: Rev): boolean {
    return (this.flags(rev) & FLAG_CENSORED) !== 0;
  }

  deltaParent(rev: Rev): Rev {
    return this.index.deltaParent(rev);
  }

  headRevs(): Rev[] {
    return graphHeads(this.index);
  }

  /** A revision's text, checked against its node. Callers must not change it. */
  read(rev: Rev): Uint8Array {
    if (rev === NULL_REV) return NO_BYTES;
    this.checkFlags(this.flags(rev));
    const text = this.readRaw(rev);
    if (this.isCensored(rev)) {
      if (!this.isTombstone(text)) throw this.integrityError(rev);
      throw new CensoredError(`file censored ${this.name}:${shortNode(this.node(rev))}`);
    }
    const cached = this.texts.get(rev)!;
    cached.checked ||= hashRevision(text, ...this.parentNodes(rev)) === this.node(rev);
    if (!cached.checked) throw this.integrityError(rev);
    return text;
  }

  /** The stored text whatever its flags and hash; for a censored revision, the tombstone. */
  readRaw(rev: Rev): Uint8Array {
    if (rev === NULL_REV) return NO_BYTES;
    const cached = this.texts.get(rev);
    if (cached) {
      cached.recyclable = false;
      return cached.text;
    }
    const chain: Rev[] = [];
    let at = rev;
    for (; at !== NULL_REV && !this.texts.get(at); at = this.deltaParent(at)) chain.push(at);
    const chunks = chain.reverse().map((link) => this.#decodedChunk(link));
    const base = at === NULL_REV ? chunks.shift()! : this.texts.get(at)!.text;
    const text = chunks.length > 0 ? this.rebuild(rev, base, chunks) : this.texts.moveToSpare(base);
    this.remember(rev, text, false);
    return text;
  }

  /** For a caller that holds no text of this revlog any more, and knows that nobody else does. */
  recycleTexts(): void {
    this.texts.recycleAll();
  }

  /** A delta that turns `base` into `rev`: the stored one if it has that base. */
  delta(base: Rev, rev: Rev): Uint8Array {
    if (base === NULL_REV || this.isCensored(base) || this.isCensored(rev)) {
      return fullTextDelta(this.rawSize(base), this.readRaw(rev));
    }
    if (this.deltaParent(rev) === base) {
      return this.texts.get(rev)?.delta ?? this.#decodedChunk(rev);
    }
    return makeDelta(this.readRaw(base), this.readRaw(rev));
  }

  /** Forgets everything in memory, unwritten revisions included. */
  invalidate(): void {
    this.generation++;
    this.#files = undefined;
    this.releaseMemory();
  }

  /** Forgets what can be read again. */
  releaseMemory(): void {
    if (!this.#files?.hasUnwritten) this.#files = undefined;
    this.texts.clear();
  }

  /** Runs a step on a revision's bytes; if it finds them damaged, the error says whose they are. */
  protected naming<T>(rev: Rev, step: () => T): T {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof Abort)) throw error;
      throw new Abort(`${this.name}:${rev}: ${error.message}`, { kind: "storage" });
    }
  }

  /** The text of `rev`, in memory that the cache can use again. */
  protected rebuild(rev: Rev, base: Uint8Array, deltas: readonly Uint8Array[]): Uint8Array {
    return this.naming(rev, () => applyDeltas(base, deltas, (size) => this.texts.allocate(size)));
  }

  /** Whether a text whose hash is wrong is the legitimate remainder of a censored revision. */
  protected isTombstone(_text: Uint8Array): boolean {
    return false;
  }

  protected checkFlags(flags: number): void {
    if ((flags & ~SUPPORTED_FLAGS) === 0) return;
    const unknown = flags & ~KNOWN_FLAGS;
    const message = unknown
      ? `incompatible revision flag '0x${unknown.toString(16)}'`
      : `missing processor for flag '0x${(flags & ~SUPPORTED_FLAGS).toString(16)}'`;
    throw new Abort(message, { kind: "storage", hint: `in revlog ${this.name}` });
  }

  protected integrityError(which: Rev | string): Abort {
    return new Abort(`integrity check failed on ${this.name}:${which}`, { kind: "storage" });
  }

  protected remember(rev: Rev, text: Uint8Array, checked: boolean): void {
    this.texts.add({ rev, text, checked, recyclable: false, delta: undefined });
  }

  #decodedChunk(rev: Rev): Uint8Array {
    const chunk = this.storage.chunk(rev);
    const limit = chunkLimit(this.rawSize(rev), this.rawSize(this.deltaParent(rev)));
    return this.naming(rev, () => decodeChunk(chunk, limit));
  }
}

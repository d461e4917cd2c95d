import { type ByteString, NO_BYTES } from "../../reference/formats/bytes.ts";
import type { RevisionDelta } from "../../reference/formats/changegroup.ts";
import { parseChangeset } from "../../reference/formats/changeset.ts";
import { applyDelta, applyDeltas } from "../../reference/formats/delta/apply.ts";
import { isTombstone } from "../../reference/formats/file_revision.ts";
import { type Node, NULL_NODE } from "../../reference/formats/node.ts";
import { FLAG_ELLIPSIS, FLAG_EXTERNAL } from "../../reference/formats/revlog/flags.ts";
import { hashRevision } from "../../reference/formats/revlog/hash.ts";
import { demand, Mismatch, quote, TooLarge, Violation } from "../findings.ts";

/** Logs are named as in a store, without the `.i`. */
export const CHANGELOG = "00changelog";

export function manifestLog(directory: ByteString = ""): ByteString {
  return directory === "" ? "00manifest" : `meta/${directory}00manifest`;
}

export function fileLog(path: ByteString): ByteString {
  return `data/${path}`;
}

export interface Revision {
  readonly log: ByteString;
  readonly node: Node;
  readonly base: Revision | undefined;
  readonly delta: Uint8Array;
}

export interface Changeset {
  readonly node: Node;
  /** Without null. */
  readonly parents: readonly Node[];
  readonly p1: Node;
  readonly p2: Node;
  readonly manifest: Node;
  readonly user: ByteString;
  readonly branch: ByteString;
  readonly closes: boolean;
  /** The revisions that first came with it. */
  readonly brings: Revision[];
}

const CACHE_SIZE = 32 * 1024 * 1024;

export function describeRevision(log: ByteString, node: Node): string {
  return `revision ${node} of ${quote(log)}`;
}

/** Throws unless the text has that node, or is of a kind that stands in for the hashed text. */
export function checkHash(
  log: ByteString,
  { node, p1, p2, flags }: Pick<RevisionDelta, "node" | "p1" | "p2" | "flags">,
  text: Uint8Array,
): void {
  if (hashRevision(text, p1, p2) === node || flags & (FLAG_ELLIPSIS | FLAG_EXTERNAL)) return;
  if (log.startsWith(fileLog("")) && isTombstone(text)) return;
  throw new Violation(`${describeRevision(log, node)} does not have that hash`);
}

/** The revisions that a server has sent, each checked against its hash, kept as their deltas. */
export class Store {
  /** Parents come before their children. */
  readonly changesets: Map<Node, Changeset> = new Map();
  readonly logs: Map<ByteString, Map<Node, Revision>> = new Map();
  /** It has tree manifests or revision flags, which only changegroup 03 carries. */
  needsVersion3 = false;
  hasCensored = false;
  readonly #texts = new Map<Revision, Uint8Array>();
  #cached = 0;
  #work: number;

  /** Small deltas can stand for vast texts, so there is a limit on the bytes that are hashed. */
  constructor(readonly workLimit: number) {
    this.#work = workLimit;
  }

  find(log: ByteString, node: Node): Revision | undefined {
    return this.logs.get(log)?.get(node);
  }

  /** Empty for a revision that is not here, such as null. */
  text(log: ByteString, node: Node): Uint8Array {
    const revision = this.find(log, node);
    const deltas: Uint8Array[] = [];
    let start = revision;
    for (; start && !this.#texts.has(start); start = start.base) deltas.push(start.delta);
    const base = start ? this.#texts.get(start)! : NO_BYTES;
    if (deltas.length === 0) return base;
    return this.#remember(revision!, applyDeltas(base, deltas.reverse()));
  }

  add(log: ByteString, entry: RevisionDelta): Revision {
    const { node, p1, p2, base, delta } = entry;
    for (const needed of [p1, p2, base]) {
      if (needed === NULL_NODE || this.find(log, needed)) continue;
      throw new Mismatch(`${describeRevision(log, node)} needs ${needed}, which has not come`);
    }
    const text = applyDelta(this.text(log, base), delta);
    if ((this.#work -= text.length) < 0) {
      throw new TooLarge("the history takes too long to hash; raise --max-bytes");
    }
    checkHash(log, entry, text);
    this.hasCensored ||= log.startsWith(fileLog("")) && isTombstone(text);
    this.needsVersion3 ||= (entry.flags & (FLAG_ELLIPSIS | FLAG_EXTERNAL)) !== 0;
    const revision = this.find(log, node) ?? this.#insert(log, entry, text);
    this.#remember(revision, text);
    return revision;
  }

  #insert(log: ByteString, entry: RevisionDelta, text: Uint8Array): Revision {
    const { node, p1, p2, base, link, delta } = entry;
    const revision = { log, node, base: this.find(log, base), delta };
    if (log === CHANGELOG) {
      const { manifest, user, extra } = parseChangeset(text);
      const parents = [p1, p2].filter((parent) => parent !== NULL_NODE);
      const [branch, closes] = [extra.get("branch")!, extra.has("close")];
      const changeset = { node, parents, p1, p2, manifest, user, branch, closes, brings: [] };
      this.changesets.set(node, changeset);
    }
    const bringer = this.changesets.get(log === CHANGELOG ? node : link);
    demand(bringer, `${describeRevision(log, node)} is linked to the unknown changeset ${link}`);
    bringer.brings.push(revision);
    if (!this.logs.has(log)) this.logs.set(log, new Map());
    this.logs.get(log)!.set(node, revision);
    return revision;
  }

  #remember(revision: Revision, text: Uint8Array): Uint8Array {
    if (this.#texts.has(revision)) return text;
    for (const [oldest, { length }] of this.#texts) {
      if (this.#cached + text.length <= CACHE_SIZE) break;
      this.#texts.delete(oldest);
      this.#cached -= length;
    }
    this.#texts.set(revision, text);
    this.#cached += text.length;
    return text;
  }
}

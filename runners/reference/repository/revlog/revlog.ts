import { deltaHunks } from "../../formats/delta/apply.ts";
import { makeDelta } from "../../formats/delta/make.ts";
import { Abort } from "../../formats/errors.ts";
import { type Node, NULL_NODE, type Rev, shortNode, WORKING_NODE } from "../../formats/node.ts";
import { FLAG_CENSORED } from "../../formats/revlog/flags.ts";
import { hashRevision } from "../../formats/revlog/hash.ts";
import type { Transaction } from "../transaction.ts";
import { type Delta, DeltaChooser } from "./delta_choice.ts";
import { UnknownNode } from "./errors.ts";
import { RevlogReader } from "./revlog_reader.ts";

interface NewRevision {
  readonly p1: Node;
  readonly p2: Node;
  readonly linkRev: Rev;
  readonly flags?: number;
}

export interface RevisionFromText extends NewRevision {
  readonly text: Uint8Array;
  /** Checked against the text, if given. */
  readonly node?: Node;
  /** A delta that gives `text`, which saves computing one. It must not change afterwards. */
  readonly delta?: Delta;
}

export interface RevisionFromDelta extends NewRevision {
  readonly node: Node;
  readonly base: Node;
  readonly delta: Uint8Array;
}

export interface StripPoint {
  /** The first revision that goes. */
  readonly rev: Rev;
  /** The changesets below the stripped ones that lose a revision with it. */
  readonly brokenLinkRevs: Set<Rev>;
}

/** An append-only series of revisions. New ones stay in memory until the transaction writes them. */
export class Revlog extends RevlogReader {
  #chooser: DeltaChooser | undefined;

  /** Returns the new revision, or the existing one if the node is known. */
  add(tr: Transaction, revision: RevisionFromText): Rev {
    const { text, linkRev } = revision;
    const hash = hashRevision(text, revision.p1, revision.p2);
    const node = revision.node ?? hash;
    if (node === NULL_NODE || node === WORKING_NODE) {
      const which = node === NULL_NODE ? "null" : "wdir";
      throw new Abort(`${this.name}: attempt to add ${which} revision`, { kind: "storage" });
    }
    const known = this.findRev(node);
    if (known !== undefined) return known;
    let flags = revision.flags ?? 0;
    this.checkFlags(flags);
    const censored = node !== hash && this.isTombstone(text);
    if (censored) flags |= FLAG_CENSORED;
    else if (node !== hash || flags & FLAG_CENSORED) throw this.integrityError(shortNode(node));
    const p1 = this.#knownRev(revision.p1, "unknown parent");
    const p2 = this.#knownRev(revision.p2, "unknown parent");
    tr.enlist(this);
    this.#chooser ??= new DeltaChooser(this.index, this.settings);
    const { base, bytes } = censored
      ? this.#chooser.whole(text)
      : this.#chooser.choose(text, [p1, p2], revision.delta, (base) => {
        return makeDelta(this.readRaw(base), text);
      });
    const sizes = { chunkSize: bytes.length, rawSize: text.length };
    const rev = this.storage.append({ flags, base, linkRev, p1, p2, node, ...sizes }, bytes);
    this.remember(rev, text, !censored);
    if (revision.delta?.base === this.deltaParent(rev)) {
      this.texts.get(rev)!.delta = revision.delta.bytes;
    }
    tr.noteBuffered(bytes.length);
    return rev;
  }

  /** Like `add`, for a revision as a changegroup carries it. */
  addDelta(tr: Transaction, revision: RevisionFromDelta): Rev {
    const { node, p1, p2, linkRev, flags, delta: bytes } = revision;
    const known = this.findRev(node);
    if (known !== undefined && node !== NULL_NODE) return known;
    this.#knownRev(p1, "unknown parent");
    this.#knownRev(p2, "unknown parent");
    const base = this.#knownRev(revision.base, "unknown delta base");
    if (this.isCensored(base)) this.#checkReplacesAll(base, bytes);
    const baseText = this.texts.get(base)?.text ?? this.readRaw(base);
    const text = this.rebuild(this.length, baseText, [bytes]);
    const reusable = this.settings.reuseDeltas && this.isStorableDelta(baseText, bytes);
    const delta = reusable ? { base, bytes } : undefined;
    const rev = this.add(tr, { text, node, p1, p2, linkRev, flags, delta });
    const cached = this.texts.get(rev);
    if (cached?.text === text) cached.recyclable = true;
    return rev;
  }

  stripPoint(minLinkRev: Rev): StripPoint {
    let rev = 0;
    while (rev < this.length && this.linkRev(rev) < minLinkRev) rev++;
    const brokenLinkRevs = new Set<Rev>();
    for (let later = rev; later < this.length; later++) {
      if (this.linkRev(later) < minLinkRev) brokenLinkRevs.add(this.linkRev(later));
    }
    return { rev, brokenLinkRevs };
  }

  override releaseMemory(): void {
    super.releaseMemory();
    this.#chooser = undefined;
  }

  /** Whether a valid delta from elsewhere may be stored as it is. */
  protected isStorableDelta(_base: Uint8Array, _delta: Uint8Array): boolean {
    return true;
  }

  #knownRev(node: Node, otherwise: string): Rev {
    const rev = this.findRev(node);
    if (rev === undefined) throw new UnknownNode(this.name, node, otherwise);
    return rev;
  }

  /** The sender's base may be the original text, of which nothing is left here. */
  #checkReplacesAll(base: Rev, delta: Uint8Array): void {
    const [first, ...others] = deltaHunks(delta);
    if (first?.start === 0 && first.end === this.rawSize(base) && others.length === 0) return;
    const node = shortNode(this.node(base));
    throw new Abort(`received delta base is censored: ${this.name}@${node}`);
  }
}

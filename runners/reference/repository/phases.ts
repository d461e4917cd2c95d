import type { ByteString } from "../formats/bytes.ts";
import { Abort, ConfigError } from "../formats/errors.ts";
import type { Rev } from "../formats/node.ts";
import { quoteBytes, splitLines } from "../formats/strings.ts";
import type { Ui } from "../system/ui.ts";
import type { Directory } from "./directory.ts";
import type { Changelog } from "./revlog/changelog.ts";
import type { Transaction } from "./transaction.ts";

/** No changeset has a lower phase than its parents. */
export type Phase = number;

export const PUBLIC: Phase = 0;
export const DRAFT: Phase = 1;
export const SECRET: Phase = 2;
export const PHASE_NAMES: readonly string[] = ["public", "draft", "secret"];

export function phaseName(phase: Phase): string {
  return PHASE_NAMES[phase];
}

export function newCommitPhase(ui: Ui): Phase {
  const value = ui.config.get("phases", "new-commit") ?? "draft";
  const phase = PHASE_NAMES.findIndex((name, number) => value === name || value === `${number}`);
  if (phase >= 0) return phase;
  throw new ConfigError(`phases.new-commit: not a valid phase name ('${value}')`);
}

/** The phase of every changeset. `phaseroots` has a line `phase node` for each first of a phase. */
export class Phases {
  /** Changes whenever a changeset's phase does. */
  version = 0;
  /** Indexed by revision plus one, so that the null revision is public. */
  #phases = new Uint8Array(1);
  #known = 0;
  #generation: number | undefined;
  #hasSecret = false;

  constructor(
    private readonly changelog: Changelog,
    private readonly store: Directory,
    private readonly readPending: boolean,
  ) {}

  phase(rev: Rev): Phase {
    return this.#current()[rev + 1];
  }

  /** The changesets in this phase whose parents are in lower ones. */
  roots(phase: Phase): Rev[] {
    const phases = this.#current();
    const roots: Rev[] = [];
    for (let rev = 0; rev < this.#known; rev++) {
      if (phases[rev + 1] === phase && this.#inherited(rev) < phase) roots.push(rev);
    }
    return roots;
  }

  hasSecret(): boolean {
    this.#current();
    return this.#hasSecret;
  }

  /** Lowers these changesets and their ancestors to at most `phase`; returns those that moved. */
  advance(tr: Transaction, phase: Phase, revs: Iterable<Rev>): Rev[] {
    const phases = this.#current();
    const moved: Rev[] = [];
    const open = [...revs];
    for (let rev; (rev = open.pop()) !== undefined;) {
      if (phases[rev + 1] <= phase) continue;
      this.#move(tr, rev, phase);
      moved.push(rev);
      open.push(this.changelog.p1(rev), this.changelog.p2(rev));
    }
    if (moved.length === 0) return moved;
    this.#hasSecret &&= phases.includes(SECRET);
    this.#changed(tr);
    return moved.sort((a, b) => a - b);
  }

  /** Raises these changesets and their descendants to at least `phase`. */
  retract(tr: Transaction, phase: Phase, revs: Iterable<Rev>): Rev[] {
    const phases = this.#current();
    const roots = new Set([...revs].filter((rev) => phases[rev + 1] < phase));
    if (roots.has(-1)) throw new Abort("cannot change null revision phase");
    const moved: Rev[] = [];
    const first = roots.values().reduce((a, b) => Math.min(a, b), this.#known);
    for (let rev = first; rev < this.#known; rev++) {
      if (phases[rev + 1] >= phase || !(roots.has(rev) || this.#inherited(rev) >= phase)) continue;
      this.#move(tr, rev, phase);
      moved.push(rev);
    }
    if (moved.length === 0) return moved;
    this.#hasSecret ||= phase >= SECRET;
    this.#changed(tr);
    return moved;
  }

  /** Gives changesets that were just added at least this phase. */
  registerNew(tr: Transaction, phase: Phase, revs: Iterable<Rev>): void {
    const added = [...revs];
    this.retract(tr, phase, added);
    for (const rev of added) tr.phaseMoves.set(rev, [undefined, this.phase(rev)]);
  }

  /** Drops the roots that a strip removed, which would otherwise return with their changesets. */
  forgetStripped(tr: Transaction): void {
    if (this.store.exists("phaseroots")) {
      tr.writeOnClose("store", "phaseroots", () => this.#format());
    }
  }

  invalidate(): void {
    this.#generation = undefined;
  }

  #move(tr: Transaction, rev: Rev, phase: Phase): void {
    const earlier = tr.phaseMoves.get(rev);
    tr.phaseMoves.set(rev, [earlier ? earlier[0] : this.#phases[rev + 1], phase]);
    this.#phases[rev + 1] = phase;
  }

  #changed(tr: Transaction): void {
    this.version++;
    tr.hookArgs.set("phases_moved", "1");
    tr.writeOnClose("store", "phaseroots", () => this.#format());
  }

  #format(): ByteString {
    return [DRAFT, SECRET].flatMap((phase) =>
      this.roots(phase).map((rev) => `${phase} ${this.changelog.node(rev)}\n`).sort()
    ).join("");
  }

  #inherited(rev: Rev): Phase {
    const { index } = this.changelog;
    return Math.max(this.#phases[index.p1(rev) + 1], this.#phases[index.p2(rev) + 1]);
  }

  #current(): Uint8Array {
    if (this.#generation !== this.changelog.generation) this.#load();
    const { length } = this.changelog;
    if (length + 1 > this.#phases.length) {
      const larger = new Uint8Array(2 * length + 1);
      larger.set(this.#phases);
      this.#phases = larger;
    }
    for (; this.#known < length; this.#known++) {
      const at = this.#known + 1;
      this.#phases[at] = Math.max(this.#phases[at], this.#inherited(this.#known));
    }
    return this.#phases;
  }

  #load(): void {
    const pending = this.readPending ? this.store.readText("phaseroots.pending") : undefined;
    const lines = splitLines(pending ?? this.store.readText("phaseroots") ?? "");
    this.#phases = new Uint8Array(this.changelog.length + 1);
    this.#known = 0;
    for (const [index, line] of lines.entries()) {
      const [, phase, node] = /^([012])\s+([0-9a-f]{40})\s*$/.exec(line) ?? [];
      if (node === undefined) {
        const place = `${this.store.join("phaseroots")}:${index + 1}`;
        throw new Abort(`${place}: not a phase and a node: ${quoteBytes(line)}`);
      }
      const at = (this.changelog.findRev(node) ?? -1) + 1;
      if (at > 0) this.#phases[at] = Math.max(this.#phases[at], Number(phase));
    }
    this.#hasSecret = this.#phases.includes(SECRET);
    this.#generation = this.changelog.generation;
    this.version++;
  }
}

import type { ByteString } from "../formats/bytes.ts";
import { type Node, NULL_NODE, NULL_REV, type Rev } from "../formats/node.ts";
import type { Ui } from "../system/ui.ts";
import type { Bookmarks } from "./bookmarks.ts";
import { Branches } from "./branches.ts";
import { Changeset } from "./changeset.ts";
import { graphHeads } from "./dag.ts";
import type { Directory } from "./directory.ts";
import { type HookArguments, type HookOptions, runHooks } from "./hooks.ts";
import type { Lock } from "./lock.ts";
import { LockError } from "./lock_file.ts";
import { UnknownRevision } from "./lookup.ts";
import { DRAFT, type Phase, type Phases, SECRET } from "./phases.ts";
import { type RepositoryLayout, RepositoryState } from "./repository_state.ts";
import type { Changelog } from "./revlog/changelog.ts";
import type { Filelog } from "./revlog/filelog.ts";
import type { Filelogs } from "./revlog/filelogs.ts";
import type { ManifestLog } from "./revlog/manifest_log.ts";
import type { Store } from "./store.ts";
import { Tags } from "./tags.ts";
import { Transaction } from "./transaction.ts";
import { storedParents } from "./working/dirstate_files.ts";

export { findRepositoryRoot, openRepository } from "./open.ts";

/** Enough of a dirstate of either version to hold its parents. */
const DIRSTATE_HEAD_SIZE = 200;

/** A repository, or the view of one that leaves out secret changesets. Revlogs hide nothing. */
export class Repository {
  readonly ui: Ui;
  readonly root: ByteString;
  readonly requirements: Set<ByteString>;
  readonly hg: Directory;
  readonly shared: Directory;
  readonly store: Store;
  readonly inMemory: boolean;
  readonly changelog: Changelog;
  readonly manifestLog: ManifestLog;
  readonly filelogs: Filelogs;
  readonly phases: Phases;
  readonly bookmarks: Bookmarks;
  readonly tags: Tags = new Tags(this);
  readonly branches: Branches = new Branches(this);
  readonly #state: RepositoryState;
  readonly #hiddenFrom: Phase;
  #served: Repository | undefined;

  /** Given the state of another, this is its view without the phases from `hiddenFrom` up. */
  constructor(layout: RepositoryLayout, state?: RepositoryState, hiddenFrom: Phase = SECRET) {
    this.#hiddenFrom = hiddenFrom;
    this.ui = layout.ui;
    this.root = layout.root;
    this.requirements = layout.requirements;
    this.hg = layout.hg;
    this.shared = layout.shared;
    this.store = layout.store;
    this.inMemory = layout.inMemory;
    this.#state = state ?? new RepositoryState(layout, this);
    this.changelog = this.#state.changelog;
    this.manifestLog = this.#state.manifestLog;
    this.filelogs = this.#state.filelogs;
    this.phases = this.#state.phases;
    this.bookmarks = this.#state.bookmarks;
  }

  get baseUi(): Ui {
    return this.ui.base;
  }

  get publishing(): boolean {
    return this.ui.config.bool("phases", "publish", true);
  }

  unfiltered(): Repository {
    return this.#state.unfiltered;
  }

  served(): Repository {
    if (this !== this.unfiltered()) return this;
    return this.#served ??= new Repository(this.#state.layout, this.#state);
  }

  /** The view of the public changesets alone. */
  immutable(): Repository {
    return new Repository(this.#state.layout, this.#state, DRAFT);
  }

  /** False if no revision is left out of this view. */
  get isFiltered(): boolean {
    return this !== this.unfiltered() && (this.#hiddenFrom < SECRET || this.phases.hasSecret());
  }

  /** Differs once this view has changed in any other way than by gaining changesets. */
  get viewVersion(): string {
    return `${this.changelog.generation} ${this.isFiltered ? this.phases.version : ""}`;
  }

  /** Differs once files outside the store may have changed. */
  get epoch(): number {
    return this.#state.epoch;
  }

  /** One more than the highest revision number, whether or not the view shows that revision. */
  get length(): number {
    return this.changelog.length;
  }

  get tipRev(): Rev {
    let rev = this.length - 1;
    while (!this.hasRev(rev)) rev--;
    return rev;
  }

  *revs(): Generator<Rev> {
    for (let rev = 0, end = this.length; rev < end; rev++) if (this.hasRev(rev)) yield rev;
  }

  hasRev(rev: Rev): boolean {
    if (rev < NULL_REV || rev >= this.length) return false;
    return !this.isFiltered || this.phases.phase(rev) < this.#hiddenFrom;
  }

  findRev(node: Node): Rev | undefined {
    const rev = this.changelog.findRev(node);
    return rev !== undefined && this.hasRev(rev) ? rev : undefined;
  }

  hasNode(node: Node): boolean {
    return this.findRev(node) !== undefined;
  }

  /** Ascending; none in an empty repository. */
  headRevs(): Rev[] {
    return graphHeads(
      this.changelog.index,
      this.isFiltered ? (rev) => this.hasRev(rev) : undefined,
    );
  }

  /** Newest first; the null node in an empty repository. */
  heads(): Node[] {
    const heads = this.headRevs().reverse().map((rev) => this.changelog.node(rev));
    return heads.length > 0 ? heads : [NULL_NODE];
  }

  changeset(which: Rev | Node): Changeset {
    const rev = typeof which === "number" ? which : this.changelog.findRev(which);
    if (rev === undefined || rev < NULL_REV || rev >= this.length) {
      throw new UnknownRevision(`${which}`);
    }
    return new Changeset(this, rev);
  }

  filelog(path: ByteString): Filelog {
    return this.filelogs.get(path);
  }

  workingParents(): [Node, Node] {
    for (const attachment of this.#state.attachments.values()) {
      if (attachment.parents) return [...attachment.parents()];
    }
    const pending = this.changelog.settings.readPending && this.hg.exists("dirstate.pending");
    const name = pending ? "dirstate.pending" : "dirstate";
    if (!this.hg.size(name)) return [NULL_NODE, NULL_NODE];
    return storedParents(this.hg.readRange(name, 0, DIRSTATE_HEAD_SIZE));
  }

  /** The one value that `make` gives for this repository; see `Attachment` for what it may hear. */
  attachment<T extends object>(make: (repo: Repository) => T): T {
    const { attachments } = this.#state;
    if (!attachments.has(make)) attachments.set(make, make(this.unfiltered()));
    return attachments.get(make) as T;
  }

  flushAttachments(): void {
    this.#state.notify("flush");
  }

  lock(wait = true): Lock {
    return this.#state.storeLock.acquire(wait);
  }

  /** Whoever needs both locks takes this one first. */
  workingLock(wait = true): Lock {
    return this.#state.workingLock.acquire(wait);
  }

  tryWorkingLock(): Lock | undefined {
    try {
      return this.workingLock(false);
    } catch (error) {
      if (error instanceof LockError) return undefined;
      throw error;
    }
  }

  get holdsWorkingLock(): boolean {
    return this.#state.workingLock.isHeld;
  }

  withLock<T>(action: () => T): T {
    return holding(this.lock(), action);
  }

  withWorkingLock<T>(action: () => T): T {
    return holding(this.workingLock(), action);
  }

  /** Runs `callback` as soon as this process holds neither lock. */
  afterUnlock(callback: () => void): void {
    this.#state.afterUnlock.push(callback);
    this.#state.runAfterUnlock();
  }

  get currentTransaction(): Transaction | undefined {
    return this.#state.transaction?.isRunning ? this.#state.transaction : undefined;
  }

  beginTransaction(name: ByteString): Transaction {
    if (!this.#state.storeLock.isHeld) throw new Error("a transaction needs the store lock");
    return this.#state.transaction = this.currentTransaction?.nest() ??
      new Transaction(this.unfiltered(), name);
  }

  transact<T>(name: ByteString, action: (tr: Transaction) => T): T {
    return this.withLock(() => {
      const tr = this.beginTransaction(name);
      return holding(tr, () => {
        const result = action(tr);
        tr.close();
        return result;
      });
    });
  }

  /** Runs the hooks of one type, and says whether any failed. */
  hook(type: ByteString, args: HookArguments = {}, options: HookOptions = {}): boolean {
    return !this.inMemory && runHooks(this.ui, this, type, args, options) !== 0;
  }

  /** Readies the disk for a child process, and says whether that needs `HG_PENDING`. */
  writePending(): boolean {
    this.#state.notify("writePending");
    return this.currentTransaction?.writePending() ?? false;
  }

  /** Forgets everything that was read, and every change that was not written. */
  invalidate(): void {
    this.#state.invalidate();
  }

  /** Undoes an open transaction and gives up the locks, for a process that lives on. */
  close(): void {
    while (this.currentTransaction) this.currentTransaction.release();
    this.#state.storeLock.releaseAll();
    this.#state.workingLock.releaseAll();
  }
}

/** Unlike `using`, lets an error from the release through as it is, not as a `SuppressedError`. */
function holding<T>(held: { release(): void }, action: () => T): T {
  try {
    return action();
  } finally {
    held.release();
  }
}

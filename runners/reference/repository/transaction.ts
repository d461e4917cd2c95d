import type { ByteString } from "../formats/bytes.ts";
import type { Node, Rev } from "../formats/node.ts";
import { writeBranchCache } from "./branch_cache.ts";
import { discardBranchAndTagCaches } from "./caches.ts";
import { checkNewHeads } from "./head_policies.ts";
import {
  discardJournal,
  Journal,
  type Location,
  refuseAbandonedJournal,
  replayJournal,
} from "./journal.ts";
import type { Phase } from "./phases.ts";
import type { Repository } from "./repository.ts";
import type { Revlog } from "./revlog/revlog.ts";
import { SavedState } from "./saved_state.ts";
import { runClosingHooks } from "./transaction_hooks.ts";

type Callback = (tr: Transaction) => void;

interface GeneratedFile {
  readonly location: Location;
  readonly name: ByteString;
  readonly content: () => Uint8Array | ByteString;
}

/** New file and manifest revisions are written out when this many bytes of them have gathered. */
const BUFFER_LIMIT = 1 << 20;

/**
 * A set of changes that takes effect whole or not at all. Each `beginTransaction` is matched by a
 * `release`, after a `close` if all went well; only the outermost `close` commits.
 */
export class Transaction {
  /** Passed to the transaction's hooks, in upper case and with `HG_` in front. */
  readonly hookArgs = new Map<string, ByteString>();
  readonly firstNewRev: Rev;
  /** The old phase is undefined for a new changeset. */
  readonly phaseMoves = new Map<Rev, readonly [Phase | undefined, Phase]>();
  readonly bookmarkMoves = new Map<ByteString, readonly [Node | undefined, Node | undefined]>();
  /** Both are undefined in a repository that keeps its changes in memory. */
  readonly #journal: Journal | undefined;
  readonly #saved: SavedState | undefined;
  readonly #unwritten = new Set<Revlog>();
  readonly #files = new Map<string, GeneratedFile>();
  readonly #validators = new Map<string, Callback>();
  readonly #afterClose = new Map<string, Callback>();
  readonly #onAbort = new Map<string, Callback>();
  #buffered = 0;
  #unclosed = 1;
  #unreleased = 1;

  constructor(private readonly repo: Repository, readonly name: ByteString) {
    if (!repo.inMemory) refuseAbandonedJournal(repo.store);
    const id = Array.from({ length: 40 }, () => Math.floor(Math.random() * 16).toString(16));
    this.hookArgs.set("txnid", `TXN:${id.join("")}`).set("txnname", name);
    repo.hook("pretxnopen", Object.fromEntries(this.hookArgs), { throwOnFailure: true });
    this.firstNewRev = repo.changelog.length;
    if (repo.inMemory) return;
    this.#saved = new SavedState(repo, name);
    this.#journal = new Journal(repo);
  }

  get isRunning(): boolean {
    return this.#unclosed > 0;
  }

  nest(): this {
    this.#unclosed++;
    this.#unreleased++;
    return this;
  }

  /** Call before changing a file that is not a revlog. */
  backup(location: Location, name: ByteString): void {
    this.#journal?.recordBackup(location, name);
  }

  /** Has a file written when the transaction closes, and as `NAME.pending` for its hooks. */
  writeOnClose(location: Location, name: ByteString, content: GeneratedFile["content"]): void {
    this.#files.set(`${location}/${name}`, { location, name, content });
  }

  /** Callbacks of one kind run in the order of their keys; a key holds the last one given. */
  onValidate(key: string, callback: Callback): void {
    this.#validators.set(key, callback);
  }

  afterClose(key: string, callback: Callback): void {
    this.#afterClose.set(key, callback);
  }

  onAbort(key: string, callback: Callback): void {
    this.#onAbort.set(key, callback);
  }

  /** Call before appending to a revlog's storage. */
  enlist(revlog: Revlog): void {
    if (!this.isRunning) throw new Error("cannot use a transaction that has ended");
    if (this.#journal === undefined || this.#unwritten.has(revlog)) return;
    revlog.storage.enterInJournal(this.#journal);
    this.#unwritten.add(revlog);
  }

  /** Call before appending to a store file directly, as a stream clone does. */
  noteAppend(name: ByteString): void {
    const size = this.repo.store.size(name) ?? 0;
    this.#journal?.recordSizes(new Map([[name, size]]));
    if (size === 0) this.repo.store.noteCreated(name);
  }

  noteBuffered(bytes: number): void {
    this.#buffered += bytes;
    if (this.#buffered >= BUFFER_LIMIT) this.writeRevlogs();
  }

  /** Cuts revlogs at their strip points. If this is interrupted, recovery finishes the cuts. */
  strip(revlogs: Iterable<Revlog>, minLinkRev: Rev): void {
    if (this.#journal === undefined) throw new Error("cannot strip a repository held in memory");
    const { store } = this.repo;
    this.writeRevlogs();
    this.#writeChangelog();
    const sizes = new Map<ByteString, number>();
    for (const revlog of revlogs) {
      const { rev } = revlog.stripPoint(minLinkRev);
      if (rev === revlog.length) continue;
      for (const [name, size] of revlog.storage.sizes(rev)) sizes.set(name, size);
      revlog.invalidate();
    }
    discardBranchAndTagCaches(this.repo);
    this.#journal.recordSizes(sizes);
    for (const [name, size] of sizes) {
      if (size > 0) store.truncate(name, size);
      else store.removeRevlogFile(name);
    }
  }

  /** Shows the changes so far to processes that have `HG_PENDING`; false if there are none. */
  writePending(): boolean {
    const journal = this.#journal;
    if (journal === undefined) return false;
    const { changelog } = this.repo;
    this.writeRevlogs();
    if (this.#unwritten.has(changelog)) changelog.storage.writePending(journal);
    for (const { location, name, content } of this.#files.values()) {
      journal.recordTemporary(location, `${name}.pending`);
      this.repo[location].write(`${name}.pending`, content());
    }
    return this.#unwritten.has(changelog) || this.#files.size > 0;
  }

  close(): void {
    if (!this.isRunning) throw new Error("cannot close a transaction that has ended");
    if (this.#unclosed > 1) return void this.#unclosed--;
    this.#run(this.#validators);
    checkNewHeads(this.repo, this);
    runClosingHooks(this.repo, this, "pretxnclose");
    this.#writeAll();
    this.#journal?.commit();
    this.#unclosed = 0;
    this.#saved?.keepForRollback();
    this.repo.afterUnlock(() => runClosingHooks(this.repo, this, "txnclose"));
    const { repo } = this;
    const hasGrown = repo.length > this.firstNewRev && this.hookArgs.get("source") !== "strip";
    if (hasGrown && !repo.inMemory) writeBranchCache(repo);
    this.#run(this.#afterClose);
  }

  /** Undoes everything if the transaction is left without having been closed. */
  release(): void {
    if (this.#unreleased > 0) this.#unreleased--;
    if (this.isRunning && this.#unreleased === 0) this.#abort();
  }

  [Symbol.dispose](): void {
    this.release();
  }

  /** Changesets appear after all they refer to, and before whatever refers to them. */
  #writeAll(): void {
    if (this.#journal === undefined) return;
    this.writeRevlogs();
    const isPhases = (file: GeneratedFile) => file.name === "phaseroots";
    const files = [...this.#files.values()];
    files.filter(isPhases).forEach((file) => this.#writeFile(file));
    this.#writeChangelog();
    this.repo.store.writeFncache(this);
    files.filter((file) => !isPhases(file)).forEach((file) => this.#writeFile(file));
  }

  #writeFile({ location, name, content }: GeneratedFile): void {
    this.backup(location, name);
    this.repo[location].write(name, content());
  }

  /** Writes the waiting file and manifest revisions now. */
  writeRevlogs(): void {
    for (const revlog of this.#unwritten) {
      if (revlog === this.repo.changelog) continue;
      revlog.storage.write(this.#journal!);
      this.#unwritten.delete(revlog);
      this.repo.filelogs.releaseIfIdle(revlog);
    }
    this.#buffered = 0;
  }

  #writeChangelog(): void {
    const { changelog } = this.repo;
    if (this.#unwritten.delete(changelog)) changelog.storage.write(this.#journal!);
  }

  #abort(): void {
    const { repo } = this;
    this.#unclosed = 0;
    if (this.#journal === undefined) return;
    // The user may be gone with the pipe, which must not stop the rollback.
    const warn = (message: ByteString) => {
      try {
        repo.ui.warn(message);
      } catch { /* nobody to tell */ }
    };
    try {
      if (this.#journal.isEmpty) return discardJournal(repo, "journal");
      warn("transaction abort!\n");
      try {
        this.#run(this.#onAbort);
        repo.hook("txnabort", Object.fromEntries(this.hookArgs));
      } finally {
        replayJournal(repo, "journal", warn);
      }
      warn("rollback completed\n");
    } catch (error) {
      warn("rollback failed - please run hg recover\n");
      warn(`(failure reason: ${(error as Error).message})\n`);
    } finally {
      this.#saved?.restoreAfterAbort();
      repo.invalidate();
    }
  }

  #run(callbacks: Map<string, Callback>): void {
    const due = [...callbacks.keys()].sort().map((key) => callbacks.get(key)!);
    callbacks.clear();
    for (const callback of due) callback(this);
  }
}

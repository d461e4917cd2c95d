import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import type { Node } from "../formats/node.ts";
import type { Ui } from "../system/ui.ts";
import { Bookmarks } from "./bookmarks.ts";
import type { Directory } from "./directory.ts";
import { ReentrantLock } from "./lock.ts";
import { Phases } from "./phases.ts";
import type { Repository } from "./repository.ts";
import { readRequirements, storeEncoding } from "./requirements.ts";
import { Changelog } from "./revlog/changelog.ts";
import { Filelogs } from "./revlog/filelogs.ts";
import { ManifestLog } from "./revlog/manifest_log.ts";
import { revlogSettings } from "./revlog/settings.ts";
import type { Store } from "./store.ts";
import type { Transaction } from "./transaction.ts";

/** Where a repository is, and in which format. */
export interface RepositoryLayout {
  readonly ui: Ui;
  readonly root: ByteString;
  /** The path as the user wrote it, for messages. */
  readonly givenPath: ByteString;
  readonly requirements: Set<ByteString>;
  readonly hg: Directory;
  /** The `.hg` that the store is in, which for a share is that of its source. */
  readonly shared: Directory;
  readonly store: Store;
  readonly inMemory: boolean;
}

/** What a value kept with a repository may want to hear of. */
export interface Attachment {
  /** The working directory may have been changed by another process, or by a rollback. */
  invalidate?(): void;
  /** The working lock is about to go, or a transaction to begin. */
  flush?(): void;
  /** A hook is about to run. */
  writePending?(): void;
  parents?(): readonly [Node, Node];
}

/** If none of these changed since the store lock was last held, what is in memory still holds. */
const STAMPED_FILES = ["00changelog.i", "00manifest.i", "phaseroots", "fncache"];

/** What all views of one repository have in common, and the rules for when it goes stale. */
export class RepositoryState {
  readonly changelog: Changelog;
  readonly manifestLog: ManifestLog;
  readonly filelogs: Filelogs;
  readonly phases: Phases;
  readonly bookmarks: Bookmarks;
  readonly storeLock: ReentrantLock;
  readonly workingLock: ReentrantLock;
  readonly attachments = new Map<unknown, Attachment>();
  readonly afterUnlock: (() => void)[] = [];
  transaction: Transaction | undefined;
  /** Counts the times that files outside the store may have changed. */
  epoch = 0;
  #stamp: string | undefined;

  constructor(readonly layout: RepositoryLayout, readonly unfiltered: Repository) {
    const { ui, store, hg, givenPath, inMemory } = layout;
    const settings = revlogSettings(ui.config, layout.requirements);
    const readPending = ui.env.get("HG_PENDING") === layout.root;
    this.changelog = new Changelog(store, { ...settings, readPending });
    this.manifestLog = new ManifestLog(store, settings, layout.requirements);
    this.filelogs = new Filelogs(store, settings);
    this.phases = new Phases(this.changelog, store, readPending);
    this.bookmarks = new Bookmarks(layout, this.changelog, readPending);
    this.storeLock = new ReentrantLock(ui, {
      path: inMemory ? undefined : store.join("lock"),
      what: `repository ${givenPath}`,
      acquired: () => {
        this.#checkFormat();
        this.#refreshStore();
      },
      releasing: () => this.#stamp = this.#currentStamp(),
      released: () => this.runAfterUnlock(),
    });
    this.workingLock = new ReentrantLock(ui, {
      path: inMemory ? undefined : hg.join("wlock"),
      what: `working directory of ${givenPath}`,
      acquired: () => {
        if (!this.storeLock.isHeld) this.#refreshStore();
        this.notify("invalidate");
      },
      releasing: () => this.notify("flush"),
      released: () => this.runAfterUnlock(),
    });
  }

  notify(event: "invalidate" | "flush" | "writePending"): void {
    for (const attachment of this.attachments.values()) attachment[event]?.();
  }

  runAfterUnlock(): void {
    if (this.storeLock.isHeld || this.workingLock.isHeld) return;
    for (const callback of this.afterUnlock.splice(0)) callback();
  }

  invalidate(): void {
    this.#stamp = undefined;
    this.#refreshStore();
    this.notify("invalidate");
  }

  /** A writer that opened the store before an upgrade would give files the wrong names. */
  #checkFormat(): void {
    const { inMemory, requirements, shared, store, givenPath } = this.layout;
    if (inMemory) return;
    const current = readRequirements(shared).union(readRequirements(store));
    if (current.size === 0 || storeEncoding(current) === storeEncoding(requirements)) return;
    throw new Abort(`repository ${givenPath} was upgraded while this command ran`, {
      kind: "state",
      hint: "run the command again",
    });
  }

  #refreshStore(): void {
    if (this.layout.inMemory) return;
    this.epoch++;
    this.bookmarks.invalidate();
    this.filelogs.invalidate();
    const stamp = this.#currentStamp();
    if (stamp === this.#stamp) return;
    this.#stamp = stamp;
    for (const part of [this.changelog, this.manifestLog, this.phases, this.layout.store]) {
      part.invalidate();
    }
  }

  #currentStamp(): string {
    return STAMPED_FILES.map((name) => this.layout.store.stamp(name)).join(" ");
  }
}

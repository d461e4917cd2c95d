import { type ByteString, equalBytes } from "../../formats/bytes.ts";
import { trackingOf } from "../../formats/dirstate.ts";
import type { FileFlag } from "../../formats/manifest.ts";
import {
  type Node,
  NULL_NODE,
  type Rev,
  shortNode,
  WORKING_NODE,
  WORKING_REV,
} from "../../formats/node.ts";
import { username } from "../../system/username.ts";
import { currentDate, type HgDate, parseDate } from "../../text/date.ts";
import type { Matcher } from "../../text/patterns/matcher.ts";
import { Changeset } from "../changeset.ts";
import type { Repository } from "../repository.ts";
import type { Snapshot } from "../snapshot.ts";
import { Dirstate } from "./dirstate.ts";
import { dirstateStatus } from "./dirstate_status.ts";
import { changedPaths, type Status, type StatusOptions } from "./status_lists.ts";
import { walkWorkingDirectory } from "./walk.ts";
import { WorkingFiles } from "./working_files.ts";

export interface DirtyOptions {
  /** Counts tracked files that are missing from the disk. */
  readonly missing?: boolean;
  /** Counts an uncommitted merge; on by default. */
  readonly merge?: boolean;
  /** Counts a new branch name; on by default. */
  readonly branch?: boolean;
}

interface CachedChanges {
  readonly revision: number;
  readonly status: Status;
  readonly touched: ReadonlySet<ByteString>;
}

/** The working directory as the changeset that it would become. */
export class WorkingCopy implements Snapshot {
  readonly rev: Rev = WORKING_REV;
  readonly node: Node = WORKING_NODE;
  readonly description: ByteString = "";
  readonly disk: WorkingFiles;
  readonly dirstate: Dirstate;
  #changes: CachedChanges | undefined;
  #p1: Changeset | undefined;
  #warnedOfParent = false;

  constructor(readonly repo: Repository) {
    this.disk = new WorkingFiles(repo);
    this.dirstate = new Dirstate(repo, this.disk);
  }

  /** A parent that the store lacks, as after a damaged store was cut back, counts as null. */
  #parentNode(index: 0 | 1): Node {
    const node = this.dirstate.parents[index];
    if (node === NULL_NODE || this.repo.changelog.has(node)) return node;
    if (!this.#warnedOfParent) {
      this.repo.ui.warn(`warning: ignoring unknown working parent ${shortNode(node)}!\n`);
    }
    this.#warnedOfParent = true;
    return NULL_NODE;
  }

  p1(): Changeset {
    const node = this.#parentNode(0);
    if (this.#p1?.node !== node || this.#p1.rev !== this.repo.changelog.findRev(node)) {
      this.#p1 = this.repo.changeset(node);
    }
    return this.#p1;
  }

  /** The null changeset unless a merge is uncommitted. */
  p2(): Changeset {
    return this.repo.changeset(this.#parentNode(1));
  }

  parents(): Changeset[] {
    return this.#parentNode(1) === NULL_NODE ? [this.p1()] : [this.p1(), this.p2()];
  }

  /** Moves the parents, and keeps only those copy records that make sense against the new ones. */
  setParents(p1: Node, p2: Node = NULL_NODE): void {
    const { dirstate, repo: { changelog, inMemory, ui } } = this;
    for (const node of inMemory ? [p1, p2] : []) {
      if (changelog.storage.isWritten(changelog.rev(node))) continue;
      ui.warn(`setting parent to node ${node} that only exists in the bundle\n`);
    }
    const copies = [...dirstate.copies].map(([path, source]) => {
      return { path, source, merged: trackingOf(dirstate.get(path)).fromP2 };
    });
    dirstate.setParents(p1, p2);
    if (p2 !== NULL_NODE) return;
    const parent = this.repo.changeset(p1);
    for (const { path, source, merged } of copies) {
      const keep = parent.has(path) ? !merged : parent.has(source);
      dirstate.setCopy(path, keep ? source : undefined);
    }
  }

  get user(): ByteString {
    return this.repo.ui.encoding.fromLocal(username(this.repo.ui));
  }

  get date(): HgDate {
    const fixed = this.repo.ui.config.get("devel", "default-date");
    return fixed ? parseDate(fixed) : currentDate();
  }

  get branch(): ByteString {
    return this.dirstate.branch;
  }

  get extra(): ReadonlyMap<ByteString, ByteString> {
    return new Map([["branch", this.branch]]);
  }

  get files(): readonly ByteString[] {
    return changedPaths(this.changes);
  }

  /** The status of all tracked files, kept until this process changes one or takes the lock. */
  get changes(): Status {
    return this.#cachedChanges().status;
  }

  #cachedChanges(): CachedChanges {
    const revision = (): number => this.dirstate.revision + this.disk.revision;
    if (this.#changes?.revision === revision()) return this.#changes;
    const status = this.status();
    const touched = new Set([...changedPaths(status), ...status.deleted]);
    return this.#changes = { revision: revision(), status, touched };
  }

  /** The tracked files, also those that are missing from the disk. */
  paths(): ByteString[] {
    return this.dirstate.paths().filter((path) => this.has(path)).sort();
  }

  has(path: ByteString): boolean {
    return this.dirstate.isTracked(path);
  }

  data(path: ByteString): Uint8Array {
    return this.disk.read(path);
  }

  flag(path: ByteString): FileFlag {
    return this.disk.flags(path);
  }

  fileNode(path: ByteString): Node | undefined {
    if (!this.has(path) || this.#cachedChanges().touched.has(path)) return undefined;
    return this.p1().fileNode(path);
  }

  copySource(path: ByteString): ByteString | undefined {
    return this.dirstate.copySource(path);
  }

  /** Compares the file on disk with one that `other` has. */
  contentDiffers(other: Snapshot, path: ByteString): boolean {
    if (!(other instanceof Changeset)) return !equalBytes(other.data(path), this.data(path));
    const { filelog, rev } = other.file(path);
    return filelog.differs(rev, this.data(path));
  }

  /** Like `contentDiffers`, but flags count too. */
  differsFrom(other: Snapshot, path: ByteString): boolean {
    return this.flag(path) !== other.flag(path) || this.contentDiffers(other, path);
  }

  /** Against the first parent, read afresh from the disk. */
  status(options: StatusOptions = {}): Status {
    return dirstateStatus(this, options);
  }

  isDirty({ missing = false, merge = true, branch = true }: DirtyOptions = {}): boolean {
    if (merge && this.parents().length > 1) return true;
    if (branch && this.branch !== this.p1().branch) return true;
    const status = this.status();
    return changedPaths(status).length > 0 || (missing && status.deleted.length > 0);
  }

  /** The matching dirstate entries and unknown files, and named ignored ones; sorted. */
  walk(matcher: Matcher): ByteString[] {
    return [...walkWorkingDirectory(this, matcher, { unknown: true }).keys()].sort();
  }

  forgetCaches(): void {
    this.dirstate.invalidate();
    this.#changes = this.#p1 = undefined;
  }
}

function attachWorkingCopy(repo: Repository): {
  working: WorkingCopy;
  parents(): [Node, Node];
  invalidate(): void;
  flush(): void;
  writePending(): void;
} {
  const working = new WorkingCopy(repo);
  return {
    working,
    parents: () => working.dirstate.parents,
    invalidate: () => working.forgetCaches(),
    flush: () => working.dirstate.write(),
    writePending: () => working.dirstate.write(),
  };
}

export function workingCopy(repo: Repository): WorkingCopy {
  return repo.attachment(attachWorkingCopy).working;
}

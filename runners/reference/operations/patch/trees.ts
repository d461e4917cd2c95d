/** The two places where a patch can be applied: the working directory, and memory. */
import { type ByteString, toBytes } from "../../formats/bytes.ts";
import type { Changeset } from "../../repository/changeset.ts";
import type { Repository } from "../../repository/repository.ts";
import { PathAuditor } from "../../repository/working/path_audit.ts";
import { type WorkingCopy, workingCopy } from "../../repository/working/working_copy.ts";
import type { FileContent } from "../../text/diff/file_diff.ts";
import { PatchMismatch } from "../../text/patch/model.ts";
import { markTouched } from "../files/addremove.ts";
import { recordCopy } from "../files/copy.ts";
import { untrackFiles } from "../files/track.ts";

export interface PatchedFile extends FileContent {
  readonly copySource?: ByteString;
}

export interface Rejects {
  readonly failed: number;
  readonly total: number;
  readonly text: ByteString;
}

export interface PatchTree {
  exists(path: ByteString): boolean;
  read(path: ByteString): FileContent | undefined;
  write(path: ByteString, file: PatchedFile): void;
  remove(path: ByteString): void;
  keepRejects(path: ByteString, rejects: Rejects): void;
}

function notTracked(path: ByteString): PatchMismatch {
  return new PatchMismatch(`cannot patch ${path}: file is not tracked`);
}

export class WorkingTree implements PatchTree {
  readonly touched = new Set<ByteString>();
  readonly #removed = new Set<ByteString>();
  readonly #copies = new Map<ByteString, ByteString>();
  readonly #working: WorkingCopy;

  constructor(readonly repo: Repository) {
    this.#working = workingCopy(repo);
  }

  exists(path: ByteString): boolean {
    return this.#working.disk.exists(path);
  }

  read(path: ByteString): FileContent | undefined {
    const { disk } = this.#working;
    disk.audited(path);
    return disk.exists(path) ? { data: disk.read(path), flag: disk.flags(path) } : undefined;
  }

  /** A file that Mercurial does not know could not be got back. */
  #requireRecoverable(path: ByteString): void {
    const known = this.touched.has(path) || this.#working.dirstate.get(path) !== undefined;
    if (!known && this.exists(path)) throw notTracked(path);
  }

  write(path: ByteString, { data, flag, copySource }: PatchedFile): void {
    this.#requireRecoverable(path);
    this.#working.disk.write(path, data, flag);
    if (copySource !== undefined) this.#copies.set(path, copySource);
    this.touched.add(path);
  }

  remove(path: ByteString): void {
    this.#requireRecoverable(path);
    this.#working.disk.remove(path);
    this.#removed.add(path);
    this.touched.add(path);
  }

  keepRejects(path: ByteString, { failed, total, text }: Rejects): void {
    const name = `${path}.rej`;
    this.repo.ui.warn(`${failed} out of ${total} hunks FAILED -- saving rejects to file ${name}\n`);
    this.#working.disk.write(name, toBytes(text), "");
  }

  /** Brings the dirstate in line with what was done; `similarity` is as for `addremove`. */
  record(similarity: number): void {
    const { repo } = this;
    for (const [path, source] of this.#copies) recordCopy(repo, source, path);
    untrackFiles(repo, [...this.#removed].sort());
    const paths = [...this.touched].filter((path) =>
      this.exists(path) || this.#working.dirstate.get(path) !== undefined
    );
    if (paths.length > 0) markTouched(repo, paths, similarity);
  }
}

export class MemoryTree implements PatchTree {
  /** Null for a removed file. */
  readonly changes = new Map<ByteString, PatchedFile | null>();

  constructor(readonly base: Changeset) {}

  exists(path: ByteString): boolean {
    return this.changes.has(path) ? this.changes.get(path) !== null : this.base.has(path);
  }

  read(path: ByteString): FileContent | undefined {
    if (!this.exists(path)) return undefined;
    return this.changes.get(path) ?? { data: this.base.data(path), flag: this.base.flag(path) };
  }

  write(path: ByteString, file: PatchedFile): void {
    // Nothing is written there now, but the changeset should be one that can be checked out.
    new PathAuditor(this.base.repo.root, { checkDisk: false }).audit(path);
    this.changes.set(path, file);
  }

  remove(path: ByteString): void {
    if (this.base.has(path)) this.changes.set(path, null);
    else if (!this.changes.delete(path)) throw notTracked(path);
  }

  /** Rejects have nowhere to go: the import fails as a whole, and the patch is still there. */
  keepRejects(): void {}
}

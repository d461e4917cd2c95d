import { type ByteString, equalBytes, NO_BYTES } from "../../formats/bytes.ts";
import {
  decodeDirstate,
  type DirstateEntry,
  type DirstateRecord,
  encodeDirstate,
  entryFor,
  type Tracking,
  trackingOf,
  truncateField,
  UNSET,
} from "../../formats/dirstate.ts";
import { Abort } from "../../formats/errors.ts";
import { type Node, NULL_NODE } from "../../formats/node.ts";
import { quoteBytes, trim } from "../../formats/strings.ts";
import { directoriesAbove } from "../../formats/tree_path.ts";
import type { FileStatus } from "../../system/files.ts";
import type { Matcher } from "../../text/patterns/matcher.ts";
import type { Repository } from "../repository.ts";
import { DirectoryCounts } from "./directory_counts.ts";
import {
  loadDirstate,
  prepareDirstate,
  readDirstateFile,
  storedParents,
} from "./dirstate_files.ts";
import { ignoreMatcher } from "./ignore.ts";
import { checkFileName } from "./portable_name.ts";
import { renewTrackedHint } from "./tracked_hint.ts";
import type { WorkingFiles } from "./working_files.ts";

export type { DirstateEntry };

const DAY = 24 * 3600;

/**
 * Whether any later write must change the file's mtime. That is not so within the current second.
 * A time far ahead is taken for a wrong clock, or the file could never count as clean.
 */
export function isSettled({ mtime }: FileStatus, now: number): boolean {
  return mtime < now || mtime >= now + DAY;
}

/** The parents, branch and tracked files of the working directory. Change it under its lock. */
export class Dirstate {
  /** Grows with each change, so that a cached status can tell that it is stale. */
  revision = 0;
  readonly #repo: Repository;
  readonly #disk: WorkingFiles;
  #stored: Uint8Array | undefined;
  #decoded: DirstateRecord | undefined;
  #unsaved = false;
  #trackedSetChanged = false;
  #branch: ByteString | undefined;
  #ignore: Matcher | undefined;
  #trackedDirectories: DirectoryCounts | undefined;
  #allDirectories: DirectoryCounts | undefined;
  #now: number | undefined;

  constructor(repo: Repository, disk: WorkingFiles) {
    this.#repo = repo;
    this.#disk = disk;
  }

  get #record(): DirstateRecord {
    return this.#decoded ??= loadDirstate(
      this.#repo,
      this.#stored ??= readDirstateFile(this.#repo),
    );
  }

  #edit(): DirstateRecord {
    const record = this.#record;
    this.#unsaved = true;
    this.revision++;
    return record;
  }

  get parents(): [Node, Node] {
    return this.#decoded?.parents ?? storedParents(this.#stored ??= readDirstateFile(this.#repo));
  }

  /** Leaving a merge turns merged files into plain ones, whose content is yet to be compared. */
  setParents(p1: Node, p2: Node = NULL_NODE): void {
    const record = this.#edit();
    const leavesMerge = record.parents[1] !== NULL_NODE && p2 === NULL_NODE;
    record.parents = [p1, p2];
    if (!leavesMerge) return;
    for (const [path, entry] of record.entries) {
      const tracking = trackingOf(entry);
      if (tracking.tracked && tracking.fromP2) this.reset(path, { ...tracking, fromP2: false });
    }
  }

  get branch(): ByteString {
    return this.#branch ??= trim(this.#repo.hg.readText("branch") ?? "") || "default";
  }

  setBranch(name: ByteString): void {
    this.#repo.hg.write("branch", `${name}\n`);
    this.#branch = name;
  }

  get(path: ByteString): DirstateEntry | undefined {
    return this.#record.entries.get(path);
  }

  isTracked(path: ByteString): boolean {
    return (this.get(path)?.state ?? "r") !== "r";
  }

  /** Every entry's path, also of removed files, in no order. */
  paths(): ByteString[] {
    return [...this.#record.entries.keys()];
  }

  /** Whether any entry, also that of a removed file, lies below the directory. */
  hasDirectory(directory: ByteString): boolean {
    return (this.#allDirectories ??= new DirectoryCounts(this.paths())).has(directory);
  }

  hasTrackedDirectory(directory: ByteString): boolean {
    this.#trackedDirectories ??= new DirectoryCounts(this.paths().filter((p) => this.isTracked(p)));
    return this.#trackedDirectories.has(directory);
  }

  get ignore(): Matcher {
    return this.#ignore ??= ignoreMatcher(this.#repo);
  }

  /** Whether a rule ignores the path or a directory above it. */
  isIgnored(path: ByteString): boolean {
    return this.ignore.matches(path) || directoriesAbove(path).some(this.ignore.matches);
  }

  /** From the destination of a copy to its source. */
  get copies(): ReadonlyMap<ByteString, ByteString> {
    return this.#record.copies;
  }

  copySource(destination: ByteString): ByteString | undefined {
    return this.copies.get(destination);
  }

  setCopy(destination: ByteString, source: ByteString | undefined): void {
    if (source === undefined) this.#edit().copies.delete(destination);
    else if (source !== destination) this.#edit().copies.set(destination, source);
  }

  #put(path: ByteString, entry: DirstateEntry | undefined): void {
    const { entries, copies } = this.#edit();
    const [wasKnown, wasTracked] = [entries.has(path), this.isTracked(path)];
    if (entry !== undefined) entries.set(path, entry);
    else if (entries.delete(path)) copies.delete(path);
    this.#trackedSetChanged ||= this.isTracked(path) !== wasTracked;
    this.#allDirectories?.change(path, Number(entries.has(path)) - Number(wasKnown));
    this.#trackedDirectories?.change(path, Number(this.isTracked(path)) - Number(wasTracked));
  }

  /** No tracked file may lie below another. */
  #checkNewPath(path: ByteString): void {
    checkFileName(path);
    if (this.hasTrackedDirectory(path)) {
      throw new Abort(`directory ${quoteBytes(path)} already in dirstate`);
    }
    const clash = directoriesAbove(path).find((directory) => this.isTracked(directory));
    if (clash === undefined) return;
    throw new Abort(`file ${quoteBytes(clash)} in dirstate clashes with ${quoteBytes(path)}`);
  }

  /** Puts a file into the next commit. False if it was tracked already. */
  track(path: ByteString): boolean {
    if (this.isTracked(path)) {
      this.markPossiblyDirty(path);
      return false;
    }
    this.#checkNewPath(path);
    this.#put(path, entryFor({ ...trackingOf(this.get(path)), tracked: true }));
    return true;
  }

  /** Takes a file out of the next commit. False if it has no entry. */
  untrack(path: ByteString): boolean {
    const entry = this.get(path);
    if (entry === undefined) return false;
    const tracking = trackingOf(entry);
    // The record of a copy that a merge made is needed again if the file comes back.
    if (!tracking.fromP2) this.setCopy(path, undefined);
    this.#put(path, entryFor({ ...tracking, tracked: false }));
    return true;
  }

  /** Replaces all that is known of a file, with its copy source. */
  reset(path: ByteString, tracking: Tracking): void {
    this.setCopy(path, undefined);
    this.#put(path, entryFor(tracking));
  }

  drop(path: ByteString): void {
    this.reset(path, { tracked: false, inP1: false });
  }

  /** Makes the next status compare the file's content. */
  markPossiblyDirty(path: ByteString): void {
    const entry = this.get(path);
    if (entry?.state === "n") this.#put(path, { ...entry, mtime: UNSET });
  }

  /** Records that a file equals the first parent's. A time that is too recent is not trusted. */
  markClean(path: ByteString, stat: FileStatus | undefined = this.#disk.stat(path)): void {
    this.reset(path, { tracked: true, inP1: true });
    this.#now ??= this.#disk.currentTime();
    if (stat !== undefined && this.#now !== undefined && isSettled(stat, this.#now)) {
      const [size, mtime] = [stat.size, stat.mtime].map(truncateField);
      this.#put(path, { state: "n", mode: stat.mode, size, mtime });
    }
  }

  /** Saves what a status found to be clean, unless that means waiting or overwriting news. */
  rememberClean(files: ReadonlyMap<ByteString, FileStatus>, now: number): void {
    const seen = this.#record;
    using lock = this.#repo.tryWorkingLock();
    if (lock === undefined || this.#decoded !== seen) return;
    this.#now = now;
    for (const [path, stat] of files) this.markClean(path, stat);
  }

  /** Starts afresh from a parent's files, or does so for `changedPaths` only. */
  rebuild(parent: Node, allPaths: Iterable<ByteString>, changedPaths?: Iterable<ByteString>): void {
    const inParent = new Set(allPaths);
    if (changedPaths === undefined) this.#replace(decodeDirstate(NO_BYTES));
    this.#edit().parents = [parent, NULL_NODE];
    this.#trackedSetChanged = true;
    for (const path of changedPaths ?? inParent) {
      this.reset(path, { tracked: inParent.has(path), inP1: inParent.has(path) });
    }
  }

  #replace(record: DirstateRecord | undefined): void {
    this.#decoded = record;
    this.#allDirectories = this.#trackedDirectories = undefined;
    this.revision++;
  }

  /** Runs `action`, and takes back its changes to the entries if it throws. */
  guard<T>(action: () => T): T {
    const before = encodeDirstate(this.#record);
    try {
      return action();
    } catch (error) {
      this.#replace(decodeDirstate(before));
      this.#unsaved = true;
      throw error;
    }
  }

  /** Saves the changes: now, or with the open transaction. */
  write(): void {
    if (!this.#unsaved) return;
    const encode = (): Uint8Array => this.#stored = prepareDirstate(this.#repo, this.#record);
    const transaction = this.#repo.currentTransaction;
    if (transaction) transaction.writeOnClose("hg", "dirstate", encode);
    else this.#repo.hg.write("dirstate", encode());
    this.#unsaved = false;
    if (transaction) this.#stored = undefined;
    if (this.#trackedSetChanged) renewTrackedHint(this.#repo);
    this.#trackedSetChanged = false;
  }

  /** Drops unsaved changes, and all else that another process may have made stale. */
  invalidate(): void {
    const current = !this.#unsaved && this.#stored &&
      equalBytes(this.#stored, readDirstateFile(this.#repo));
    if (!current) {
      this.#replace(undefined);
      this.#stored = undefined;
    }
    this.#unsaved = false;
    this.#branch = this.#now = undefined;
  }
}

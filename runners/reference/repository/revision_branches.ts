/**
 * The branch of every revision, through the cache that Mercurial keeps: `rbc-names-v1` has the
 * names with NUL between them, and `rbc-revs-v1` 8 bytes a revision: the start of its node, and the
 * number of its name with the top bit set if it closes the branch.
 */
import { int32At } from "../formats/byte_reader.ts";
import { ByteWriter } from "../formats/byte_writer.ts";
import { type ByteString, NO_BYTES } from "../formats/bytes.ts";
import type { Rev } from "../formats/node.ts";
import { isSystemError } from "../system/libc.ts";
import { tryLockFile } from "./lock_file.ts";
import type { Repository } from "./repository.ts";
import type { BranchInfo } from "./revlog/changelog.ts";

const NAMES_FILE = "cache/rbc-names-v1";
const RECORDS_FILE = "cache/rbc-revs-v1";
const RECORD_SIZE = 8;
const CLOSES = 1 << 31;

/** Reading fewer changesets than this again costs less than rewriting the cache. */
const WORTH_SAVING = 100;

class RevisionBranches {
  #names: ByteString[] = [];
  #records: Uint8Array = NO_BYTES;
  #known: (BranchInfo | undefined)[] = [];
  #generation: number | undefined;
  #misses = 0;

  constructor(private readonly repo: Repository) {}

  get(rev: Rev): BranchInfo {
    const { changelog } = this.repo;
    if (rev < 0) return changelog.branchInfo(rev);
    if (this.#generation !== changelog.generation) this.#load();
    let info = this.#known[rev] ?? this.#cached(rev);
    if (info === undefined) {
      this.#misses++;
      info = changelog.branchInfo(rev);
    }
    return this.#known[rev] = info;
  }

  saveIfWorthwhile(): void {
    if (this.#misses >= WORTH_SAVING) this.save();
  }

  /**
   * Names only ever gain entries and are written first, so no reader sees a wrong pair. With
   * `append`, records that end in a right one stay as they are.
   */
  save({ append = false } = {}): void {
    const { repo } = this;
    if (repo.inMemory || repo.currentTransaction) return;
    // Taking the lock through the repository would make it forget what it has just read.
    const lockPath = repo.holdsWorkingLock ? undefined : repo.hg.join("wlock");
    let locked = false;
    try {
      if (lockPath !== undefined && !(locked = tryLockFile(lockPath) === undefined)) return;
      const names = this.#readNames();
      const numbers = new Map(names.map((name, number) => [name, number]));
      if (numbers.size !== names.length) return;
      if (numbers.size === 0) repo.shared.remove(RECORDS_FILE);
      const first = append ? this.#storedCount() : 0;
      const records = new ByteWriter();
      for (let rev = first; rev < repo.length; rev++) {
        const { branch, closed } = this.get(rev);
        if (!numbers.has(branch)) numbers.set(branch, numbers.size);
        records.int32(repo.changelog.index.key(rev)).int32(
          numbers.get(branch)! | (closed ? CLOSES : 0),
        );
      }
      if (numbers.size > names.length) {
        repo.shared.write(NAMES_FILE, [...numbers.keys()].join("\0"));
      }
      if (first > 0) repo.shared.append(RECORDS_FILE, records.finish());
      else repo.shared.write(RECORDS_FILE, records.finish());
      this.#misses = 0;
    } catch (error) {
      if (!isSystemError(error)) throw error;
    } finally {
      if (locked) repo.hg.remove("wlock");
    }
  }

  /** The number of records in the file, or 0 unless the last is that of its revision. */
  #storedCount(): number {
    const { shared, changelog } = this.repo;
    const size = shared.size(RECORDS_FILE) ?? 0;
    const last = size / RECORD_SIZE - 1;
    if (!Number.isInteger(last) || last < 0 || last >= changelog.length) return 0;
    const record = shared.readRange(RECORDS_FILE, size - RECORD_SIZE, RECORD_SIZE);
    return int32At(record, 0) === changelog.index.key(last) ? last + 1 : 0;
  }

  #cached(rev: Rev): BranchInfo | undefined {
    const at = rev * RECORD_SIZE;
    if (at + RECORD_SIZE > this.#records.length) return undefined;
    const key = int32At(this.#records, at);
    if (key === 0 || key !== this.repo.changelog.index.key(rev)) return undefined;
    const field = int32At(this.#records, at + 4);
    const branch = this.#names[field & ~CLOSES];
    return branch ? { branch, closed: field < 0 } : undefined;
  }

  #load(): void {
    this.#generation = this.repo.changelog.generation;
    this.#known = new Array(this.repo.length);
    this.#misses = 0;
    try {
      this.#records = this.repo.shared.read(RECORDS_FILE) ?? NO_BYTES;
      this.#names = this.#readNames();
    } catch (error) {
      if (!isSystemError(error)) throw error;
      this.#names = [];
    }
  }

  #readNames(): ByteString[] {
    const text = this.repo.shared.readText(NAMES_FILE);
    return text ? text.split("\0") : [];
  }
}

function attach(repo: Repository): RevisionBranches {
  return new RevisionBranches(repo);
}

export function revisionBranches(repo: Repository): RevisionBranches {
  return repo.attachment(attach);
}

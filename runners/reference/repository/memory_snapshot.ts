import type { ByteString } from "../formats/bytes.ts";
import { type ChangesetDate, DEFAULT_BRANCH } from "../formats/changeset.ts";
import { Abort } from "../formats/errors.ts";
import type { FileFlag } from "../formats/manifest.ts";
import { type Node, NULL_REV, type Rev, WORKING_NODE, WORKING_REV } from "../formats/node.ts";
import type { Changeset } from "./changeset.ts";
import type { Repository } from "./repository.ts";
import type { Snapshot } from "./snapshot.ts";

export interface MemoryFile {
  readonly data: Uint8Array;
  readonly flag: FileFlag;
  readonly copySource?: ByteString;
}

export interface MemoryCommit {
  readonly parents: readonly Changeset[];
  readonly user: ByteString;
  readonly date: ChangesetDate;
  readonly description: ByteString;
  /** By default the one in `extra`, or else `default`. */
  readonly branch?: ByteString;
  readonly extra?: ReadonlyMap<ByteString, ByteString>;
  /** What differs from the first parent; null removes a path. */
  readonly changes: ReadonlyMap<ByteString, MemoryFile | null>;
}

/** A commit that is put together without the working directory. */
export class MemorySnapshot implements Snapshot {
  readonly rev: Rev = WORKING_REV;
  readonly node: Node = WORKING_NODE;
  readonly user: ByteString;
  readonly date: ChangesetDate;
  readonly description: ByteString;
  readonly branch: ByteString;
  readonly extra: ReadonlyMap<ByteString, ByteString>;
  readonly files: readonly ByteString[];
  readonly #parents: Changeset[];
  readonly #changes: MemoryCommit["changes"];

  constructor(readonly repo: Repository, commit: MemoryCommit) {
    const [p1 = repo.changeset(NULL_REV), p2] = commit.parents;
    this.#parents = p2 === undefined || p2.rev === NULL_REV ? [p1] : [p1, p2];
    this.#changes = commit.changes;
    this.user = commit.user;
    this.date = commit.date;
    this.description = commit.description;
    this.branch = commit.branch || commit.extra?.get("branch") || DEFAULT_BRANCH;
    this.extra = new Map(commit.extra).set("branch", this.branch);
    this.files = [...commit.changes.keys()].sort();
  }

  parents(): Changeset[] {
    return [...this.#parents];
  }

  paths(): readonly ByteString[] {
    const candidates = new Set([...this.#parents[0].paths(), ...this.files]);
    return [...candidates].filter((path) => this.#changes.get(path) !== null).sort();
  }

  has(path: ByteString): boolean {
    const change = this.#changes.get(path);
    return change === undefined ? this.#parents[0].has(path) : change !== null;
  }

  data(path: ByteString): Uint8Array {
    const change = this.#changes.get(path);
    if (change === null) throw new Abort(`${path}: not found in manifest`, { kind: "storage" });
    return change?.data ?? this.#parents[0].data(path);
  }

  flag(path: ByteString): FileFlag {
    const change = this.#changes.get(path);
    return change === undefined ? this.#parents[0].flag(path) : change?.flag ?? "";
  }

  fileNode(path: ByteString): Node | undefined {
    return this.#changes.has(path) ? undefined : this.#parents[0].fileNode(path);
  }

  copySource(path: ByteString): ByteString | undefined {
    return this.#changes.get(path)?.copySource;
  }
}

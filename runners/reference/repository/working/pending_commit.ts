import type { ByteString } from "../../formats/bytes.ts";
import type { FileFlag } from "../../formats/manifest.ts";
import { type Node, type Rev, WORKING_NODE, WORKING_REV } from "../../formats/node.ts";
import type { Changeset } from "../changeset.ts";
import type { Repository } from "../repository.ts";
import type { Snapshot } from "../snapshot.ts";
import { changedPaths, type Status } from "./status_lists.ts";
import type { WorkingCopy } from "./working_copy.ts";

export interface CommitDetails {
  readonly user: ByteString;
  readonly date: Snapshot["date"];
  readonly description: ByteString;
  readonly extra: ReadonlyMap<ByteString, ByteString>;
}

/** The changeset that a commit is about to write: the first parent with the chosen changes. */
export class PendingCommit implements Snapshot {
  readonly rev: Rev = WORKING_REV;
  readonly node: Node = WORKING_NODE;
  readonly repo: Repository;
  readonly user: ByteString;
  readonly date: Snapshot["date"];
  readonly description: ByteString;
  readonly branch: ByteString;
  readonly extra: ReadonlyMap<ByteString, ByteString>;
  readonly files: readonly ByteString[];
  readonly #working: WorkingCopy;
  readonly #parents: Changeset[];
  readonly #edited: ReadonlySet<ByteString>;
  readonly #removed: ReadonlySet<ByteString>;

  constructor(working: WorkingCopy, readonly status: Status, details: CommitDetails) {
    this.repo = working.repo;
    this.user = details.user;
    this.date = details.date;
    this.description = details.description;
    this.branch = working.branch;
    this.extra = new Map([...details.extra, ...working.extra]);
    this.files = changedPaths(status);
    this.#working = working;
    this.#parents = working.parents();
    this.#edited = new Set([...status.modified, ...status.added]);
    this.#removed = new Set(status.removed);
  }

  parents(): Changeset[] {
    return this.#parents;
  }

  paths(): ByteString[] {
    const kept = this.#parents[0].paths().filter((path) => !this.#removed.has(path));
    return [...new Set([...kept, ...this.#edited])].sort();
  }

  has(path: ByteString): boolean {
    return this.#edited.has(path) || (!this.#removed.has(path) && this.#parents[0].has(path));
  }

  data(path: ByteString): Uint8Array {
    return this.#holder(path).data(path);
  }

  flag(path: ByteString): FileFlag {
    return this.#holder(path).flag(path);
  }

  fileNode(path: ByteString): Node | undefined {
    if (this.#edited.has(path) || this.#removed.has(path)) return undefined;
    return this.#parents[0].fileNode(path);
  }

  copySource(path: ByteString): ByteString | undefined {
    return this.#edited.has(path) ? this.#working.copySource(path) : undefined;
  }

  #holder(path: ByteString): Snapshot {
    return this.#edited.has(path) ? this.#working : this.#parents[0];
  }
}

/** The record, under `.hg/merge`, of the files that a merge has to combine. */
import { type ByteString, toBytes } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import {
  type Conflict,
  type ConflictStatus,
  conflictStatus,
  decodeMergeState,
  emptyMergeState,
  encodeMergeState,
  type MergeStateData,
  type MergeStateOrigin,
} from "../formats/merge_state.ts";
import { type Node, NULL_NODE } from "../formats/node.ts";
import { sha1Hex } from "../formats/sha1.ts";
import { removeTree } from "../system/files.ts";
import type { Repository } from "./repository.ts";

const FOLDER = "merge";
const OLD_FILE = `${FOLDER}/state`;
const CURRENT_FILE = `${FOLDER}/state2`;

export class MergeState {
  #changed = false;

  constructor(
    private readonly repo: Repository,
    private readonly data: MergeStateData,
    readonly origin: MergeStateOrigin = "none",
  ) {}

  get active(): boolean {
    return this.data.local !== undefined || this.data.conflicts.size > 0;
  }

  get local(): Node | undefined {
    return this.data.local;
  }

  get other(): Node | undefined {
    return this.data.other;
  }

  /** What to call the local, other and base versions. */
  get labels(): readonly ByteString[] | undefined {
    return this.data.labels;
  }

  get extras(): ReadonlyMap<ByteString, ReadonlyMap<ByteString, ByteString>> {
    return this.data.extras;
  }

  paths(): ByteString[] {
    return [...this.data.conflicts.keys()].sort();
  }

  has(path: ByteString): boolean {
    return this.data.conflicts.has(path);
  }

  conflict(path: ByteString): Conflict | undefined {
    return this.data.conflicts.get(path);
  }

  status(path: ByteString): ConflictStatus | undefined {
    const conflict = this.conflict(path);
    return conflict && conflictStatus(conflict);
  }

  unresolved(): ByteString[] {
    return this.paths().filter((path) => !this.conflict(path)!.resolved);
  }

  requireResolved(): void {
    if (this.unresolved().length === 0) return;
    throw new Abort("unresolved merge conflicts (see 'hg help resolve')", { kind: "state" });
  }

  /** Records a conflict, or with `undefined` that there turned out to be none. */
  set(path: ByteString, conflict: Conflict | undefined): void {
    if (conflict) this.data.conflicts.set(path, conflict);
    else this.data.conflicts.delete(path);
    this.#changed = true;
  }

  mark(path: ByteString, resolved: boolean): void {
    this.set(path, { ...this.conflict(path)!, resolved });
  }

  setExtra(path: ByteString, key: ByteString, value: ByteString): void {
    const { extras } = this.data;
    extras.set(path, (extras.get(path) ?? new Map()).set(key, value));
    this.#changed = true;
  }

  /** Keeps the local version of a file, so that its merge can be redone. Returns its key. */
  preserve(path: ByteString, data: Uint8Array): string {
    const key = sha1Hex(toBytes(path));
    this.repo.hg.write(`${FOLDER}/${key}`, data);
    return key;
  }

  preserved(key: string): Uint8Array {
    const data = this.repo.hg.read(`${FOLDER}/${key}`);
    if (data) return data;
    throw new Abort(`the saved local version .hg/${FOLDER}/${key} is missing`, { kind: "storage" });
  }

  /** Writes the state if it changed. A merge with nothing to remember leaves no files. */
  save(): void {
    if (!this.#changed) return;
    const { old, current } = encodeMergeState(this.data);
    this.repo.hg.write(OLD_FILE, old);
    this.repo.hg.write(CURRENT_FILE, current);
    this.#changed = false;
  }
}

export function readMergeState(repo: Repository): MergeState {
  const { state, origin } = decodeMergeState(
    repo.hg.readText(OLD_FILE) ?? "",
    repo.hg.readText(CURRENT_FILE) ?? "",
  );
  if (state.local !== undefined && state.other === undefined) {
    const [first, second] = repo.workingParents();
    state.other = second === NULL_NODE ? first : second;
  }
  return new MergeState(repo, state, origin);
}

export function clearMergeState(repo: Repository): void {
  if (repo.hg.exists(FOLDER)) removeTree(repo.hg.join(FOLDER));
}

/** Discards any earlier state and begins an empty one. */
export function startMergeState(
  repo: Repository,
  local: Node,
  other: Node,
  labels: readonly ByteString[] | undefined,
): MergeState {
  clearMergeState(repo);
  return new MergeState(repo, { ...emptyMergeState(), local, other, labels });
}

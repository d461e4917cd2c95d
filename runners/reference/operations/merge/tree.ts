/** The files of a changeset or of the working directory, as a merge compares them. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Manifest, ManifestEntry } from "../../formats/manifest.ts";
import { directoriesOf } from "../../formats/tree_path.ts";
import type { Changeset } from "../../repository/changeset.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import type { Status } from "../../repository/working/status.ts";
import type { WorkingCopy } from "../../repository/working/working_copy.ts";

/** Stand-ins for the file nodes of uncommitted versions; they equal no stored node. */
export const ADDED = "added";
const MODIFIED = "modified";

export function sameEntry(a: ManifestEntry | undefined, b: ManifestEntry | undefined): boolean {
  return a?.node === b?.node && a?.flag === b?.flag;
}

export class Tree {
  #directories: Set<ByteString> | undefined;

  private constructor(
    readonly snapshot: Snapshot,
    /** The changeset itself, or the working directory's first parent. */
    readonly changeset: Changeset,
    private readonly uncommitted: ReadonlyMap<ByteString, ManifestEntry | undefined>,
  ) {}

  static of(changeset: Changeset): Tree {
    return new Tree(changeset, changeset, new Map());
  }

  static working(copy: WorkingCopy, status: Status): Tree {
    const changes = new Map<ByteString, ManifestEntry | undefined>();
    for (const [node, paths] of [[ADDED, status.added], [MODIFIED, status.modified]] as const) {
      for (const path of paths) changes.set(path, { node, flag: copy.flag(path) });
    }
    for (const path of [...status.removed, ...status.deleted]) changes.set(path, undefined);
    return new Tree(copy, copy.parents()[0], changes);
  }

  private get manifest(): Manifest {
    return this.changeset.manifest;
  }

  /** The short id, with a `+` for the working directory. */
  get name(): ByteString {
    return this.changeset.short + (this.snapshot === this.changeset ? "" : "+");
  }

  get(path: ByteString): ManifestEntry | undefined {
    return this.uncommitted.has(path) ? this.uncommitted.get(path) : this.manifest.get(path);
  }

  has(path: ByteString): boolean {
    return this.get(path) !== undefined;
  }

  paths(): ByteString[] {
    const all = new Set([...this.manifest.paths(), ...this.uncommitted.keys()]);
    return [...all].filter((path) => !this.uncommitted.has(path) || this.has(path)).sort();
  }

  /** The root, `""`, counts as a directory if there is any file. */
  hasDirectory(directory: ByteString): boolean {
    this.#directories ??= directoriesOf(this.paths());
    return this.#directories.has(directory);
  }

  /** The paths whose content, flag or presence differs in `other`, sorted. */
  differences(other: Tree): ByteString[] {
    const paths = new Set(this.manifest.diff(other.manifest).keys());
    for (const path of [...this.uncommitted.keys(), ...other.uncommitted.keys()]) {
      if (sameEntry(this.get(path), other.get(path))) paths.delete(path);
      else paths.add(path);
    }
    return [...paths].sort();
  }
}

/** The three trees of a merge. */
export interface Trees {
  readonly local: Tree;
  readonly other: Tree;
  readonly base: Tree;
}

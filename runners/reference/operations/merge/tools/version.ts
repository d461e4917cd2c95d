/** What a merge tool is given, and what it answers. */
import type { ByteString } from "../../../formats/bytes.ts";
import type { FileFlag } from "../../../formats/manifest.ts";
import type { Node } from "../../../formats/node.ts";
import type { Changeset } from "../../../repository/changeset.ts";
import type { Repository } from "../../../repository/repository.ts";
import { pathDisplay } from "../../../repository/working/display_path.ts";

export interface Version {
  readonly path: ByteString;
  /** Where the version comes from; for the local one, the working directory's first parent. */
  readonly changeset: Changeset;
  readonly flag: FileFlag;
  /** Undefined if this side deleted the file. */
  readonly data: Uint8Array | undefined;
}

/** One file to merge. The local version is in the working directory, where the result goes. */
export interface FileMerge {
  readonly repo: Repository;
  readonly local: Version;
  readonly other: Version;
  readonly base: Version;
  /** The names of the local, other and base versions. */
  readonly labels: readonly ByteString[];
  /** The working directory's parent when the merge began. */
  readonly localNode: Node;
  /** The name that the local version had then. */
  readonly formerPath: ByteString;
}

export interface Outcome {
  readonly resolved: boolean;
  /** Whether the result is that there is no such file. */
  readonly deleted?: boolean;
}

/** The properties of a conflict that not every tool can deal with. */
export interface Difficulties {
  readonly binary: boolean;
  readonly symlink: boolean;
  readonly changeDelete: boolean;
}

/** The merged file's name, as messages show it. */
export function shownPath({ repo, local }: FileMerge): ByteString {
  return pathDisplay(repo)(local.path);
}

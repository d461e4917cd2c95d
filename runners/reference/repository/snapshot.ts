import type { ByteString } from "../formats/bytes.ts";
import type { ChangesetDate } from "../formats/changeset.ts";
import type { FileFlag } from "../formats/manifest.ts";
import type { Node, Rev } from "../formats/node.ts";
import type { Changeset } from "./changeset.ts";
import type { Repository } from "./repository.ts";

/**
 * A tree of files with the metadata of a commit: a changeset, the working copy, or a commit that is
 * put together in memory. The user, the description and the branch are in UTF-8.
 */
export interface Snapshot {
  readonly repo: Repository;
  /** `WORKING_REV` and `WORKING_NODE` if it is not committed. */
  readonly rev: Rev;
  readonly node: Node;
  readonly user: ByteString;
  readonly date: ChangesetDate;
  readonly description: ByteString;
  readonly branch: ByteString;
  readonly extra: ReadonlyMap<ByteString, ByteString>;
  /** The paths that it modifies, adds or removes. */
  readonly files: readonly ByteString[];
  /** One or two; a root has the null changeset. */
  parents(): Changeset[];
  /** Every path, sorted. */
  paths(): readonly ByteString[];
  has(path: ByteString): boolean;
  data(path: ByteString): Uint8Array;
  flag(path: ByteString): FileFlag;
  /** Undefined if the path is absent, or its content is not a stored revision. */
  fileNode(path: ByteString): Node | undefined;
  copySource(path: ByteString): ByteString | undefined;
}

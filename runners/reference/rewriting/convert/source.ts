/** What a conversion needs to know of the history that it reads. */
import type { ByteString } from "../../formats/bytes.ts";
import type { ChangesetDate } from "../../formats/changeset.ts";
import type { FileFlag } from "../../formats/manifest.ts";
import type { Node } from "../../formats/node.ts";
import type { Changeset } from "../../repository/changeset.ts";
import type { Phase } from "../../repository/phases.ts";

/** A revision's full identifier in the source. */
export type SourceId = string;

/** The user, the description and the branch are in UTF-8. */
export interface SourceCommit {
  readonly id: SourceId;
  readonly parents: readonly SourceId[];
  /** Parents outside the chosen history, which count only if an earlier run converted them. */
  readonly outsideParents: readonly SourceId[];
  readonly user: ByteString;
  readonly date: ChangesetDate;
  readonly description: ByteString;
  /** Git has none. */
  readonly branch?: ByteString;
  readonly extra: ReadonlyMap<ByteString, ByteString>;
  readonly phase: Phase;
  /** The changeset itself, if the source is a Mercurial repository. */
  readonly original?: Changeset;
}

export interface SourceFile {
  readonly flag: FileFlag;
  read(): Uint8Array;
}

/** What turns the tree of a commit's first parent into its own. */
export interface Changes {
  /** Null removes a path. */
  readonly files: ReadonlyMap<ByteString, SourceFile | null>;
  /** The source of each copied or renamed path. */
  readonly copies: ReadonlyMap<ByteString, ByteString>;
  /** Whether a merge is known to have taken this path from its second parent as it was. */
  isFromSecondParent(path: ByteString): boolean;
}

export interface Source extends Disposable {
  /** Whether revisions have an order of their own, and can close branches. */
  readonly isMercurial: boolean;
  /** How many commits there are, converted or not. */
  count(): number;
  heads(): SourceId[];
  commit(id: SourceId): SourceCommit;
  /** With `full`, every file of the commit is listed. */
  changes(commit: SourceCommit, full: boolean): Changes;
  /** The paths that differ from one parent; without a parent, all of them. */
  changedPaths(id: SourceId, parent: SourceId | undefined): ByteString[];
  tags(): Map<ByteString, SourceId>;
  bookmarks(): Map<ByteString, SourceId>;
  /** The revision that a name in a description or in `.hgtags` stands for. */
  lookup(name: ByteString): SourceId | undefined;
  noteConverted(id: SourceId, node: Node): void;
}

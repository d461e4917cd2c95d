import type { ByteString } from "../formats/bytes.ts";
import type { CopySource } from "../formats/file_revision.ts";
import type { Manifest } from "../formats/manifest.ts";
import { type Node, NULL_NODE } from "../formats/node.ts";
import { isAncestor } from "./dag.ts";
import type { MergeState } from "./merge_state.ts";
import type { Repository } from "./repository.ts";
import type { Filelog } from "./revlog/filelog.ts";
import type { Transaction } from "./transaction.ts";

/** What the files of one commit are written against. */
export interface CommitBase {
  readonly repo: Repository;
  readonly tr: Transaction;
  readonly manifests: readonly [Manifest, Manifest];
  /** The merge that the working directory is in, if the commit has two parents. */
  readonly merge: MergeState | undefined;
}

interface Lineage {
  readonly p1: Node;
  readonly p2: Node;
  readonly copy?: CopySource;
}

/** Stores a file's content, unless a parent's revision serves. */
export function writeFileRevision(
  base: CommitBase,
  path: ByteString,
  data: Uint8Array,
  copySource: ByteString | undefined,
): { readonly node: Node; readonly isNew: boolean } {
  const filelog = base.repo.filelog(path);
  const [p1, p2] = base.manifests.map((manifest) => manifest.get(path)?.node ?? NULL_NODE);
  const lineage = copySource && copySource !== path
    ? lineageOfCopy(base, path, copySource, { p1, p2 })
    : lineageOfEdit(base, filelog, { p1, p2 });
  const hasOneParent = lineage.p1 !== NULL_NODE && lineage.p2 === NULL_NODE;
  if (hasOneParent && !isSalvaged(base, path) && !filelog.differs(filelog.rev(lineage.p1), data)) {
    return { node: lineage.p1, isNew: false };
  }
  const rev = filelog.addFile(base.tr, { data, ...lineage, linkRev: base.repo.length });
  return { node: filelog.node(rev), isNew: true };
}

/** A file that a merge kept against a deletion may get a revision to record that choice. */
function isSalvaged({ repo, merge }: CommitBase, path: ByteString): boolean {
  return merge?.extras.get(path)?.get("merge-removal-candidate") === "yes" &&
    repo.ui.config.bool("experimental", "merge-track-salvaged");
}

/** The source takes the first parent's place; the second is the file on the merge's other side. */
function lineageOfCopy(
  { repo, manifests }: CommitBase,
  path: ByteString,
  source: ByteString,
  parents: Lineage,
): Lineage {
  const [inFirst, inSecond] = manifests.map((manifest) => manifest.get(source)?.node);
  const fromSecond = inSecond !== undefined && (parents.p2 === NULL_NODE || inFirst === undefined);
  const node = fromSecond ? inSecond : inFirst;
  if (node === undefined) {
    repo.ui.warn(`warning: can't find ancestor for '${path}' copied from '${source}'!\n`);
    return parents;
  }
  repo.ui.debug(` ${path}: copy ${source}:${node}\n`);
  return { p1: NULL_NODE, p2: fromSecond ? parents.p1 : parents.p2, copy: { path: source, node } };
}

/** Two parents only if the file's own history forked and the merge combined both sides. */
function lineageOfEdit({ merge }: CommitBase, filelog: Filelog, { p1, p2 }: Lineage): Lineage {
  const only = (node: Node): Lineage => ({ p1: node, p2: NULL_NODE });
  if (p1 === NULL_NODE) return only(p2);
  if (p2 === NULL_NODE) return only(p1);
  if (merge?.active) {
    const extras = merge.extras.get(filelog.path);
    if (extras?.get("filenode-source") === "other") return only(p2);
    if (extras?.get("merged") !== "yes") return only(p1);
  }
  const [first, second] = [filelog.rev(p1), filelog.rev(p2)];
  if (isAncestor(filelog, first, second)) return only(p2);
  return isAncestor(filelog, second, first) ? only(p1) : { p1, p2 };
}

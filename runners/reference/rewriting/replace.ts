/** Puts a new changeset in the place of a head, as `commit --amend` and `copy --at-rev` do. */
import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import { type Node, NULL_REV } from "../formats/node.ts";
import type { Changeset } from "../repository/changeset.ts";
import { descendants } from "../repository/dag.ts";
import { type Phase, PUBLIC } from "../repository/phases.ts";
import type { Snapshot } from "../repository/snapshot.ts";
import { workingCopy } from "../repository/working/working_copy.ts";
import { writeChangeset } from "../repository/write_changeset.ts";
import { refuseObsolescence } from "./obsolescence.ts";
import { strip } from "./strip.ts";

/** Refuses a changeset that others may have, or that has descendants. */
export function checkRewritable(changeset: Changeset, action: string): void {
  const { repo, rev } = changeset;
  refuseObsolescence(repo.ui.config);
  const refuse = (what: ByteString, hint: ByteString): never => {
    throw new Abort(`cannot ${action} ${what}`, { kind: "input", hint });
  };
  if (rev === NULL_REV) refuse("the null revision", "no changeset checked out");
  if (workingCopy(repo).parents().length > 1) {
    throw new Abort(`cannot ${action} changesets while merging`, { kind: "state" });
  }
  if (changeset.phase === PUBLIC) {
    refuse(`public changesets: ${changeset.short}`, "see 'hg help phases' for details");
  }
  const orphans = descendants(repo.changelog, [rev]).length - 1;
  if (orphans === 0) return;
  refuse(
    `changeset, as that will orphan ${orphans} descendants`,
    "see 'hg help evolution.instability'",
  );
}

export interface ReplaceOptions {
  /** Names the transaction and the backup bundle. */
  readonly topic: string;
  /** That of the old changeset if left out. */
  readonly phase?: Phase;
  /** Brings the dirstate up to date, inside the transaction. */
  readonly onWritten: (node: Node) => void;
}

/** Writes the successor, moves the bookmarks to it and strips the old one. Needs both locks. */
export function replaceChangeset(
  old: Changeset,
  successor: Snapshot,
  options: ReplaceOptions,
): Node {
  const { repo } = old;
  const { dirstate } = workingCopy(repo);

  const node = repo.transact(options.topic, (transaction) => {
    const { node } = writeChangeset(repo, successor, { phase: options.phase ?? old.phase });
    options.onWritten(node);
    dirstate.write();
    const moves = old.bookmarks().map((name): [ByteString, Node] => [name, node]);
    if (moves.length > 0) repo.bookmarks.apply(transaction, moves);
    return node;
  });
  if (node === old.node) return node;
  const backup = repo.ui.config.bool("rewrite", "backup-bundle", true);
  strip(repo, [old.node], { backup, topic: options.topic });
  return node;
}

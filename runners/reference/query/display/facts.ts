/** What log shows about a revision, for changesets and the working directory alike. */
import type { ByteString } from "../../formats/bytes.ts";
import {
  type Node,
  NULL_REV,
  type Rev,
  shortNode,
  WORKING_NODE,
  WORKING_REV,
} from "../../formats/node.ts";
import { Changeset } from "../../repository/changeset.ts";
import { newCommitPhase, type Phase, phaseName } from "../../repository/phases.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import type { Ui } from "../../system/ui.ts";
import type { FileCopy } from "../templates/values.ts";

export interface RevisionId {
  readonly rev: Rev;
  readonly node: Node;
}

export { snapshotAt } from "../revset/call.ts";

/** `rev:node`, with the whole node under --debug. */
export function formatId(ui: Ui, { rev, node }: RevisionId): ByteString {
  return `${rev}:${ui.debugging ? node : shortNode(node)}`;
}

export function phaseOf(snapshot: Snapshot): Phase {
  if (snapshot instanceof Changeset) return snapshot.phase;
  return Math.max(newCommitPhase(snapshot.repo.ui), ...snapshot.parents().map((p) => p.phase));
}

/** The colour labels of a line that identifies the snapshot. */
export function changesetLabels(snapshot: Snapshot, role = "log.changeset"): string {
  return `${role} changeset.${phaseName(phaseOf(snapshot))}`;
}

/** The working directory has those of its parents. */
export function bookmarksOf(snapshot: Snapshot): readonly ByteString[] {
  if (snapshot instanceof Changeset) return snapshot.bookmarks();
  return snapshot.parents().flatMap((parent) => parent.bookmarks());
}

export function manifestOf(snapshot: Snapshot): RevisionId {
  if (!(snapshot instanceof Changeset)) return { rev: WORKING_REV, node: WORKING_NODE };
  const node = snapshot.manifestNode;
  return { rev: snapshot.repo.manifestLog.rev(node), node };
}

export function parentOf(snapshot: Snapshot, which: 0 | 1): Changeset {
  return snapshot.parents()[which] ?? snapshot.repo.changeset(NULL_REV);
}

/** The parents that log names: none if the only one is the revision before. */
export function notableParents(snapshot: Snapshot): Changeset[] {
  const parents = snapshot.parents();
  if (parents.length > 1) return parents;
  if (snapshot.repo.ui.debugging) return [parents[0], parentOf(snapshot, 1)];
  return parents[0].rev >= snapshot.rev - 1 ? [] : parents;
}

export type FileChange = "modified" | "added" | "removed";

export function changedFiles(snapshot: Snapshot, change: FileChange): readonly ByteString[] {
  if (snapshot instanceof Changeset) {
    if (change === "modified") return snapshot.filesModified();
    return change === "added" ? snapshot.filesAdded() : snapshot.filesRemoved();
  }
  const parent = parentOf(snapshot, 0);
  return snapshot.files.filter((path) =>
    change === (!snapshot.has(path) ? "removed" : parent.has(path) ? "modified" : "added")
  );
}

export function copiesOf(snapshot: Snapshot): FileCopy[] {
  return snapshot.files.flatMap((path): FileCopy[] => {
    const source = snapshot.has(path) ? snapshot.copySource(path) : undefined;
    return source ? [[path, source]] : [];
  });
}

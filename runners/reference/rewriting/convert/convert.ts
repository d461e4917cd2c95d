/** Runs a conversion: the commits that are not converted yet, then the tags and the bookmarks. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Node } from "../../formats/node.ts";
import { splitLines } from "../../formats/strings.ts";
import { Progress } from "../../system/progress.ts";
import type { Conversion } from "./conversion.ts";
import { writeBookmarks, writeTags } from "./destination/names.ts";
import { writeCommit } from "./destination/write_commit.ts";
import { mapChanges } from "./kept_history.ts";
import { SKIPPED } from "./maps/revision_map.ts";
import { sortCommits, type SortOrder } from "./order.ts";
import { findPending } from "./pending.ts";
import type { Changes, SourceCommit, SourceId } from "./source.ts";

export interface ConvertOptions {
  readonly order: SortOrder;
  /** Whether each changeset gets all of its files anew, and not only the changed ones. */
  readonly full: boolean;
}

/** The parents in the destination. `kept` are those that the file map left. */
function parentNodes(
  conversion: Conversion,
  commit: SourceCommit,
  kept: readonly SourceId[],
): Node[] {
  const { ui, revisions, destination } = conversion;
  const nodeOf = (id: string): Node => revisions.get(id) ?? id;
  if (destination.clonesBranches) {
    destination.enterBranch(
      commit.branch,
      kept.map((id) => ({ node: nodeOf(id), branch: conversion.commitOf(id).branch })),
    );
  }
  const spliced = conversion.splices.get(commit.id);
  if (spliced) {
    ui.status(`spliced in ${spliced.join(" and ")} as parents of ${commit.id}\n`);
    return spliced.map(nodeOf);
  }
  const outside = commit.outsideParents.filter((id) => (revisions.get(id) ?? SKIPPED) !== SKIPPED);
  return [...kept, ...outside].map(nodeOf);
}

function changesOf(conversion: Conversion, commit: SourceCommit, full: boolean): Changes {
  const changes = conversion.source.changes(commit, full);
  return conversion.fileMap ? mapChanges(changes, conversion.fileMap) : changes;
}

/** Returns what the commit is mapped to. */
function convertCommit(
  conversion: Conversion,
  commit: SourceCommit,
  full: boolean,
  progress: Progress,
): Node {
  const { source, revisions, references, fileMap, history } = conversion;
  const fate = history?.decide(commit) ?? { kept: true, parents: commit.parents };
  if (!fate.kept) return revisions.get(fate.standIn) ?? SKIPPED;
  let changes = changesOf(conversion, commit, full);
  if (fate.parents.length !== 2) changes = { ...changes, isFromSecondParent: () => false };
  const parents = parentNodes(conversion, commit, fate.parents);
  // An octopus merge goes through its files once for each changeset that it becomes.
  const total = changes.files.size * Math.max(parents.length - 1, 1);
  let done = 0;
  const fileDone = (): void => progress.updatePart("getting files", ++done, total);
  const job = { commit, changes, parents, references, fileMap, full, fileDone };
  const node = writeCommit(conversion.destination.repo, job);
  source.noteConverted(commit.id, node);
  return node;
}

/** The map of the last commit is left unsaved. */
function convertCommits(conversion: Conversion, commits: SourceCommit[], full: boolean): void {
  const { ui, revisions } = conversion;
  using progress = new Progress(ui, "converting", commits.length, "revisions");
  commits.forEach((commit, index) => {
    revisions.save();
    progress.clear();
    const summary = ui.encoding.toLocal(splitLines(commit.description)[0] ?? "");
    ui.status(`${commits.length - index - 1} ${summary}\n`);
    ui.note(`source: ${commit.id}\n`);
    progress.update(index);
    revisions.set(commit.id, convertCommit(conversion, commit, full, progress));
  });
}

function convertNames(
  { ui, source, destination, revisions }: Conversion,
  last: SourceCommit,
): void {
  const converted = (names: Map<ByteString, SourceId>): Map<ByteString, Node> =>
    new Map(
      Array.from(names, ([name, id]) => [name, revisions.get(id) ?? SKIPPED] as const)
        .filter(([, node]) => node !== SKIPPED),
    );
  if (!ui.config.bool("convert", "skiptags")) {
    const tagged = writeTags(destination.repo, converted(source.tags()), last.phase);
    // Later commits are to follow the changeset with the tags, and not to fork below it.
    const below = tagged && [...revisions.entries()].find(([, node]) => node === tagged.p1().node);
    if (below) revisions.set(below[0], tagged.node);
  }
  writeBookmarks(destination.repo, converted(source.bookmarks()));
}

export function convert(conversion: Conversion, { order, full }: ConvertOptions): void {
  const { ui } = conversion;
  ui.status("scanning source...\n");
  const pending = findPending(conversion);
  ui.status("sorting...\n");
  const commits = sortCommits(pending, order);
  ui.status("converting...\n");
  convertCommits(conversion, commits, full);
  if (commits.length > 0) convertNames(conversion, commits.at(-1)!);
  // A run with nothing to convert leaves the names alone. So the last commit counts as converted
  // only now, and a run that is interrupted before this point is completed by the next.
  conversion.revisions.save();
  conversion.saveAuthors();
}

/** Carries out a plan on the files of the working directory. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { directoriesAbove } from "../../formats/tree_path.ts";
import type { Changeset } from "../../repository/changeset.ts";
import type { Repository } from "../../repository/repository.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import {
  exists,
  type FileStatus,
  removeEmptyDirectory,
  removeTree,
  rename,
} from "../../system/files.ts";
import { isSystemError, lastErrno, SystemError } from "../../system/libc.ts";
import { backupPath } from "../files/backup_path.ts";
import type { Resolver } from "./resolver.ts";
import type { MergeStats } from "./stats.ts";
import {
  describeStep,
  type Plan,
  type StepKind,
  type StepOf,
  type Steps,
  stepsOf,
} from "./steps.ts";
import { checksPathConflicts } from "./untracked.ts";

export interface Applied {
  readonly stats: MergeStats;
  /** How each file that was taken as it is looked just after it was written. */
  readonly written: ReadonlyMap<ByteString, FileStatus | undefined>;
}

/** Visits the steps of one kind in path order, and returns how many there are. */
function perform<Kind extends StepKind>(
  repo: Repository,
  steps: Steps,
  kind: Kind,
  act?: (path: ByteString, step: StepOf<Kind>) => void,
): number {
  const selected = stepsOf(steps, kind);
  for (const [path, step] of selected) {
    if (repo.ui.debugging) repo.ui.debug(` ${path}: ${describeStep(step)}\n`);
    act?.(path, step);
  }
  return selected.length;
}

function removeFiles(repo: Repository, steps: Steps): number {
  const { ui } = repo;
  const hadDirectory = exists(ui.cwd);
  const count = perform(repo, steps, "remove", (path) => {
    ui.note(`removing ${path}\n`);
    try {
      workingCopy(repo).disk.remove(path);
    } catch (error) {
      if (!isSystemError(error)) throw error;
      ui.warn(`update failed to remove ${path}: ${error.reason}!\n`);
    }
  });
  if (hadDirectory && !exists(ui.cwd)) {
    ui.warn(`current directory was removed\n(consider changing to repo root: ${repo.root})\n`);
  }
  return count;
}

/** The file or link that stands where `path` needs a directory. */
function fileAbove(repo: Repository, path: ByteString): ByteString | undefined {
  const { disk } = workingCopy(repo);
  return [...directoriesAbove(path)].findLast((above) =>
    (disk.stat(above)?.kind ?? "directory") !== "directory"
  );
}

function backUpObstacle(repo: Repository, path: ByteString): void {
  const { disk } = workingCopy(repo);
  const obstacle = fileAbove(repo, path) ?? path;
  if (disk.exists(obstacle)) rename(disk.audited(obstacle), backupPath(repo, obstacle));
}

/** Removes an empty directory at `path`; with `forcibly`, whatever is of the wrong kind. */
function clearTheWay(repo: Repository, path: ByteString, forcibly: boolean): void {
  const { disk } = workingCopy(repo);
  const obstacle = forcibly ? fileAbove(repo, path) : undefined;
  if (obstacle !== undefined) disk.remove(obstacle);
  if (disk.stat(path)?.kind !== "directory") return;
  const directory = disk.audited(path);
  if (forcibly) removeTree(directory);
  else if (!removeEmptyDirectory(directory)) throw new SystemError(lastErrno(), directory);
}

function getFiles(repo: Repository, steps: Steps, target: Changeset): Applied["written"] {
  const { disk } = workingCopy(repo);
  const forcibly = checksPathConflicts(repo);
  const written = new Map<ByteString, FileStatus | undefined>();
  perform(repo, steps, "get", (path, { flag, backup }) => {
    repo.ui.note(`getting ${path}\n`);
    if (backup) backUpObstacle(repo, path);
    clearTheWay(repo, path, forcibly);
    disk.write(path, target.data(path), flag);
    written.set(path, disk.stat(path));
  });
  return written;
}

function announcePathConflicts(repo: Repository, steps: Steps, { state }: Resolver): void {
  for (const [path, { renamedTo, side }] of stepsOf(steps, "pathConflict")) {
    repo.ui.status(
      `${path}: path conflict - a file or link has the same name as a directory\n` +
        `the ${side === "l" ? "local" : "remote"} file has been renamed to ${renamedTo}\n` +
        `resolve manually then use 'hg resolve --mark ${path}'\n`,
    );
    state.set(path, { kind: "path", resolved: false, renamedTo, side });
  }
}

function mergeFiles(repo: Repository, steps: Steps, resolver: Resolver): void {
  const { disk } = workingCopy(repo);
  const merges = stepsOf(steps, "changedDeleted", "deletedChanged", "merge");
  for (const [path, step] of merges) resolver.enter(path, step);
  // From here on local versions are overwritten; a kill must not lose track of their copies.
  resolver.state.save();
  for (const [path, { move, localPath }] of merges) {
    if (!move || localPath === path || !disk.exists(localPath!)) continue;
    repo.ui.debug(`removing ${localPath}\n`);
    disk.remove(localPath!);
  }
  try {
    for (const [path, { reason }] of merges) {
      repo.ui.debug(` ${path}: ${reason} -> m\n`);
      resolver.state.setExtra(path, "merged", "yes");
      resolver.resolve(path);
    }
  } catch (error) {
    // `merge.on-failure` halted the merge: the remaining files stay unresolved.
    if (!(error instanceof Abort && error.kind === "intervention")) throw error;
  } finally {
    resolver.state.save();
  }
}

export function applyPlan(
  repo: Repository,
  { steps, commitNotes }: Plan,
  target: Changeset,
  resolver: Resolver,
): Applied {
  const { ui } = repo;
  const { disk } = workingCopy(repo);
  const move = (from: ByteString, to: ByteString, flag = disk.flags(from)): void => {
    ui.note(`moving ${from} to ${to}\n`);
    disk.write(to, disk.read(from), flag);
    disk.remove(from);
  };
  for (const [path, [key, value]] of commitNotes) resolver.state.setExtra(path, key, value);
  announcePathConflicts(repo, steps, resolver);
  // Removals come first, as a name may turn from a file into a directory or back.
  const removed = removeFiles(repo, steps);
  perform(repo, steps, "moveAside", (path, { from }) => disk.exists(from) && move(from, path));
  const written = getFiles(repo, steps, target);
  for (const kind of ["forget", "keep", "keepAbsent", "keepNew"] as const) {
    perform(repo, steps, kind);
  }
  let updated = written.size;
  updated += perform(repo, steps, "moveLocal", (path, { from, flag }) => move(from, path, flag));
  updated += perform(repo, steps, "getRenamed", (path, { from, flag }) => {
    ui.note(`getting ${from} to ${path}\n`);
    disk.write(path, target.data(from), flag);
  });
  updated += perform(repo, steps, "setFlag", (path, { flag }) => disk.setFlags(path, flag));
  mergeFiles(repo, steps, resolver);
  const { counts, state } = resolver;
  const stats: MergeStats = {
    updated: updated + counts.identical,
    merged: counts.merged,
    removed: removed + counts.removed,
    unresolved: state.unresolved().length,
  };
  return { stats, written };
}

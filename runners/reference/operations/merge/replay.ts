/** Repeats in the working directory the change between two changesets, without a second parent. */
import type { Changeset } from "../../repository/changeset.ts";
import { pathCopies } from "../../query/copies/path_copies.ts";
import type { Repository } from "../../repository/repository.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { refusePointlessMerge } from "./branch_merge.ts";
import { makePlan } from "./plan.ts";
import type { MergeStats } from "./stats.ts";
import { carryOut, type FileMergeOptions, requireNoOpenMerge } from "./transition.ts";

function replay(
  repo: Repository,
  [from, to]: readonly [Changeset, Changeset],
  otherWinsDeletions: boolean,
  options: FileMergeOptions,
): MergeStats {
  const copy = workingCopy(repo);
  const parent = copy.p1();
  requireNoOpenMerge(repo);
  refusePointlessMerge(repo, to, from, otherWinsDeletions);
  const transition = { ...options, target: to, merging: true };
  const how = { untracked: "absorb", followCopies: true, otherWinsDeletions } as const;
  const plan = makePlan(repo, { ...transition, ...how, bases: [from], status: copy.status() });
  const stats = carryOut(repo, plan, transition);
  copy.setParents(parent.node);
  return stats;
}

/** Applies what `source` changed since `base`, with its copies. The caller holds the lock. */
export function graftChange(
  repo: Repository,
  source: Changeset,
  base: Changeset,
  options: FileMergeOptions,
): MergeStats {
  const copy = workingCopy(repo);
  const parent = copy.p1();
  const buildsOnParent = parent.rev === base.rev || parent.isAncestorOf(source);
  const stats = replay(repo, [base, source], buildsOnParent, options);
  for (const [path, origin] of pathCopies(repo, base, source)) {
    if (copy.has(path) && !parent.has(path) && parent.has(origin)) {
      copy.dirstate.setCopy(path, origin);
    }
  }
  copy.dirstate.write();
  return stats;
}

/** Undoes what `changeset` changed since `parent`. The caller holds the lock. */
export function reverseChange(
  repo: Repository,
  changeset: Changeset,
  parent: Changeset,
  options: FileMergeOptions,
): MergeStats {
  return replay(repo, [changeset, parent], false, options);
}

/** Merges another changeset into the working directory, as its second parent. */
import { compareBytes } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { NULL_REV } from "../../formats/node.ts";
import type { Changeset } from "../../repository/changeset.ts";
import { commonAncestorHeads } from "../../repository/dag.ts";
import { readMergeState } from "../../repository/merge_state.ts";
import type { Repository } from "../../repository/repository.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { updateTo } from "../update/checkout.ts";
import { hasChanges } from "../update/clean_check.ts";
import { makePlan } from "./plan.ts";
import { type MergeStats, RESOLVE_HINT, showStats } from "./stats.ts";
import { carryOut, type FileMergeOptions, requireNoOpenMerge } from "./transition.ts";

export interface BranchMergeOptions extends FileMergeOptions {
  /** Merge although there are uncommitted changes, and with untracked files too. */
  readonly force?: boolean;
}

/** All closest common ancestors, unless `merge.preferancestor` asks for a single one. */
function mergeBases(repo: Repository, local: Changeset, other: Changeset): Changeset[] {
  const heads = commonAncestorHeads(repo.changelog, [local.rev, other.rev])
    .map((rev) => repo.changeset(rev)).sort((a, b) => compareBytes(a.node, b.node));
  if (heads.length === 0) return [repo.changeset(NULL_REV)];
  const preferred = repo.ui.config.list("merge", "preferancestor", ["*"]);
  if (heads.length === 1 || preferred.join() === "*") return heads;
  const chosen = local.ancestor(other);
  repo.ui.status(`note: using ${chosen.short} as ancestor of ${local.short} and ${other.short}\n`);
  for (const { short } of heads.filter(({ rev }) => rev !== chosen.rev)) {
    repo.ui.status(`      alternatively, use --config merge.preferancestor=${short}\n`);
  }
  return [chosen];
}

/** Refuses a merge whose only base is one of its two sides, unless that joins two branches. */
export function refusePointlessMerge(
  repo: Repository,
  target: Changeset,
  base: Changeset,
  allowDescendant = false,
): void {
  const copy = workingCopy(repo);
  if (base.rev === target.rev) {
    throw new Abort("merging with a working directory ancestor has no effect");
  }
  if (base.rev === copy.p1().rev && !allowDescendant && copy.branch === target.branch) {
    throw new Abort("nothing to merge", { hint: "use 'hg update' or check 'hg heads'" });
  }
}

function mergeLocked(repo: Repository, target: Changeset, options: BranchMergeOptions): MergeStats {
  const copy = workingCopy(repo);
  const bases = mergeBases(repo, copy.p1(), target);
  requireNoOpenMerge(repo);
  if (bases.length === 1) refusePointlessMerge(repo, target, bases[0]);
  const status = copy.status();
  if (!options.force && hasChanges(status)) {
    throw new Abort("uncommitted changes", {
      kind: "state",
      hint: "use 'hg status' to list changes",
    });
  }
  const transition = { ...options, target, merging: true };
  const untracked = options.force ? "absorbAll" : "check";
  const plan = makePlan(repo, { ...transition, bases, status, untracked, followCopies: true });
  return carryOut(repo, plan, transition);
}

/** Merges and reports. Returns whether conflicts remain. */
export function mergeWith(
  repo: Repository,
  target: Changeset,
  options: BranchMergeOptions,
): boolean {
  const stats = repo.withWorkingLock(() => mergeLocked(repo, target, options));
  const advice = stats.unresolved > 0
    ? `${RESOLVE_HINT} or 'hg merge --abort' to abandon`
    : "(branch merge, don't forget to commit)";
  showStats(repo.ui, stats);
  repo.ui.status(`${advice}\n`);
  return stats.unresolved > 0;
}

export function abortMerge(repo: Repository): void {
  const start = repo.changeset(readMergeState(repo).local ?? repo.workingParents()[0]);
  repo.ui.status(`aborting the merge, updating back to ${start.short}\n`);
  updateTo(repo, start.rev, { clean: true });
}

/** The part that updates and merges share once there is a plan: hooks, files and dirstate. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { NULL_NODE } from "../../formats/node.ts";
import type { Changeset } from "../../repository/changeset.ts";
import { readMergeState, startMergeState } from "../../repository/merge_state.ts";
import type { Repository } from "../../repository/repository.ts";
import { isMerging, UPDATE_STATE_FILE } from "../../repository/unfinished.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import type { Ui } from "../../system/ui.ts";
import { applyPlan } from "./apply.ts";
import { recordFates, recordSteps } from "./record.ts";
import { Resolver } from "./resolver.ts";
import type { MergeStats } from "./stats.ts";
import type { Plan } from "./steps.ts";

/** How files are merged. */
export interface FileMergeOptions {
  /** What to call the local, other and base versions in markers and prompts. */
  readonly labels?: readonly ByteString[];
  /** The merge tool for every file; empty lets the configuration choose. */
  readonly tool?: ByteString;
}

export interface Transition extends FileMergeOptions {
  readonly target: Changeset;
  /** Whether `target` becomes the second parent, and not the only one. */
  readonly merging: boolean;
}

export function requireNoOpenMerge(repo: Repository): void {
  if (isMerging(repo)) throw new Abort("outstanding uncommitted merge", { kind: "state" });
  if (readMergeState(repo).unresolved().length > 0) {
    const hint = "use 'hg resolve' to resolve";
    throw new Abort("outstanding merge conflicts", { kind: "state", hint });
  }
}

/** Runs `change` between the `preupdate` and `update` hooks. */
export function withUpdateHooks(
  repo: Repository,
  [first, second]: readonly Changeset[],
  change: () => MergeStats,
): MergeStats {
  const parents = { parent1: first.short, parent2: second?.short ?? "" };
  repo.hook("preupdate", parents, { throwOnFailure: true });
  const stats = change();
  repo.hook("update", { ...parents, error: String(stats.unresolved) });
  return stats;
}

export function warnAboutRenames(ui: Ui, { divergent, renamedAndDeleted }: Plan): void {
  const kinds = { "renamed multiple times": divergent, "deleted and renamed": renamedAndDeleted };
  for (const [what, names] of Object.entries(kinds)) {
    for (const path of [...names.keys()].sort()) {
      ui.warn(`note: possible conflict - ${path} was ${what} to:\n`);
      for (const name of names.get(path)!.toSorted()) ui.warn(` ${name}\n`);
    }
  }
}

/** The caller holds the working lock. */
export function carryOut(repo: Repository, plan: Plan, transition: Transition): MergeStats {
  const { target, merging, labels, tool } = transition;
  const copy = workingCopy(repo);
  const [current] = copy.parents();
  const parents = merging ? [current, target] : [target];
  warnAboutRenames(repo.ui, plan);
  return withUpdateHooks(repo, parents, () => {
    repo.hg.write(UPDATE_STATE_FILE, target.node);
    const state = startMergeState(repo, current.node, target.node, labels);
    const resolver = new Resolver(repo, state, tool);
    const { stats, written } = applyPlan(repo, plan, target, resolver);
    copy.setParents(parents[0].node, parents[1]?.node ?? NULL_NODE);
    recordFates(repo, resolver, merging);
    recordSteps(repo, plan.steps, written, merging);
    if (!merging) copy.dirstate.setBranch(target.branch);
    copy.dirstate.write();
    repo.hg.remove(UPDATE_STATE_FILE);
    return stats;
  });
}

/** Makes a changeset the working directory's only parent. */
import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { Rev } from "../../formats/node.ts";
import type { Changeset } from "../../repository/changeset.ts";
import { isAncestor } from "../../repository/dag.ts";
import type { Repository } from "../../repository/repository.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { makePlan } from "../merge/plan.ts";
import {
  type MergeStats,
  NO_CHANGES,
  RESOLVE_HINT,
  showStats,
  touchedAnything,
} from "../merge/stats.ts";
import type { StepKind } from "../merge/steps.ts";
import { carryOut, requireNoOpenMerge, withUpdateHooks } from "../merge/transition.ts";
import { hasChanges, requireCleanWorkingCopy } from "./clean_check.ts";

export const UPDATE_CHECKS = ["abort", "none", "linear", "noconflict"] as const;

/**
 * When uncommitted changes stop an update: always, never, unless the target is an ancestor or a
 * descendant, or if any file would need merging.
 */
export type UpdateCheck = typeof UPDATE_CHECKS[number];

export interface CheckoutOptions {
  /** Discard uncommitted changes. */
  readonly clean?: boolean;
  readonly check?: UpdateCheck;
  readonly tool?: ByteString;
  /** When to print the line of statistics. */
  readonly stats?: "always" | "changes" | "never";
}

const LABELS = ["working copy", "destination", "working copy parent"];
const DISCARD_HINT = "commit or update --clean to discard changes";

const CONFLICT_FREE: readonly StepKind[] = [
  "get",
  "setFlag",
  "remove",
  "moveAside",
  "keep",
  "keepAbsent",
  "keepNew",
];

function discardingChanges(repo: Repository, target: Changeset): MergeStats {
  const status = workingCopy(repo).status();
  const transition = { target, merging: false };
  const how = { bases: [], untracked: "overwrite", followCopies: false } as const;
  return carryOut(repo, makePlan(repo, { ...transition, ...how, status }), transition);
}

function keepingChanges(repo: Repository, target: Changeset, options: CheckoutOptions): MergeStats {
  const { check = "linear", tool } = options;
  if (check === "abort") requireCleanWorkingCopy(repo, { merge: false });
  requireNoOpenMerge(repo);
  const copy = workingCopy(repo);
  const [current] = copy.parents();
  if (current.rev === target.rev) return withUpdateHooks(repo, [target], () => NO_CHANGES);
  const status = copy.status();
  const dirty = hasChanges(status) || copy.branch !== current.branch;
  const [older, newer] = [current.rev, target.rev].sort((a, b) => a - b);
  if (check === "linear" && dirty && !isAncestor(repo.changelog, older, newer)) {
    throw new Abort("uncommitted changes", { hint: DISCARD_HINT });
  }
  const transition = { target, merging: false, labels: LABELS, tool };
  const how = { bases: [current], untracked: "check", followCopies: dirty } as const;
  const plan = makePlan(repo, { ...transition, ...how, status });
  if (
    check === "noconflict" && plan.steps.values().some(({ kind }) => !CONFLICT_FREE.includes(kind))
  ) {
    throw new Abort("conflicting changes", { kind: "state", hint: DISCARD_HINT });
  }
  return carryOut(repo, plan, transition);
}

/** Leaves bookmarks as they are. */
export function updateTo(repo: Repository, rev: Rev, options: CheckoutOptions = {}): MergeStats {
  const stats = repo.withWorkingLock(() => {
    const target = repo.changeset(rev);
    return options.clean ? discardingChanges(repo, target) : keepingChanges(repo, target, options);
  });
  const { stats: shown = "always" } = options;
  if (shown === "never") return stats;
  if (shown === "always" || touchedAnything(stats)) showStats(repo.ui, stats);
  if (stats.unresolved > 0) repo.ui.status(`${RESOLVE_HINT}\n`);
  return stats;
}

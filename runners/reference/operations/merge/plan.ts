/** Plans how the working directory gets to another changeset, or takes in its changes. */
import { type ByteString, equalBytes } from "../../formats/bytes.ts";
import { unsupported } from "../../formats/errors.ts";
import { NULL_REV } from "../../formats/node.ts";
import { parseBoolean } from "../../text/config/values.ts";
import type { Changeset } from "../../repository/changeset.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Status } from "../../repository/working/status.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { holdAuction } from "./bids.ts";
import { decideSteps } from "./decide.ts";
import { planPathConflicts } from "./path_conflicts.ts";
import { noRenames, type Renames, traceRenames } from "./renames.ts";
import { describeStep, type Plan, type Steps, stepsOf } from "./steps.ts";
import { Tree, type Trees } from "./tree.ts";
import { checksPathConflicts, Obstacles } from "./untracked.ts";

export interface PlanRequest {
  readonly target: Changeset;
  /** The changesets to compare both sides with. With none, local changes are discarded. */
  readonly bases: readonly Changeset[];
  readonly status: Status;
  /** Whether `target` becomes the second parent, and not the only one. */
  readonly merging: boolean;
  /** What to do where an untracked file differs from a new one. See `Obstacles`. */
  readonly untracked: "check" | "overwrite" | "absorb" | "absorbAll";
  readonly followCopies: boolean;
  readonly otherWinsDeletions?: boolean;
}

function followsCopies(repo: Repository, { other, base }: Trees): boolean {
  return other.changeset.rev !== NULL_REV && base.changeset.rev !== NULL_REV &&
    repo.ui.config.bool("merge", "followcopies", true) &&
    parseBoolean(repo.ui.config.get("experimental", "copytrace") ?? "") !== false;
}

/** Narrows the paths to those that the other side's changes reach. */
function reachedByOther(trees: Trees, renames: Renames, paths: ByteString[]): ByteString[] {
  const changed = new Set(trees.base.differences(trees.other));
  const { sources, carried } = renames.local;
  return paths.filter((path) =>
    changed.has(path) || carried.has(path) || changed.has(sources.get(path) ?? "")
  );
}

function planAgainst(repo: Repository, trees: Trees, request: PlanRequest): Plan {
  const { local, other, base } = trees;
  const { merging, untracked, otherWinsDeletions = false } = request;
  const traced = request.followCopies && followsCopies(repo, trees);
  const renames = traced ? traceRenames(repo, trees) : noRenames();
  const [mergeWord, forceWord] = [merging, untracked !== "check"].map((on) =>
    on ? "True" : "False"
  );
  repo.ui.note("resolving manifests\n");
  repo.ui.debug(` branchmerge: ${mergeWord}, force: ${forceWord}, partial: False\n`);
  repo.ui.debug(` ancestor: ${base.name}, local: ${local.name}, remote: ${other.name}\n`);

  // In an auction, a path that one base leaves alone still needs that base's bid.
  const examineAll = request.bases.length > 1 ||
    repo.ui.config.bool("experimental", "merge-track-salvaged") ||
    [local, other].some((side) => side.changeset.rev === base.changeset.rev);
  const differing = local.differences(other);
  const paths = examineAll ? differing : reachedByOther(trees, renames, differing);
  const plan = decideSteps({ ...trees, renames, otherWinsDeletions }, paths);
  if (!merging) plan.commitNotes.clear();
  if (checksPathConflicts(repo)) planPathConflicts(repo.ui, trees, plan.steps);

  const obstacles = new Obstacles(repo, trees);
  if (untracked === "check" || untracked === "overwrite") obstacles[untracked](plan.steps);
  else obstacles.absorb(plan.steps, untracked === "absorbAll");
  return plan;
}

function planByBids(repo: Repository, choices: readonly Trees[], request: PlanRequest): Plan {
  const { ui } = repo;
  const [{ local, other }] = choices;
  const names = choices.map(({ base }) => base.name).join(" and ");
  ui.note(`note: merging ${local.name} and ${other.name} using bids from ancestors ${names}\n`);
  const plans = choices.map((trees) => {
    ui.note(`\ncalculating bids for ancestor ${trees.base.name}\n`);
    const plan = planAgainst(repo, trees, request);
    for (const path of [...plan.steps.keys()].sort()) {
      ui.debug(` ${path}: ${describeStep(plan.steps.get(path)!)}\n`);
    }
    return plan;
  });
  return holdAuction(ui, plans);
}

/** Files that are gone on both sides only have to leave the dirstate. */
function dropVanished(steps: Steps, { status, merging, target }: PlanRequest): void {
  for (const path of status.deleted.filter((path) => !target.has(path))) {
    steps.set(path, { kind: merging ? "remove" : "forget", reason: "forget deleted" });
  }
  if (merging) return;
  for (const path of status.removed.filter((path) => !target.has(path))) {
    steps.set(path, { kind: "forget", reason: "forget removed" });
  }
}

/** A change that left the content as it was does not conflict with a deletion. */
function dropEmptyChanges(steps: Steps, { local, other, base }: Trees): void {
  const unchanged = (side: Tree, path: ByteString): boolean =>
    base.has(path) && equalBytes(side.snapshot.data(path), base.snapshot.data(path));
  for (const [path] of stepsOf(steps, "changedDeleted")) {
    if (unchanged(local, path)) steps.set(path, { kind: "remove", reason: "prompt same" });
  }
  for (const [path] of stepsOf(steps, "deletedChanged")) {
    if (unchanged(other, path)) steps.delete(path);
  }
}

/** Changes nothing, but refuses if untracked files are in the way. */
export function makePlan(repo: Repository, request: PlanRequest): Plan {
  const local = Tree.working(workingCopy(repo), request.status);
  const other = Tree.of(request.target);
  const bases = request.bases.length > 0 ? request.bases.map(Tree.of) : [local];
  const choices = bases.map((base): Trees => ({ local, other, base }));
  const plan = choices.length > 1
    ? planByBids(repo, choices, request)
    : planAgainst(repo, choices[0], request);
  dropVanished(plan.steps, request);
  dropEmptyChanges(plan.steps, choices[0]);
  if (other.has(".hgsub") && plan.steps.has(".hgsubstate")) throw unsupported("subrepositories");
  return plan;
}

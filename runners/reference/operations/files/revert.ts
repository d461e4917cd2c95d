import { NULL_NODE } from "../../formats/node.ts";
import { pathCopies } from "../../query/copies/path_copies.ts";
import type { Changeset } from "../../repository/changeset.ts";
import type { Repository } from "../../repository/repository.ts";
import { pathDisplay } from "../../repository/working/display_path.ts";
import { type WorkingCopy, workingCopy } from "../../repository/working/working_copy.ts";
import { rename } from "../../system/files.ts";
import { normalizePath, relativePath } from "../../system/paths.ts";
import type { Matcher } from "../../text/patterns/matcher.ts";
import { backupPath } from "./backup_path.ts";
import { planRevert, type RevertAction, type RevertStep } from "./revert_plan.ts";

export interface RevertOptions {
  readonly noBackup?: boolean;
  readonly dryRun?: boolean;
}

interface Effect {
  readonly verb: string;
  readonly onDisk: "keep" | "delete" | "restore";
}

/** In the order of execution: files leave before others take their places. */
const EFFECTS: ReadonlyMap<RevertAction, Effect> = new Map([
  ["forget", { verb: "forgetting", onDisk: "keep" }],
  ["remove", { verb: "removing", onDisk: "delete" }],
  ["untrack", { verb: "removing", onDisk: "keep" }],
  ["revert", { verb: "reverting", onDisk: "restore" }],
  ["add", { verb: "adding", onDisk: "restore" }],
  ["undelete", { verb: "undeleting", onDisk: "restore" }],
]);

function perform(working: WorkingCopy, target: Changeset, step: RevertStep, effect: Effect): void {
  const { disk, dirstate } = working;
  const { path } = step;
  if (effect.onDisk === "restore") {
    disk.write(path, target.data(path), target.flag(path));
    dirstate.track(path);
    if (step.action !== "add" && dirstate.parents[1] === NULL_NODE) {
      dirstate.setCopy(path, undefined);
    }
    return;
  }
  if (effect.onDisk === "delete") disk.remove(path);
  dirstate.untrack(path);
}

function revertLocked(
  working: WorkingCopy,
  target: Changeset,
  matcher: Matcher,
  { noBackup, dryRun }: RevertOptions,
): void {
  const { repo } = working;
  const { ui } = repo;
  const display = pathDisplay(repo, true);
  const announce = ({ path, named }: RevertStep, { verb }: Effect): void => {
    if (ui.verbose || !named) ui.status(`${verb} ${display(path)}\n`);
  };
  // Without a backup to take it away, an edited file that the target lacks has to be deleted.
  const steps = planRevert(working, target, matcher).map((step): RevertStep => {
    if (!noBackup || !step.needsBackup) return step;
    return {
      ...step,
      needsBackup: false,
      action: step.action === "untrack" ? "remove" : step.action,
    };
  });

  for (const step of steps) {
    const { path, action } = step;
    if (step.needsBackup) {
      const backup = backupPath(repo, path);
      const shown = display(relativePath(repo.root, normalizePath(backup)));
      ui.note(`saving current version of ${display(path)} as ${shown}\n`);
      if (!dryRun) rename(working.disk.audited(path), backup);
    }
    const effect = EFFECTS.get(action);
    if (effect !== undefined && dryRun) announce(step, effect);
    if (effect !== undefined || !step.named) continue;
    const complaint = action === "unchanged" ? "no changes needed to" : "file not managed:";
    ui.warn(`${complaint} ${display(path)}\n`);
  }
  if (dryRun) return;

  for (const [action, effect] of EFFECTS) {
    for (const step of steps.filter((step) => step.action === action)) {
      announce(step, effect);
      perform(working, target, step, effect);
    }
  }
  const copies = pathCopies(repo, working.p1(), target);
  for (const { path, action } of steps) {
    if (EFFECTS.get(action)?.onDisk !== "restore" || !copies.has(path)) continue;
    working.dirstate.setCopy(path, copies.get(path));
  }
}

/** Makes the matching files equal to the target's. The parents stay as they are. */
export function revert(
  repo: Repository,
  target: Changeset,
  matcher: Matcher,
  options: RevertOptions = {},
): void {
  repo.withWorkingLock(() => revertLocked(workingCopy(repo), target, matcher, options));
}

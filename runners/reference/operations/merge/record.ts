/** Brings the dirstate in line with what an update or a merge did to the files. */
import type { ByteString } from "../../formats/bytes.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Dirstate } from "../../repository/working/dirstate.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import type { Applied } from "./apply.ts";
import type { Resolver } from "./resolver.ts";
import { type StepOf, type Steps, stepsOf } from "./steps.ts";

const ADDED = { tracked: true, inP1: false };
const TO_BE_COMPARED = { tracked: true, inP1: true };

/** After a merge, the file is still in the first parent and so counts as removed. */
function recordRemoval(dirstate: Dirstate, path: ByteString, merging: boolean): void {
  dirstate.reset(path, { tracked: false, inP1: merging });
}

function recordArrival(dirstate: Dirstate, path: ByteString, merging: boolean): void {
  if (!merging) return dirstate.reset(path, TO_BE_COMPARED);
  const before = dirstate.get(path);
  const inP1 = before !== undefined && before.state !== "a";
  dirstate.reset(path, { tracked: true, inP1, fromP2: true });
}

function recordFileMerge(
  dirstate: Dirstate,
  path: ByteString,
  { localPath, otherPath, move }: StepOf<"merge">,
  merging: boolean,
): void {
  if (merging) dirstate.reset(path, { tracked: true, inP1: localPath === path, fromP2: true });
  else if (otherPath === path) dirstate.reset(path, TO_BE_COMPARED);
  if (move) recordRemoval(dirstate, localPath!, merging);
  if (merging && localPath !== otherPath) {
    dirstate.setCopy(path, localPath === path ? otherPath : localPath);
  }
}

/** Records how conflicts between a change and a deletion were settled. */
export function recordFates(repo: Repository, resolver: Resolver, merging: boolean): void {
  const { dirstate } = workingCopy(repo);
  for (const [path, fate] of resolver.fates) {
    if (fate === "takenFromOther") recordArrival(dirstate, path, merging);
    else if (fate === "keptLocal") {
      const inP1 = merging && repo.changeset(resolver.state.local!).has(path);
      dirstate.reset(path, { tracked: true, inP1 });
    } else recordRemoval(dirstate, path, merging && fate === "deleted");
  }
}

export function recordSteps(
  repo: Repository,
  steps: Steps,
  written: Applied["written"],
  merging: boolean,
): void {
  const { dirstate } = workingCopy(repo);
  for (const [path] of stepsOf(steps, "remove")) recordRemoval(dirstate, path, merging);
  for (const [path] of stepsOf(steps, "forget")) recordRemoval(dirstate, path, false);
  for (const [path, { from, origin }] of stepsOf(steps, "moveAside")) {
    dirstate.reset(path, ADDED);
    dirstate.setCopy(path, origin);
    recordRemoval(dirstate, from, from === origin);
  }
  for (const [path] of stepsOf(steps, "setFlag")) dirstate.reset(path, TO_BE_COMPARED);
  for (const [path, stat] of written) {
    recordArrival(dirstate, path, merging);
    if (stat && !merging) dirstate.markClean(path, stat);
  }
  for (const [path, step] of stepsOf(steps, "merge")) {
    recordFileMerge(dirstate, path, step, merging);
  }
  for (const [path, { kind, from }] of stepsOf(steps, "moveLocal", "getRenamed")) {
    dirstate.reset(path, merging ? ADDED : TO_BE_COMPARED);
    if (kind === "moveLocal") recordRemoval(dirstate, from, merging);
    if (merging) dirstate.setCopy(path, from);
  }
}

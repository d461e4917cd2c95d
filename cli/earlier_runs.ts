/** `run --failed` and `run --times`: choosing cases by a saved result. */
import { InputError } from "../harness/errors.ts";
import { readResult } from "../harness/saved/load.ts";
import { isFailure } from "../harness/verdict.ts";
import type { RunFlags, RunPlan } from "./run.ts";

export function planFromEarlierRuns(paths: readonly string[], flags: RunFlags): RunPlan {
  const plan = flags.failed === undefined ? { paths, flags } : failedIn(flags.failed, paths, flags);
  if (flags.times === undefined) return plan;
  const recordedSeconds = new Map<string, number>();
  for (const { path, seconds } of readResult(flags.times).cases) {
    recordedSeconds.set(path, (recordedSeconds.get(path) ?? 0) + seconds);
  }
  return { ...plan, recordedSeconds };
}

/** What the command line leaves open is as it was in the saved run, the target above all. */
function failedIn(saved: string, paths: readonly string[], flags: RunFlags): RunPlan {
  const { kind, cases, selection, target, dialect } = readResult(saved);
  if (kind !== "run") throw new InputError(`${saved} is the result of ${kind}, not of run`);
  const files = cases.filter(({ status, reason }) => isFailure(status) || reason === "interrupted")
    .map(({ path }) => path);
  if (files.length === 0) throw new InputError(`nothing failed in ${saved}`);
  const { only, level } = selection;
  return {
    paths: paths.length > 0 ? paths : selection.paths,
    files,
    flags: { only, level, dialect, ...target.name !== "none" && { target: target.name }, ...flags },
  };
}

/** `run --watch`. */
import { dirname, join, normalize, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError, TargetError } from "../harness/errors.ts";
import { findProgram } from "../harness/execute/programs.ts";
import { isInside, SUITE_ROOT, suiteName } from "../harness/suite.ts";
import { visible } from "../reports/visible.ts";
import { EXIT } from "./exit_codes.ts";
import { interruptibly } from "./interruption.ts";
import type { RunPlan } from "./run.ts";
import { stderr } from "./streams.ts";

/** Looking is cheap, and unlike the system's events it also works on shared and mounted folders. */
const LOOK_EVERY_MILLISECONDS = 250;

/** By path, something that is different after the file was written. */
type Snapshot = ReadonlyMap<string, string>;

/** Runs the plan, and again after each change, until it is interrupted. */
export function watch(plan: RunPlan, runPlan: (plan: RunPlan) => Promise<number>): Promise<number> {
  return interruptibly(async (signal) => {
    let seen = snapshot(plan);
    await runPlan(plan);
    while (!signal.aborted) {
      stderr.write("\nWatching for changes; Ctrl-C ends it.\n");
      const now = await nextChange(plan, seen, signal);
      if (signal.aborted) break;
      const changed = differences(seen, now);
      seen = now;
      const onlyCases = changed.every((path) => path.endsWith(".t") && now.has(path));
      stderr.write(`\nChanged: ${visible(changed.join(", "))}\n`);
      const isNarrowed = plan.files !== undefined || plan.flags.only !== undefined;
      await runPlan(onlyCases && !isNarrowed ? { ...plan, files: changed.map(nameOf) } : plan)
        .catch(explain);
    }
    return EXIT.interrupted;
  });
}

/** A file may be gone or half built for a moment, which must not end the watch. */
function explain(error: unknown): void {
  if (!(error instanceof InputError || error instanceof TargetError)) throw error;
  stderr.write(`hgconform: ${visible(error.message)}\n`);
}

function nameOf(path: string): string {
  return isInside(resolve(path), SUITE_ROOT) ? suiteName(resolve(path)) : path;
}

/** Waits until the files differ from `seen`, and have then come to rest. */
async function nextChange(plan: RunPlan, seen: Snapshot, signal: AbortSignal): Promise<Snapshot> {
  for (let last = seen;;) {
    await sleep(LOOK_EVERY_MILLISECONDS);
    const now = snapshot(plan);
    const isAtRest = differences(last, now).length === 0;
    if (signal.aborted || isAtRest && differences(seen, now).length > 0) return now;
    last = now;
  }
}

function differences(a: Snapshot, b: Snapshot): string[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter((path) => a.get(path) !== b.get(path));
}

/** Other files beside the cases are left out, because cases may write there. */
function snapshot({ paths, flags: { target = "reference", baseline } }: RunPlan): Snapshot {
  const stamps = new Map<string, string>();
  const visit = (path: string): void => {
    try {
      const { isDirectory, mtime, size, ino, mode } = Deno.statSync(path);
      if (!isDirectory) return void stamps.set(path, `${mtime?.getTime()} ${size} ${ino} ${mode}`);
      for (const { name, isDirectory } of Deno.readDirSync(path)) {
        const matters = isDirectory || name.endsWith(".t") || name === "requirements.toml";
        if (matters && !name.startsWith(".")) visit(join(path, name));
      }
    } catch {
      // What cannot be read counts as absent, and the run says why.
    }
  };
  for (const path of paths.length > 0 ? paths : [SUITE_ROOT]) {
    visit(normalize(path));
    if (path.endsWith(".t")) visit(join(dirname(path), "requirements.toml"));
  }
  const program = target === "reference" ? undefined : findProgram(target);
  for (const path of [program, baseline]) if (path) visit(path);
  return stamps;
}

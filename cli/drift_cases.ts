/** `drift` on transcripts: gets a result for each side, by reading or by running, and compares. */
import { compare } from "../harness/drift/compare.ts";
import { InputError } from "../harness/errors.ts";
import { withSession } from "../harness/execute/session.ts";
import type { RunResult } from "../harness/result.ts";
import { run } from "../harness/run.ts";
import type { RunOptions } from "../harness/run_options.ts";
import { readResult } from "../harness/saved/load.ts";
import { isInside, SUITE_ROOT, suiteName } from "../harness/suite.ts";
import { tally, targetLabel } from "../reports/headline.ts";
import { renderText } from "../reports/text.ts";
import { visible } from "../reports/visible.ts";
import { resolveTarget } from "../runners/resolve.ts";
import { commandLine } from "./arguments.ts";
import { openBaseline } from "./baseline.ts";
import type { DriftFlags } from "./drift.ts";
import { EXIT } from "./exit_codes.ts";
import { Progress } from "./progress.ts";
import { publishing } from "./publishing.ts";
import { replayOptions } from "./replay_options.ts";
import type { Output } from "./streams.ts";

/** Returns the exit code. */
export async function driftOnCases(
  sides: readonly [string, string],
  paths: readonly string[],
  flags: DriftFlags,
  signal: AbortSignal,
): Promise<number> {
  const saved = sides.map((side) => isSaved(side) ? readResult(side) : undefined);
  const options = { ...optionsFor(saved, paths, flags), signal };
  const targetOf = (side: string) => resolveTarget(side, { resident: flags.resident });
  const inputs = [...sides, ...options.paths ?? [], flags.baseline];
  const drift = await publishing(flags.report, inputs, async (screen) => {
    const baseline = await openBaseline(flags, screen);
    // Nobody should wait for a whole run of the first target to learn that the second is missing.
    if (!saved[0] && !saved[1] && sides[1] !== "reference") {
      await withSession({ target: targetOf(sides[1]), signal }, 1, () => Promise.resolve());
    }
    const results: RunResult[] = [];
    for (const [at, side] of sides.entries()) {
      results.push(saved[at] ?? await replay(side, { ...options, target: targetOf(side) }, screen));
    }
    const { only, level } = flags;
    const found = compare(results[0], baseline.conclude(results[1]), {
      only,
      paths: paths.map(shownName),
      level,
      command: commandLine(),
    });
    screen.write(renderText(found, screen.paint));
    return found;
  });
  if (signal.aborted) return EXIT.interrupted;
  return drift.summary.verdict === "same" ? EXIT.conforms : EXIT.fails;
}

/** Results name a built-in case by its place in the suite, however it was reached. */
function shownName(path: string): string {
  const real = Deno.realPathSync(path);
  return isInside(real, SUITE_ROOT) ? suiteName(real) : path;
}

/** A file that is not executable cannot be a target, so under any name it is read as a result. */
function isSaved(side: string): boolean {
  if (/^\s*(https?|ssh):\/\//i.test(side)) {
    throw new InputError("drift takes no URL; compare two results of validate --report json=FILE");
  }
  if (/\.json$/i.test(side)) return true;
  try {
    const { isDirectory, isFile, mode } = Deno.statSync(side);
    if (side === "reference" || isDirectory || isFile && (mode ?? 0) & 0o111) return false;
    return !isFile || Deno.readFileSync(side).subarray(0, 8).includes("{".charCodeAt(0));
  } catch {
    return false;
  }
}

/** A target that is compared with a saved result runs what that result has, unless told otherwise. */
function optionsFor(
  saved: readonly (RunResult | undefined)[],
  paths: readonly string[],
  flags: DriftFlags,
): RunOptions {
  const { only, level } = flags;
  const [model, other] = saved.filter((result) => result !== undefined);
  if (other && (paths.length > 0 || flags.repeat !== undefined)) {
    const given = paths.length > 0 ? "a path" : "--repeat";
    throw new InputError(`${given} needs a target to run, and both sides are saved results`);
  }
  if (!model || other) return { ...replayOptions(flags), paths, only, level };
  if (model.kind === "validate") {
    throw new InputError("the result of validate can be compared only with another saved result");
  }
  const options = { ...replayOptions({ dialect: model.dialect, ...flags }), level };
  if (paths.length > 0 || only) {
    return { ...options, only, paths: paths.length > 0 ? paths : model.selection.paths };
  }
  const files = model.selection.shard ? model.cases.map(({ path }) => path) : undefined;
  return { ...options, paths: model.selection.paths, only: model.selection.only, files };
}

async function replay(name: string, options: RunOptions, screen: Output): Promise<RunResult> {
  const progress = new Progress(screen);
  progress.label(name);
  const result = await run({
    ...options,
    onStart: ({ cases }) => progress.start(cases),
    onRound: (round, rounds) => progress.label(`${name}, round ${round} of ${rounds}`),
    onCase: (one) => progress.count(one),
  }).finally(() => progress.clear());
  screen.write(`${visible(targetLabel(result.target))}: ${tally(result.summary.cases, "case")}\n`);
  return result;
}

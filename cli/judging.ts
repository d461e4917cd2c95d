/** What `run` and `validate` share: options, progress, the baseline, reports and the exit code. */
import type { Command } from "commander";
import type { Level, RunResult } from "../harness/result.ts";
import type { RunOptions } from "../harness/run_options.ts";
import { isFullyUpdated, renderSummary } from "../reports/terminal.ts";
import * as argument from "./arguments.ts";
import { addBaselineOptions, type BaselineFlags, openBaseline } from "./baseline.ts";
import { EXIT, exitCodeOf } from "./exit_codes.ts";
import { interruptibly } from "./interruption.ts";
import { Progress } from "./progress.ts";
import { publishing } from "./publishing.ts";

export interface JudgingFlags extends BaselineFlags {
  readonly only?: readonly string[];
  readonly level?: Level;
  readonly report?: readonly string[];
}

/** To be passed on to `run` or `validate`. */
export type JudgingHooks =
  & Pick<RunOptions, "only" | "level" | "onStart" | "onRound" | "onCase">
  & { readonly signal: AbortSignal };

export function addJudgingOptions(command: Command): Command {
  command
    .addOption(argument.onlyOption())
    .addOption(argument.levelOption("the most lenient level that decides the verdict"));
  return addBaselineOptions(command).addOption(argument.reportOption());
}

/**
 * Shows `work` as it goes, then its verdict, and writes the reports, none of them over the files
 * and folders in `inputs`. Returns the exit code.
 */
export function judge(
  flags: JudgingFlags,
  work: (hooks: JudgingHooks, progress: Progress) => Promise<RunResult>,
  inputs: readonly string[] = [],
): Promise<number> {
  return interruptibly(async (signal) => {
    const result = await publishing(flags.report, [flags.baseline, ...inputs], async (screen) => {
      const baseline = await openBaseline(flags, screen);
      const progress = new Progress(screen);
      const found = await work({
        only: flags.only,
        level: flags.level,
        signal,
        onStart: ({ cases }) => progress.start(cases),
        onRound: (round, rounds) => progress.label(`round ${round} of ${rounds}`),
        onCase: (one) => progress.add(baseline.accept(one)),
      }, progress).finally(() => progress.clear());
      const judged = baseline.conclude(found);
      screen.write(renderSummary(judged, screen.paint));
      return judged;
    });
    return isFullyUpdated(result) ? EXIT.conforms : exitCodeOf(result);
  });
}

/** What `run` and `validate` share: options, progress, the baseline, reports and the exit code. */
import type { Command } from "commander";
import type { Level, RunResult } from "../harness/result.ts";
import type { RunOptions } from "../harness/run_options.ts";
import { planReports, writeReports } from "../reports/formats.ts";
import { renderSummary } from "../reports/terminal.ts";
import * as argument from "./arguments.ts";
import { exitCodeOf } from "./exit_codes.ts";
import { interruptibly } from "./interruption.ts";
import { Progress } from "./progress.ts";
import { stdout } from "./streams.ts";

export interface JudgingFlags {
  readonly only?: readonly string[];
  readonly level?: Level;
  readonly report?: readonly string[];
}

/** To be passed on to `run` or `validate`. */
export type JudgingHooks = Pick<RunOptions, "only" | "level" | "signal" | "onStart" | "onCase">;

export function addJudgingOptions(command: Command): Command {
  return command
    .addOption(argument.onlyOption())
    .addOption(argument.levelOption("the most lenient level that can fail the run"))
    .addOption(argument.reportOption());
}

/** Shows `work` as it goes, then its verdict, and writes the reports. Returns the exit code. */
export function judge(
  flags: JudgingFlags,
  work: (hooks: JudgingHooks) => Promise<RunResult>,
): Promise<number> {
  return interruptibly(async (signal) => {
    const reports = planReports(flags.report ?? []);
    const progress = new Progress();
    const result = await work({
      only: flags.only,
      level: flags.level,
      signal,
      onStart: ({ cases }) => progress.start(cases),
      onCase: (one) => progress.add(one),
    }).finally(() => progress.clear());
    stdout.write(renderSummary(result, stdout.paint));
    await writeReports(reports, result);
    return exitCodeOf(result);
  });
}

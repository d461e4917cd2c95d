import { type Command, Option } from "commander";
import { InputError } from "../harness/errors.ts";
import type { CaseResult, Shard } from "../harness/result.ts";
import { run } from "../harness/run.ts";
import type { RunOptions } from "../harness/run_options.ts";
import { resolveTarget } from "../runners/resolve.ts";
import * as argument from "./arguments.ts";
import { confirm } from "./confirm.ts";
import { addJudgingOptions, judge, type JudgingFlags } from "./judging.ts";
import { addReplayOptions, type ReplayFlags, replayOptions } from "./replay_options.ts";

export interface RunFlags extends ReplayFlags, JudgingFlags {
  readonly target?: string;
  readonly shard?: Shard;
  readonly times?: string;
  readonly failed?: string;
  readonly watch?: boolean;
  readonly update?: boolean;
  readonly interactive?: boolean;
}

/** What the flags come to, once the saved results that they name are read. */
export interface RunPlan extends Pick<RunOptions, "files" | "recordedSeconds"> {
  readonly paths: readonly string[];
  readonly flags: RunFlags;
}

const EXAMPLES = `
Examples:
  hgconform run                               the built-in suite, on the reference
  hgconform run --target ./my-hg --only config --report html=report.html
  hgconform run --target ./my-hg --baseline known.txt --update-baseline
  hgconform run --failed last.json            what failed with --report json=last.json
  hgconform run --watch tests/
  hgconform run --target hg --update new.t    record what Mercurial prints
  hgconform run --dialect cram tests/`;

export function addRun(program: Command): void {
  const command = program.command("run")
    .description("replay .t files; without a path, the built-in suite")
    .argument("[path...]", ".t files, and folders to search for them")
    .option("--target <program>", 'what "hg" is inside a case: reference (default), or a program');
  addJudgingOptions(command)
    .option("--failed <file>", "run only the files that failed in this saved result")
    .option("--shard <i/n>", "run the i-th of n parts", argument.shard)
    .option("--times <file>", "balance the parts by the times in this saved result")
    .addOption(
      new Option("-w, --watch", "run again whenever a case or the target changes")
        .conflicts(["update", "interactive", "updateBaseline", "shard"]),
    )
    .option("--update", "rewrite expected output to what the target printed")
    .option("-i, --interactive", "show each failing file, and ask before rewriting it")
    .option("--keep", "leave the sandboxes in place, and say where");
  addReplayOptions(command)
    .addHelpText("after", EXAMPLES)
    .action(async (paths: string[], flags: RunFlags) => {
      if ((flags.update || flags.interactive) && flags.baseline !== undefined) {
        throw new InputError("--update would rewrite the failures that --baseline accepts");
      }
      const plan = flags.failed === undefined && flags.times === undefined
        ? { paths, flags }
        : (await import("./earlier_runs.ts")).planFromEarlierRuns(paths, flags);
      Deno.exitCode = flags.watch
        ? await (await import("./watch.ts")).watch(plan, runPlan)
        : await runPlan(plan);
    });
}

function runPlan({ flags, ...selection }: RunPlan): Promise<number> {
  const target = flags.target ?? (flags.dialect === "cram" ? undefined : "reference");
  const inputs = [...selection.paths, ...target?.includes("/") ? [target] : []];
  return judge(flags, (hooks, progress) => {
    const ask = (cases: readonly CaseResult[]): Promise<boolean> => {
      for (const one of cases) progress.preview(one);
      return confirm(`Accept the new output of ${cases[0].path}?`, hooks.signal);
    };
    return run({
      ...replayOptions(flags),
      ...selection,
      ...hooks,
      target: target === undefined
        ? undefined
        : resolveTarget(target, { resident: flags.resident }),
      shard: flags.shard,
      // A question must not be buried under the output of other cases.
      ...flags.interactive ? { update: ask, jobs: 1 } : { update: flags.update },
    });
  }, inputs);
}

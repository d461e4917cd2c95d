import { type Command, Option } from "commander";
import { DEFAULT_TIMEOUT_SECONDS } from "../harness/limits.ts";
import type { CaseResult, DialectName, Level, Shard } from "../harness/result.ts";
import { run } from "../harness/run.ts";
import { planReports, writeReports } from "../reports/formats.ts";
import { isFullyUpdated, renderSummary } from "../reports/terminal.ts";
import { resolveTarget } from "../runners/resolve.ts";
import * as argument from "./arguments.ts";
import { confirm } from "./confirm.ts";
import { type CramSettings, readCramSettings, splitWords } from "./cramrc.ts";
import { EXIT, exitCodeOf } from "./exit_codes.ts";
import { interruptibly } from "./interruption.ts";
import { Progress } from "./progress.ts";
import { stdout } from "./streams.ts";

interface RunFlags extends Readonly<CramSettings> {
  readonly target?: string;
  readonly resident: boolean;
  readonly dialect: DialectName;
  readonly jobs?: number;
  readonly timeout: number;
  readonly shard?: Shard;
  readonly update?: boolean;
  readonly interactive?: boolean;
  readonly only?: readonly string[];
  readonly level?: Level;
  readonly report?: readonly string[];
}

const EXAMPLES = `
Examples:
  hgconform run                               the built-in suite, on the reference
  hgconform run --target ./my-hg --only config
  hgconform run --target hg --update new.t    record what Mercurial prints
  hgconform run --dialect cram tests/`;

export function addRun(program: Command): void {
  program.command("run")
    .description("replay .t files; without a path, the built-in suite")
    .argument("[path...]", ".t files, and folders to search for them")
    .option("--target <program>", 'what "hg" is inside a case: reference (default), or a program')
    .addOption(
      new Option("--dialect <name>", "the rules of run-tests.py, or of cram and prysk")
        .choices(["hg", "cram"]).default("hg"),
    )
    .option(
      "-j, --jobs <n>",
      "cases at once (default: one for each processor)",
      argument.wholeNumber,
    )
    .option(
      "--timeout <seconds>",
      "time limit for each step",
      argument.seconds,
      DEFAULT_TIMEOUT_SECONDS,
    )
    .option("--shard <i/n>", "run the i-th of n parts", argument.shard)
    .option("--update", "rewrite expected output to what the target printed")
    .option("-i, --interactive", "show each failing file, and ask before rewriting it")
    .option("--keep", "leave the sandboxes in place, and say where")
    .option("--no-resident", "start the reference anew for each command, without warm workers")
    .addOption(argument.onlyOption())
    .addOption(argument.levelOption("the most lenient level that can fail the run"))
    .addOption(argument.reportOption())
    .option("--shell <program>", "the shell that runs the steps (default: /bin/sh)")
    .option("--shell-opts <words>", "options for the shell")
    .option("--indent <n>", "spaces before the $ of a command (default: 2)", argument.wholeNumber)
    .option("-E, --preserve-env", "cram dialect: keep the locale, time zone and terminal width")
    .addHelpText("after", EXAMPLES)
    .action(async (paths: string[], given: RunFlags) => {
      const flags = given.dialect === "cram" ? { ...readCramSettings(), ...given } : given;
      Deno.exitCode = await interruptibly((signal) => runAndReport(paths, flags, signal));
    });
}

async function runAndReport(
  paths: readonly string[],
  flags: RunFlags,
  signal: AbortSignal,
): Promise<number> {
  const reports = planReports(flags.report ?? []);
  const targetName = flags.target ?? (flags.dialect === "hg" ? "reference" : undefined);
  const progress = new Progress();
  const asked = new Map<string, number>();
  const ask = (cases: readonly CaseResult[]): Promise<boolean> => {
    for (const one of cases) progress.show(one);
    asked.set(cases[0].path, cases[0].warnings.length);
    return confirm(`Accept the new output of ${cases[0].path}?`, signal);
  };

  const result = await run({
    paths,
    target: targetName === undefined
      ? undefined
      : resolveTarget(targetName, { resident: flags.resident }),
    dialect: flags.dialect,
    indent: flags.indent,
    shell: [flags.shell ?? "/bin/sh", ...splitWords(flags.shellOpts ?? "")],
    preserveEnv: flags.preserveEnv,
    // A question must not be buried under the output of other cases.
    jobs: flags.interactive ? 1 : flags.jobs,
    timeoutSeconds: flags.timeout,
    only: flags.only,
    level: flags.level,
    shard: flags.shard,
    update: flags.interactive ? ask : flags.update,
    keep: flags.keep,
    command: argument.commandLine(),
    signal,
    onStart: ({ cases }) => progress.start(cases),
    onCase: (one) => progress.add(one, (asked.get(one.path) ?? -1) >= one.warnings.length),
  }).finally(() => progress.clear());

  stdout.write(renderSummary(result, stdout.paint));
  await writeReports(reports, result);
  return isFullyUpdated(result) ? EXIT.conforms : exitCodeOf(result);
}

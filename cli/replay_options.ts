/** The options that `run` and `drift` share: how transcripts are replayed. */
import { type Command, Option } from "commander";
import { DEFAULT_TIMEOUT_SECONDS } from "../harness/limits.ts";
import type { DialectName } from "../harness/result.ts";
import type { RunOptions } from "../harness/run_options.ts";
import * as argument from "./arguments.ts";
import { type CramSettings, readCramSettings, splitWords } from "./cramrc.ts";

export interface ReplayFlags extends Readonly<CramSettings> {
  readonly resident: boolean;
  readonly dialect?: DialectName;
  readonly jobs?: number;
  readonly timeout: number;
  readonly repeat?: number;
}

export function addReplayOptions(command: Command): Command {
  return command
    .optionsGroup("How cases run:")
    .addOption(
      new Option("--dialect <name>", "the rules of run-tests.py (default), or of cram and prysk")
        .choices(["hg", "cram"]),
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
    .option("--repeat <n>", "run each case n times, to find the flaky ones", argument.wholeNumber)
    .option("--no-resident", "start the reference anew for each command, without warm workers")
    .option("--shell <program>", "the shell that runs the steps (default: /bin/sh)")
    .option("--shell-opts <words>", "options for the shell")
    .option("--indent <n>", "spaces before the $ of a command (default: 2)", argument.wholeNumber)
    .option("-E, --preserve-env", "cram dialect: keep the locale, time zone and terminal width")
    .optionsGroup("Options:");
}

export function replayOptions(given: ReplayFlags): RunOptions {
  const flags = given.dialect === "cram" ? { ...readCramSettings(), ...given } : given;
  return {
    dialect: flags.dialect,
    indent: flags.indent,
    shell: [flags.shell ?? "/bin/sh", ...splitWords(flags.shellOpts ?? "")],
    preserveEnv: flags.preserveEnv,
    keep: flags.keep,
    jobs: flags.jobs,
    timeoutSeconds: flags.timeout,
    repeat: flags.repeat,
    command: argument.commandLine(),
  };
}

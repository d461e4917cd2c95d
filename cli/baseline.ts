/** `--baseline` and `--update-baseline`. */
import type { Command } from "commander";
import { checkWritable } from "../harness/atomic_write.ts";
import { InputError } from "../harness/errors.ts";
import type { CaseResult, RunResult } from "../harness/result.ts";
import { count } from "../reports/headline.ts";
import { visible } from "../reports/visible.ts";
import type { Output } from "./streams.ts";

export interface BaselineFlags {
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
}

export interface Acceptor {
  /** A finished case, as it is to be shown. */
  accept(result: CaseResult): CaseResult;
  /** The result to report. This is when the baseline is rewritten. */
  conclude(result: RunResult): RunResult;
}

export function addBaselineOptions(command: Command): Command {
  return command
    .option("--baseline <file>", "failures to accept; a new one, or one that is gone, fails")
    .option("--update-baseline", "write that file, so that it accepts what fails now");
}

/** Reads the baseline, and refuses now what would go wrong after the run. */
export async function openBaseline(
  { baseline: path, updateBaseline: updating }: BaselineFlags,
  screen: Output,
): Promise<Acceptor> {
  if (path === undefined) {
    if (updating) throw new InputError("--update-baseline needs --baseline FILE");
    return { accept: (result) => result, conclude: (result) => result };
  }
  const { isPresent } = await import("../harness/text_file.ts");
  const { acceptFailures, applyBaseline } = await import("../harness/baseline/apply.ts");
  const { readBaseline, writeBaseline } = await import("../harness/baseline/file.ts");
  const { emptyBaseline, updateBaseline } = await import("../harness/baseline/update.ts");
  if (updating) checkWritable(path);
  else if (!isPresent(path)) {
    throw new InputError(`there is no baseline ${path}; --update-baseline writes one`);
  }
  const baseline = isPresent(path) ? readBaseline(path) : emptyBaseline(path);
  return {
    accept: (result) => acceptFailures(result, baseline),
    conclude(result) {
      if (!updating || result.interrupted) return applyBaseline(result, baseline);
      const updated = updateBaseline(baseline, result);
      writeBaseline(updated);
      screen.write(
        `wrote ${visible(path)}: ${count(updated.entries.length, "entry", "entries")}\n`,
      );
      return applyBaseline(result, updated);
    },
  };
}

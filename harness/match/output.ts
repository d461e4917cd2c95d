import type { Bytes } from "../bytes.ts";
import type { DialectName } from "../result.ts";
import { comparable, ESC, escapeBytes, notate, splitOutput } from "./notation.ts";
import type { Substitute } from "./substitute.ts";

/** A line that a step printed, or the `[N]` of its exit code. */
export interface OutputLine {
  /** How a transcript records it. */
  readonly notation: string;
  /** An expected line may match any of these. */
  readonly spellings: readonly Bytes[];
  readonly isExitCode: boolean;
}

export interface OutputRules {
  readonly dialect: DialectName;
  /** Gives the spelling that is recorded. Neither substitution may add or remove lines. */
  readonly recorded: Substitute;
  /** Gives a second spelling that a transcript may use. */
  readonly accepted: Substitute;
}

export function readOutput(
  output: Bytes,
  exitCode: number | null,
  rules: OutputRules,
): OutputLine[] {
  const recorded = output && rules.recorded(output);
  const accepted = output && rules.accepted(output);
  const others = accepted === recorded ? [] : splitOutput(accepted);
  const lines = splitOutput(recorded).map((line, index, all): OutputLine => {
    const notation = notate(line, rules.dialect, !exitCode && index === all.length - 1);
    const spellings = [comparable(line)];
    if (index < others.length && others[index] !== line) spellings.push(comparable(others[index]));
    // cram applies patterns to the escaped line.
    if (rules.dialect === "cram" && /[^ -~]/.test(spellings[0])) {
      spellings.push(escapeBytes(spellings[0], "cram") + ESC);
    }
    return { notation, spellings, isExitCode: false };
  });
  if (exitCode) {
    lines.push({ notation: `[${exitCode}]`, spellings: [`[${exitCode}]`], isExitCode: true });
  }
  return lines;
}

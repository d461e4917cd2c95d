import { type Bytes, toText } from "../bytes.ts";
import type { Step } from "../transcript/plan.ts";
import type { Ending, ShellOutcome } from "./shell.ts";
import { syntaxFault } from "./syntax.ts";

/** What became of one step. Only one that `finished` has its output compared. */
export type Observation =
  & { readonly output: Bytes; readonly seconds: number }
  & (
    | { readonly kind: "finished"; readonly exitCode: number }
    | { readonly kind: "skip" | "timeout" | "error"; readonly reason: string }
  );

export interface Attribution {
  /** One for each step. */
  readonly observations: readonly Observation[];
  /** Set if the script asked to be skipped, or the user interrupted it. */
  readonly skipped?: { readonly line: number; readonly reason: string };
}

const SKIP_CODE = 80;
const ENTANGLED = "the command does not end where its step ends";

/**
 * Assigns the shell's output to the steps. A step without its own marker is never assumed done.
 * A command that runs on past its step swallows lines of our script, so its output is dropped.
 */
export async function attribute(
  steps: readonly Step[],
  { segments, rest, restSeconds, ending }: ShellOutcome,
  shell: readonly string[],
): Promise<Attribution> {
  const observations: Observation[] = [];
  const faultOf = async ({ language, source }: Step): Promise<string | undefined> =>
    language === "shell" ? await syntaxFault(shell, source.join("\n")) : undefined;
  const leaveOut = (upTo: number, kind: "skip" | "error", reason: string): void => {
    while (observations.length < upTo) observations.push({ kind, reason, output: "", seconds: 0 });
  };

  for (const { step, exitCode, output, seconds } of segments) {
    if (step === observations.length) {
      observations.push({ kind: "finished", exitCode, output, seconds });
      continue;
    }
    const culprit = steps[observations.length];
    const isPython = culprit.language === "python";
    const reason = await faultOf(culprit) ??
      (isPython ? "Python stopped in this statement" : ENTANGLED);
    observations.push({ kind: "error", reason, output: isPython ? output : "", seconds });
    leaveOut(step + 1, "error", `not run as a step of its own, because of line ${culprit.line}`);
  }

  const last = steps[observations.length];
  if (last === undefined) {
    return {
      observations: observations.with(-1, withAftermath(observations.at(-1)!, rest, ending)),
    };
  }
  const unfinished = { output: rest, seconds: restSeconds };
  const fault = ending.kind === "interrupt" ? undefined : await faultOf(last);
  const skip = fault === undefined ? skipReason(ending, rest) : undefined;
  if (skip !== undefined) {
    observations.push({ kind: "skip", reason: skip, ...unfinished });
    leaveOut(steps.length, "skip", skip);
    return { observations, skipped: { line: last.line, reason: skip } };
  }
  observations.push({
    ...unfinished,
    ...fault ? { kind: "error", reason: fault, output: "" } : fateOf(ending),
  });
  leaveOut(steps.length, "error", `not reached: the shell ended at line ${last.line}`);
  return { observations };
}

/** What an EXIT trap prints or returns belongs to the last step, so that it cannot go unseen. */
function withAftermath(last: Observation, rest: Bytes, ending: Ending): Observation {
  if (last.kind !== "finished" || ending.kind === "interrupt") return last;
  const fate = fateOf(ending);
  const whole = { output: last.output + rest, seconds: last.seconds };
  return fate.kind === "finished"
    ? { ...whole, kind: "finished", exitCode: last.exitCode || fate.exitCode }
    : { ...whole, ...fate };
}

function skipReason(ending: Ending, output: Bytes): string | undefined {
  if (ending.kind === "interrupt") return "interrupted";
  if (ending.kind !== "exit" || ending.code !== SKIP_CODE) return undefined;
  const reasons = [...output.matchAll(/^skipped: (.+)$/gm)].map(([, reason]) => toText(reason));
  return reasons.join("; ") || `the script exited with ${SKIP_CODE}`;
}

function fateOf(ending: Ending):
  | { kind: "finished"; exitCode: number }
  | { kind: "timeout" | "error"; reason: string } {
  switch (ending.kind) {
    case "exit":
      return ending.signal === null
        ? { kind: "finished", exitCode: ending.code }
        : { kind: "error", reason: `the shell was killed by ${ending.signal}` };
    case "timeout":
      return { kind: "timeout", reason: `still running after ${ending.seconds} s` };
    case "overflow":
      return { kind: "error", reason: `the output passed the limit of ${ending.limit}` };
    default:
      return { kind: "error", reason: ENTANGLED };
  }
}

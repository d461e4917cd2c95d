import { fromText, toText } from "../bytes.ts";
import { LIMITS } from "../limits.ts";
import { type AlignedLine, loadAligner } from "../match/align.ts";
import { type Comparison, comparison, matches } from "../match/compare.ts";
import { type Expectation, readExpectation } from "../match/expectation.ts";
import { type OutputLine, type OutputRules, readOutput } from "../match/output.ts";
import { OutOfTime, withinTime } from "../match/time_limit.ts";
import type { Deviation, DiffLine, StepResult } from "../result.ts";
import type { FeatureTest, Step } from "../transcript/plan.ts";
import type { Observation } from "./attribute.ts";

export interface JudgeRules {
  readonly output: OutputRules;
  readonly holds: FeatureTest;
  readonly timeoutSeconds: number;
  /** Empty lines below a step may be blank output whose indent an editor stripped. */
  readonly emptyLinesMayBeOutput: boolean;
  /** A closing `[N]` may be printed text, as run-tests.py and cram allow. */
  readonly printedCodeCounts: boolean;
  /** Those listed for this target under the step's requirements. */
  deviationsOf(step: Step): readonly Deviation[];
}

export interface Judgement {
  readonly step: Step;
  readonly result: StepResult;
  /** Present for a failed step. */
  readonly alignment?: readonly AlignedLine[];
  /** The ambiguous reading under which the step passed. */
  readonly leniency?: "empty-lines" | "printed-code";
}

const OPTIONAL_BLANK: Expectation = { text: "", literal: "", presence: "optional" };

type Measured = Pick<StepResult, "actual" | "exitCode" | "seconds">;

function stepResult(
  step: Step,
  status: StepResult["status"],
  reason: string | undefined,
  { actual, exitCode, seconds }: Measured,
): StepResult {
  return {
    line: step.line,
    command: toText(step.source.join("\n")),
    ...step.language === "python" && { language: step.language },
    status,
    requirements: step.requirements,
    expected: step.expected.map(({ text }) => toText(text)),
    actual,
    exitCode,
    seconds,
    ...reason !== undefined && { reason },
  };
}

/** The result of a step that is not compared with anything. */
export function unjudged(
  step: Step,
  status: StepResult["status"],
  reason: string | undefined,
): StepResult {
  return stepResult(step, status, reason, { actual: [], exitCode: null, seconds: 0 });
}

export async function judge(step: Step, seen: Observation, rules: JudgeRules): Promise<Judgement> {
  const { dialect } = rules.output;
  const exitCode = seen.kind === "finished" ? seen.exitCode : null;
  const actual = readOutput(seen.output, exitCode, rules.output);
  const result = (status: StepResult["status"], reason?: string): StepResult =>
    stepResult(step, status, reason, {
      actual: actual.map(({ notation }) => notation),
      exitCode,
      seconds: Math.round(seen.seconds * 1000) / 1000,
    });
  if (seen.kind !== "finished") return { step, result: result(seen.kind, seen.reason) };

  const expected = step.expected.map(({ text }) => readExpectation(text, dialect, rules.holds));
  const faulty = expected.findIndex(({ fault, text }) =>
    fault !== undefined && !actual.some(({ spellings }) => spellings.includes(text))
  );
  if (faulty >= 0) {
    const reason = `line ${step.expected[faulty].line}: ${expected[faulty].fault}`;
    return { step, result: result("error", reason) };
  }

  const exact = comparison(expected, actual, dialect);
  try {
    if (limited(exact, rules, matches)) return { step, result: result("pass") };
    const leniency = lenientReading(step, exact, rules);
    if (leniency) return { step, result: result("pass"), leniency };
    const alignment = limited(exact, rules, await loadAligner());
    const diff = alignment.map((line) => diffLine(line, exact));
    const known = rules.deviationsOf(step).find((one) => explains(one, step, actual, rules));
    return known
      ? { step, result: { ...result("known", `${known.target}: ${known.evidence}`), diff } }
      : { step, result: { ...result("fail"), diff }, alignment };
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    const limit = matchSeconds(exact, rules);
    const reason = `its patterns took more than ${limit} s to match; simplify them`;
    return { step, result: result("error", reason) };
  }
}

function matchSeconds({ expected }: Comparison, { timeoutSeconds }: JudgeRules): number {
  const extra = Math.floor(expected.length / LIMITS.linesPerMatchSecond);
  return Math.min(LIMITS.matchSeconds + extra, timeoutSeconds);
}

/** Plain lines take linear time, so they go without the cost of a watchdog. */
function limited<T>(sides: Comparison, rules: JudgeRules, work: (sides: Comparison) => T): T {
  const plain = sides.expected.every(({ pattern, presence }) =>
    !pattern && presence === "required"
  );
  return plain ? work(sides) : withinTime(matchSeconds(sides, rules), () => work(sides));
}

function lenientReading(
  { emptyLinesBelow }: Step,
  { expected, actual }: Comparison,
  rules: JudgeRules,
): Judgement["leniency"] {
  const { dialect } = rules.output;
  const last = actual.at(-1);
  if (rules.emptyLinesMayBeOutput && emptyLinesBelow > 0 && last?.notation === "") {
    const padded = expected.concat(new Array(emptyLinesBelow).fill(OPTIONAL_BLANK));
    if (limited(comparison(padded, actual, dialect), rules, matches)) return "empty-lines";
  }
  if (rules.printedCodeCounts && last?.spellings[0].startsWith("[") && !last.isExitCode) {
    if (limited(comparison(expected, actual, dialect, true), rules, matches)) return "printed-code";
  }
  return undefined;
}

function explains(
  { command, output }: Deviation,
  step: Step,
  actual: readonly OutputLine[],
  rules: JudgeRules,
): boolean {
  const { dialect } = rules.output;
  const listed = output.map((line) => readExpectation(fromText(line), dialect, rules.holds));
  return step.source.join("\n").includes(fromText(command)) &&
    limited(comparison(listed, actual, dialect), rules, matches);
}

function diffLine({ kind, index }: AlignedLine, { expected, actual }: Comparison): DiffLine {
  if (kind === "extra") return { kind, text: actual[index].notation };
  return { kind: kind === "kept" ? "context" : kind, text: toText(expected[index].text) };
}

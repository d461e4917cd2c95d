import type { Catalogue } from "../catalogue.ts";
import type { CaseFile } from "../discover.ts";
import { causeOf } from "../errors.ts";

import type { CaseResult, Deviation, Status, StepResult, TargetInfo, Warning } from "../result.ts";
import { isInside, SERVER_CASES } from "../suite.ts";
import { lint } from "../transcript/lint.ts";
import { type Transcript, TranscriptError } from "../transcript/parse.ts";
import { type FeatureTest, plan, type Step } from "../transcript/plan.ts";
import { keepsBlankIndent } from "../transcript/rewrite.ts";
import { isFailure, statusOfSteps } from "../verdict.ts";
import { attribute } from "./attribute.ts";
import type { Executor } from "./executor.ts";
import type { Features } from "./features.ts";
import { judge, type Judgement, type JudgeRules, unjudged } from "./judge.ts";

export interface CaseContext {
  readonly executor: Executor;
  readonly features: Features;
  readonly catalogue: Catalogue;
  readonly target: TargetInfo;
  readonly keep: boolean;
}

export interface CaseRun {
  readonly result: CaseResult;
  /** For the steps that were run. */
  readonly judgements: readonly Judgement[];
}

type Finding = Pick<CaseResult, "status" | "reason" | "line" | "sandbox"> & {
  readonly steps?: CaseResult["steps"];
  readonly judgements?: readonly Judgement[];
};

/** Runs one variant of one file. Whatever is wrong with the file becomes the result's status. */
export async function runCase(
  file: CaseFile,
  variant: readonly string[],
  context: CaseContext,
): Promise<CaseRun> {
  const start = performance.now();
  const { transcript } = file;
  let finding: Finding;
  try {
    if (transcript instanceof TranscriptError) throw transcript;
    finding = await examine(file, transcript, variant, context);
  } catch (error) {
    if (error instanceof TranscriptError) {
      finding = { status: "error", line: error.line, reason: error.message };
    } else if (/\(os error \d+\)|Failed to spawn/.test(String(error))) {
      finding = { status: "error", reason: `cannot set up the sandbox: ${causeOf(error)}` };
    } else throw error;
  }
  const { status, steps = [], judgements = [], ...details } = finding;
  return {
    judgements,
    result: {
      path: file.name,
      variant: variant.join("#") || null,
      status,
      ...details,
      seconds: Math.round(performance.now() - start) / 1000,
      warnings: transcript instanceof TranscriptError ? [] : warningsOf(transcript, judgements),
      steps,
    },
  };
}

async function examine(
  file: CaseFile,
  transcript: Transcript,
  variant: readonly string[],
  context: CaseContext,
): Promise<Finding> {
  const { executor, features, catalogue, keep } = context;
  const { signal, shell } = executor.settings;
  const holds = signal?.aborted
    ? () => true
    : await features.forCase(transcript, file.path, variant);
  const { steps, unmet } = plan(transcript, signal?.aborted ? () => true : holds);
  const skip = (why: { reason: string; line?: number }): Finding => ({
    status: "skip",
    ...why,
    steps: steps.map((step) => unjudged(step, "skip", why.reason)),
  });
  if (signal?.aborted) return skip({ reason: "interrupted" });
  if (unmet) return skip(unmet);
  if (steps.length === 0) {
    if (!transcript.lines.some(({ text }) => /[^ \t\r]/.test(text))) {
      return skip({ reason: "the file is empty" });
    }
    throw new TranscriptError(
      lint(transcript)[0]?.line ?? 1,
      `the file has no command; one starts with ${transcript.syntax.indent} spaces and "$ "`,
    );
  }
  const included = steps.filter(({ excludedBy }) => excludedBy === null);
  if (included.length === 0) return skip({ reason: "#if leaves out every step" });

  const origin = { file: file.path, builtIn: file.builtIn, variant: variant.join("#") || null };
  const { outcome, output, directory } = await executor.execute(included, origin, keep);
  const { observations, skipped } = await attribute(included, outcome, shell);
  const rules = { ...rulesFor(file, transcript, holds, context), output };
  const judgements: Judgement[] = [];
  for (const [index, step] of included.entries()) {
    judgements.push(await judge(step, observations[index], rules));
  }

  let next = 0;
  const results = steps.map((step) =>
    step.excludedBy === null
      ? judgements[next++].result
      : unjudged(step, "skip", `left out by ${step.excludedBy}`)
  );
  const worst = statusOfSteps(results);
  const status: Status = skipped && !isFailure(worst) ? "skip" : worst;
  return {
    steps: results,
    judgements,
    ...keep && { sandbox: directory },
    ...unknownRequirement(transcript, catalogue) ?? { status, ...skipped },
  };
}

function rulesFor(
  { builtIn, path }: CaseFile,
  transcript: Transcript,
  holds: FeatureTest,
  { executor, catalogue, target }: CaseContext,
): Omit<JudgeRules, "output"> {
  const release = `${target.product} ${target.version}`;
  return {
    holds,
    timeoutSeconds: executor.settings.timeoutSeconds,
    // The built-in cases are known to be written unambiguously, so they get no benefit of doubt.
    emptyLinesMayBeOutput: !builtIn && !keepsBlankIndent(transcript),
    printedCodeCounts: !builtIn,
    deviationsOf: ({ requirements }: Step): Deviation[] =>
      requirements.flatMap((id) => catalogue.get(id)?.deviations ?? [])
        // A server does not say which release it is, so only the symptom can tell.
        .filter((deviation) => deviation.target === release || isInside(path, SERVER_CASES)),
  };
}

function unknownRequirement({ lines }: Transcript, catalogue: Catalogue): Finding | undefined {
  for (const [index, line] of lines.entries()) {
    const id = line.kind === "checks" && line.words.find((id) => !catalogue.has(id));
    if (id) {
      const reason = `unknown requirement ${id}: no requirements.toml defines it`;
      return { status: "error", line: index + 1, reason };
    }
  }
  return undefined;
}

const LENIENCIES = {
  "empty-lines": "an empty line below this step was read as a blank line of output",
  "printed-code": "this step printed its closing [N] as text, and exited with 0",
} as const;

/** A line that looks like a command is no mistake if a passing step printed it. */
function warningsOf(transcript: Transcript, judgements: readonly Judgement[]): Warning[] {
  let warnings = lint(transcript);
  if (warnings.length > 0) {
    const printed = new Set(
      judgements.filter(({ result }) => result.status === "pass")
        .flatMap(({ step }) => step.expected.map(({ line }) => line)),
    );
    warnings = warnings.filter(({ line }) => !printed.has(line!));
  }
  for (const { step, leniency, result } of judgements) {
    if (result.status === "fail" && differsInvisibly(result)) {
      const message = "the output differs only in blank lines or in spaces at the ends of lines";
      warnings.push({ line: step.line, message });
    }
    if (leniency) warnings.push({ line: step.line, message: LENIENCIES[leniency] });
  }
  return warnings;
}

function differsInvisibly({ diff = [] }: StepResult): boolean {
  const visible = (kind: string): string =>
    diff.filter((line) => line.kind === kind).map(({ text }) => text.trimEnd())
      .filter((text) => text !== "").join("\n");
  return visible("missing") === visible("extra");
}

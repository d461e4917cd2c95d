/** One thing that went wrong or changed, cut to a size that a reader can take in. */
import type { Change } from "../harness/drift/result.ts";
import type {
  CaseResult,
  DiffLine,
  Explanation,
  RunResult,
  StepResult,
} from "../harness/result.ts";
import { failsAsWhole, isFailure } from "../harness/verdict.ts";
import { CHANGE_WORDS, count, describeLine } from "./headline.ts";

/** A `gap` stands for lines that are left out. */
export interface ExcerptLine {
  readonly kind: DiffLine["kind"] | "command" | "gap";
  readonly text: string;
}

export interface Finding {
  readonly path: string;
  readonly variant: string | null;
  readonly line: number | null;
  /** A status or a kind of change. */
  readonly label: string;
  readonly reason?: string;
  readonly requirements: readonly string[];
  /** It does not fail the run. */
  readonly excused: boolean;
  readonly excerpt: readonly ExcerptLine[];
  readonly explanation: readonly (readonly [label: string, lines: readonly string[]])[];
}

/** The JSON result has whatever these leave out. */
const CONTEXT_LINES = 3;
const MAX_LINES = 200;
const MAX_WIDTH = 2000;

const EXPLAINED: Readonly<Record<keyof Explanation, string>> = {
  sent: "sent",
  received: "received",
  reproduce: "reproduce",
  cause: "likely cause",
};

export function placeOf({ path, line }: Pick<Finding, "path" | "line">): string {
  return line ? `${path}:${line}` : path;
}

/** The error of the case as a whole, if it has one, and then those of its steps. */
export function caseFindings(
  result: CaseResult,
  isBinding: (ids: readonly string[]) => boolean,
): Finding[] {
  const steps = stepFindings(result, isBinding);
  if (!failsAsWhole(result) && !result.accepted) return steps;
  const { path, variant, line = null, status: label, reason } = result;
  const whole = { path, variant, line, label, reason, excused: result.accepted !== undefined };
  return [{ ...whole, requirements: [], excerpt: [], explanation: [] }, ...steps];
}

/** Steps in a row that were not reached for one reason make one finding. */
export function stepFindings(
  { path, variant, steps }: CaseResult,
  isBinding: (ids: readonly string[]) => boolean,
): Finding[] {
  const groups: StepResult[][] = [];
  for (const step of steps.filter(({ status }) => isFailure(status) || status === "known")) {
    const group = groups.at(-1);
    if (group && isUnrun(group[0]) && isUnrun(step) && step.reason === group[0].reason) {
      group.push(step);
    } else groups.push([step]);
  }
  return groups.map((group) => {
    const [step] = group;
    const flaky = step.flaky && `flaky, passed ${step.flaky.passes} of ${step.flaky.runs} runs`;
    return {
      path,
      variant,
      line: step.line,
      label: step.updated ? "updated" : step.status,
      reason: [step.reason, flaky].filter(Boolean).join("; ") || undefined,
      requirements: [...new Set(group.flatMap(({ requirements }) => requirements))],
      excused: step.status === "known" ||
        !group.some(({ requirements }) => isBinding(requirements)),
      excerpt: group.length > 1
        ? [{ kind: "gap", text: `(and ${count(group.length - 1, "more step")})` }]
        : excerptOf(step, step.diff ?? step.actual.map((text) => ({ kind: "context", text }))),
      explanation: explained(step.explanation),
    };
  });
}

export function changeFinding(change: Change): Finding {
  const { path, variant, line, kind, requirements, command, reason, tolerated } = change;
  return {
    path,
    variant,
    line,
    label: CHANGE_WORDS[kind][0],
    reason:
      [reason, tolerated && `not counted as drift (${tolerated})`].filter(Boolean).join("; ") ||
      undefined,
    requirements,
    excused: tolerated !== undefined,
    excerpt: command === null ? [] : excerptOf({ command }, change.diff),
    explanation: explained(change.explanation),
  };
}

/** The lines of the baseline that accept a failure which is gone. */
export function staleFindings({ baseline }: RunResult): Finding[] {
  return baseline?.stale.map((stale) => ({
    path: baseline.path,
    variant: null,
    line: stale.line,
    label: "now passes",
    reason: `${describeLine(stale)}; remove this line, or use --update-baseline`,
    requirements: [],
    excused: false,
    excerpt: [],
    explanation: [],
  })) ?? [];
}

function explained(explanation: Explanation = {}): Finding["explanation"] {
  return Object.entries(EXPLAINED).flatMap(([key, label]) => {
    const lines = explanation[key as keyof Explanation]?.split("\n", MAX_LINES);
    // A command that is cut off would not run.
    return lines ? [[label, key === "reproduce" ? lines : lines.map(shorten)] as const] : [];
  });
}

function isUnrun({ status, accepted, exitCode, actual }: StepResult): boolean {
  return (accepted?.status ?? status) === "error" && exitCode === null && actual.length === 0;
}

function excerptOf(
  { command, language }: Pick<StepResult, "command" | "language">,
  diff: readonly DiffLine[],
): ExcerptLine[] {
  const [first, more] = language === "python" ? [">>>", "..."] : ["$", ">"];
  const prompts = command.split("\n")
    .map((text, at): ExcerptLine => ({ kind: "command", text: `${at ? more : first} ${text}` }));
  const output = diff.some(({ kind }) => kind !== "context") ? aroundChanges(diff) : diff;
  return [...capped(prompts, MAX_LINES), ...capped(output, MAX_LINES)]
    .map(({ kind, text }) => ({ kind, text: shorten(text) }));
}

export function capped(lines: readonly ExcerptLine[], most: number): readonly ExcerptLine[] {
  if (lines.length <= most) return lines;
  const text = `(and ${count(lines.length - most, "more line")})`;
  return [...lines.slice(0, most), { kind: "gap", text }];
}

function aroundChanges(diff: readonly DiffLine[]): ExcerptLine[] {
  const lines: ExcerptLine[] = [];
  diff.forEach((line, index) => {
    const near = diff.slice(Math.max(index - CONTEXT_LINES, 0), index + CONTEXT_LINES + 1);
    if (near.some(({ kind }) => kind !== "context")) lines.push(line);
    else if (lines.at(-1)?.kind !== "gap") lines.push({ kind: "gap", text: "..." });
  });
  return lines;
}

function shorten(text: string): string {
  return text.length > MAX_WIDTH ? `${text.slice(0, MAX_WIDTH)}...` : text;
}

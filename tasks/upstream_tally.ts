/** Counts the steps that each of several targets matched in the same files. */
import { basename } from "node:path";
import type { CaseResult, StepResult } from "../harness/result.ts";

export interface TargetRun {
  readonly label: string;
  readonly cases: readonly CaseResult[];
}

/** The steps of a file that were not skipped, by variant and line. */
function stepsOf({ cases }: TargetRun, file: string): Map<string, StepResult> {
  return new Map(
    cases.filter(({ path }) => basename(path) === basename(file)).flatMap(({ variant, steps }) =>
      steps.filter(({ status }) => status !== "skip")
        .map((step) => [`${variant}:${step.line}`, step] as const)
    ),
  );
}

function score(steps: ReadonlyMap<string, StepResult>): string {
  const matched = [...steps.values()].filter(({ status }) => status === "pass");
  return `${matched.length} of ${steps.size}`;
}

/** The lines of the steps that the first target does not match, though another one does. */
export function linesBehind([first, ...others]: readonly TargetRun[], file: string): number[] {
  const own = stepsOf(first, file);
  const lines = others.flatMap((other) => [...stepsOf(other, file)])
    .filter(([key, { status }]) => status === "pass" && own.get(key)?.status !== "pass")
    .map(([, { line }]) => line);
  return [...new Set(lines)].sort((a, b) => a - b);
}

/** A Markdown table with a row for each file and a column for each target. */
export function renderTally(runs: readonly TargetRun[], files: readonly string[]): string {
  const head = ["file", ...runs.map(({ label }) => label)];
  const body = files.map((file) => [file, ...runs.map((run) => score(stepsOf(run, file)))]);
  const widths = head.map((_, at) => Math.max(...[head, ...body].map((row) => row[at].length)));
  return [head, widths.map((width) => "-".repeat(width)), ...body]
    .map((row) => `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |`).join("\n");
}

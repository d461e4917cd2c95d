/** Cases and steps that only one result has, where passing over them could hide a regression. */
import type { CaseResult, StepResult } from "../result.ts";
import { failsAsWhole, isFailure } from "../verdict.ts";
import type { Change } from "./result.ts";

/** What the first target ran, and the second result does not have. */
export function vanished(place: CaseResult, steps: readonly StepResult[]): Change[] {
  const ran = steps.filter(({ status }) => status !== "skip");
  if (ran.length === 0) return [];
  const what = steps.length === place.steps.length ? "this case" : counted(ran);
  const reason = `the second result lacks ${what}`;
  return [{ ...changeOf(place, ran), kind: "lost", before: ran[0].status, after: "skip", reason }];
}

/** What the second target fails, and the first result does not have. */
export function newFailures(place: CaseResult, steps: readonly StepResult[]): Change[] {
  const failed = steps.filter(({ status }) => isFailure(status));
  if (failed.length === 0 && !failsAsWhole(place)) return [];
  const what = failed.length > 0 ? counted(failed) : `a case (${place.reason})`;
  return [{
    ...changeOf(place, failed),
    kind: "gained",
    before: "skip",
    after: (failed[0] ?? place).status,
    diff: failed[0]?.diff ?? [],
    reason: `the second target fails ${what} that the first result lacks`,
  }];
}

function counted({ length }: readonly StepResult[]): string {
  return length === 1 ? "1 step" : `${length} steps`;
}

function changeOf(
  { path, variant, line }: CaseResult,
  steps: readonly StepResult[],
): Omit<Change, "kind" | "before" | "after"> {
  return {
    path,
    variant,
    line: steps[0]?.line ?? line ?? null,
    command: steps[0]?.command ?? null,
    requirements: [...new Set(steps.flatMap(({ requirements }) => requirements))],
    diff: [],
  };
}

import type { CaseResult, RunResult } from "../result.ts";
import { caseName, isWithin } from "../verdict.ts";

/** The cases that take part in a comparison, by name. */
export function comparableCases(
  { cases, interrupted }: RunResult,
  only: readonly string[],
): Map<string, CaseResult> {
  const isWanted = ({ steps }: CaseResult): boolean =>
    only.length === 0 ||
    steps.some((step) => step.requirements.some((id) => only.some((name) => isWithin(id, name))));
  return new Map(
    cases.filter((one) => isWanted(one) && !(interrupted && one.reason === "interrupted"))
      .map((one) => [caseName(one), one]),
  );
}

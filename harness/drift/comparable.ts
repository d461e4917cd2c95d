import type { CaseResult, RunResult } from "../result.ts";
import { caseName, isWithin } from "../verdict.ts";

/**
 * For each result, the cases that take part in a comparison, by name. A case that one side could
 * not read names no requirement there, so it is enough that the other side's is within `only`.
 */
export function comparableCases(
  results: readonly RunResult[],
  only: readonly string[],
): Map<string, CaseResult>[] {
  const isWanted = ({ steps }: CaseResult): boolean =>
    only.length === 0 ||
    steps.some((step) => step.requirements.some((id) => only.some((name) => isWithin(id, name))));
  const wanted = new Set(results.flatMap(({ cases }) => cases.filter(isWanted).map(caseName)));
  return results.map(({ cases, interrupted }) =>
    new Map(
      cases.filter((one) => !(interrupted && one.reason === "interrupted"))
        .map((one) => [caseName(one), one] as const).filter(([name]) => wanted.has(name)),
    )
  );
}

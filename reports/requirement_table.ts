import type { ChangeKind } from "../harness/drift/result.ts";
import { LEVELS, type Requirement, type Verdict } from "../harness/result.ts";
import { type Report, resultsOf } from "./headline.ts";

export interface RequirementRow extends Requirement {
  /** One for each target. */
  readonly verdicts: readonly Verdict[];
  readonly change?: ChangeKind;
}

/**
 * Every requirement that one of the report's results knows, in their order. If all lie in one area,
 * as those of a server do, its groups serve as the areas.
 */
export function requirementRows(report: Report): RequirementRow[] {
  const results = resultsOf(report);
  const all = new Map(
    results.flatMap(({ requirements }) => requirements).map((one) => [one.id, one]),
  );
  const verdicts = results.map(({ summary }) => new Map(Object.entries(summary.requirements)));
  const changes = new Map(
    report.kind === "drift" ? Object.entries(report.summary.requirements) : [],
  );
  const isOneArea = new Set([...all.values()].map(({ area }) => area)).size === 1;
  return [...all.values()].map((requirement) => ({
    ...requirement,
    ...isOneArea && { area: /^[^.]+\.[^.]+(?=\.)/.exec(requirement.id)?.[0] ?? requirement.area },
    verdicts: verdicts.map((byId) => byId.get(requirement.id) ?? "untested"),
    change: changes.get(requirement.id),
  }));
}

/** The rows that a reader came for, strictest first: in a drift the changed, else the failed. */
export function urgentRows(report: Report, rows: readonly RequirementRow[]): RequirementRow[] {
  return rows
    .filter(({ change, verdicts }) => report.kind === "drift" ? change : verdicts.includes("fail"))
    .sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
}

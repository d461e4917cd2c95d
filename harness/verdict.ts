import {
  type CaseResult,
  type Level,
  LEVELS,
  type LevelSummary,
  type RunResult,
  type Status,
  type StepResult,
  type Summary,
  type Verdict,
} from "./result.ts";

type Judged = Pick<RunResult, "cases" | "requirements" | "selection" | "interrupted">;

export function isFailure(status: Status): boolean {
  return status === "fail" || status === "timeout" || status === "error";
}

/** The status of a case that ran to its end. */
export function statusOfSteps(steps: readonly StepResult[]): Status {
  const present = new Set(steps.map((step) => step.status));
  const worstFirst = ["timeout", "fail", "error", "known", "pass"] as const;
  return worstFirst.find((status) => present.has(status)) ?? "skip";
}

/** Whether `id` is the requirement `name`, or lies in the area or group `name`. */
export function isWithin(id: string, name: string): boolean {
  return id === name || id.startsWith(`${name}.`);
}

/** Derives the verdicts. Call it again after merging results or changing a status. */
export function summarize(result: Judged): Summary {
  const verdicts = requirementVerdicts(result);
  const level = (wanted: Level): LevelSummary =>
    summarizeLevel(
      result.requirements.filter(({ level }) => level === wanted)
        .map(({ id }) => verdicts.get(id) ?? "untested"),
    );
  return {
    verdict: runVerdict(result),
    partial: result.selection.narrowed || (result.selection.shard?.count ?? 1) > 1 ||
      result.interrupted,
    cases: countStatuses(result.cases),
    steps: countStatuses(result.cases.flatMap(({ steps }) => steps)),
    levels: { must: level("must"), should: level("should"), may: level("may") },
    requirements: Object.fromEntries(verdicts),
  };
}

function countStatuses(items: readonly { readonly status: Status }[]): Record<Status, number> {
  const counts = { pass: 0, fail: 0, skip: 0, known: 0, timeout: 0, error: 0 };
  for (const { status } of items) counts[status]++;
  return counts;
}

function summarizeLevel(verdicts: readonly Verdict[]): LevelSummary {
  const counts = { pass: 0, fail: 0, known: 0, untested: 0 };
  for (const verdict of verdicts) counts[verdict]++;
  if (counts.fail > 0) return { verdict: "fail", ...counts };
  if (counts.untested === verdicts.length) return { verdict: "untested", ...counts };
  return { verdict: counts.pass === verdicts.length ? "pass" : "incomplete", ...counts };
}

const WEIGHT: Readonly<Record<Verdict, number>> = { untested: 0, pass: 1, known: 2, fail: 3 };

function requirementVerdicts({ cases, requirements }: Judged): Map<string, Verdict> {
  const verdicts = new Map<string, Verdict>(requirements.map(({ id }) => [id, "untested"]));
  for (const testCase of cases) {
    for (const step of testCase.steps) {
      const verdict = evidenceOf(step, testCase);
      for (const id of step.requirements) {
        const before = verdicts.get(id);
        if (before !== undefined && WEIGHT[verdict] > WEIGHT[before]) verdicts.set(id, verdict);
      }
    }
  }
  return verdicts;
}

/** A case with a `reason` stopped early, so its passing steps may have been mere preparation. */
function evidenceOf(step: StepResult, testCase: CaseResult): Verdict {
  if (isFailure(step.status)) return "fail";
  if (step.status === "known") return "known";
  return step.status === "pass" && testCase.reason === undefined ? "pass" : "untested";
}

function runVerdict({ cases, requirements, selection, interrupted }: Judged): Summary["verdict"] {
  const levels = new Map(requirements.map(({ id, level }) => [id, LEVELS.indexOf(level)]));
  const isSelected = (id: string): boolean =>
    selection.only.length === 0 || selection.only.some((name) => isWithin(id, name));
  const isBinding = (id: string): boolean =>
    isSelected(id) && (levels.get(id) ?? 0) <= LEVELS.indexOf(selection.level);

  let checked = false;
  for (const testCase of cases) {
    if (testCase.status === "error" && testCase.reason !== undefined) return "fail";
    for (const step of testCase.steps) {
      const evidence = evidenceOf(step, testCase);
      const ids = step.requirements;
      if (evidence === "fail" && (ids.length === 0 || ids.some(isBinding))) return "fail";
      if (evidence !== "untested") checked ||= selection.only.length === 0 || ids.some(isSelected);
    }
  }
  return checked && !interrupted ? "pass" : "untested";
}

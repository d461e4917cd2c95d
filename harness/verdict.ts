import {
  type CaseResult,
  type Level,
  LEVELS,
  type LevelSummary,
  type Requirement,
  type RunResult,
  type Selection,
  type Status,
  type StepResult,
  type Summary,
  type Verdict,
} from "./result.ts";

type Judged = Pick<RunResult, "cases" | "requirements" | "selection" | "interrupted" | "baseline">;

/** The path, and the variant if there is one. No two cases of a run have the same name. */
export function caseName({ path, variant }: Pick<CaseResult, "path" | "variant">): string {
  return variant === null ? path : `${path}#${variant}`;
}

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

/** Whether the case failed in a way that belongs to no step, such as an unclosed `#if`. */
export function failsAsWhole({ status, reason, steps }: CaseResult): boolean {
  if (status === "error" && reason !== undefined) return true;
  return isFailure(status) && !steps.some((step) => isFailure(step.status));
}

/** Tells, for a step's requirements, whether its failure would fail the run. */
export function bindingIn(
  requirements: readonly Requirement[],
  { only, level }: Pick<Selection, "only" | "level">,
): (ids: readonly string[]) => boolean {
  const levels = new Map(requirements.map(({ id, level }) => [id, LEVELS.indexOf(level)]));
  const isBinding = (id: string): boolean =>
    (only.length === 0 || only.some((name) => isWithin(id, name))) &&
    (levels.get(id) ?? 0) <= LEVELS.indexOf(level);
  return (ids) => ids.length === 0 || ids.some(isBinding);
}

/**
 * Tells, for a case and a step of it, whether that step is part of what the run was asked to check.
 * In a narrowed run, a step without requirements only prepares for those that have some.
 */
export function askedIn(
  requirements: readonly Requirement[],
  selection: Pick<Selection, "only" | "level">,
): (testCase: CaseResult) => (step: StepResult) => boolean {
  const isBinding = bindingIn(requirements, selection);
  const isTied = (step: StepResult): boolean => step.requirements.length > 0;
  return ({ steps }) => {
    const untiedAreAsked = selection.only.length === 0 &&
      (selection.level === "may" || !steps.some(isTied));
    return (step) => isTied(step) ? isBinding(step.requirements) : untiedAreAsked;
  };
}

/** The result with a summary that fits the rest of it. */
export function summarized(result: Omit<RunResult, "summary">): RunResult {
  return { ...result, summary: summarize(result) };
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

export function summarizeLevel(verdicts: readonly Verdict[]): LevelSummary {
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

const brokenSetUps = new WeakMap<CaseResult, number>();

/** The line of the first step that is tied to no requirement and went wrong, or else infinity. */
function brokenSetUp(testCase: CaseResult): number {
  if (!brokenSetUps.has(testCase)) {
    const broken = testCase.steps.find(({ requirements, status }) =>
      requirements.length === 0 && status !== "pass" && status !== "skip"
    );
    brokenSetUps.set(testCase, broken?.line ?? Infinity);
  }
  return brokenSetUps.get(testCase)!;
}

/**
 * A case with a `reason` stopped early, so its passing steps may have been mere preparation. After
 * preparation that failed, a pass shows nothing either: any command is refused without a repository.
 */
export function evidenceOf(step: StepResult, testCase: CaseResult): Verdict {
  if (isFailure(step.status)) return "fail";
  if (step.status === "known") return "known";
  if (step.status !== "pass" || testCase.reason !== undefined) return "untested";
  return step.requirements.length > 0 && step.line > brokenSetUp(testCase) ? "untested" : "pass";
}

function runVerdict(result: Judged): Summary["verdict"] {
  const { cases, requirements, selection, interrupted, baseline } = result;
  if (baseline?.stale.length) return "fail";
  const isBinding = bindingIn(requirements, selection);
  const askedOf = askedIn(requirements, selection);

  let checked = false;
  for (const testCase of cases) {
    if (failsAsWhole(testCase)) return "fail";
    const isAsked = askedOf(testCase);
    for (const step of testCase.steps) {
      const evidence = evidenceOf(step, testCase);
      if (evidence === "fail" && isBinding(step.requirements)) return "fail";
      if (evidence !== "untested") checked ||= isAsked(step);
    }
  }
  return checked && !interrupted ? "pass" : "untested";
}

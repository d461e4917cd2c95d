/** Turns the failures that a baseline accepts into `known`, and finds the lines it no longer needs. */
import { join } from "node:path";
import type { Acceptance, BaselineLine, CaseResult, RunResult, StepResult } from "../result.ts";
import { spellKey, type StepKey, stepKeys } from "../step_keys.ts";
import {
  caseName,
  evidenceOf,
  failsAsWhole,
  isFailure,
  isWithin,
  statusOfSteps,
  summarized,
} from "../verdict.ts";
import type { Baseline, BaselineEntry } from "./file.ts";

/** The result as judged with this baseline, in place of any that it was judged with before. */
export function applyBaseline(result: RunResult, baseline: Baseline): RunResult {
  const plain = result.cases.map(withoutAcceptance);
  const lines = baseline.entries.flatMap((entry) => assess(entry, plain, result));
  const inState = (wanted: State): BaselineLine[] =>
    lines.filter(([state]) => state === wanted).map(([, line]) => line);
  return summarized({
    ...result,
    baseline: { path: baseline.path, stale: inState("stale"), unmatched: inState("unmatched") },
    cases: plain.map((one) => acceptFailures(one, baseline)),
  });
}

export function acceptFailures(result: CaseResult, { entries }: Baseline): CaseResult {
  if (!isFailure(result.status)) return result;
  const keys = stepKeys(result.steps);
  const steps = result.steps.map((step, at) => {
    const entry = isFailure(step.status) && entryFor(step, keys[at], result, entries);
    return entry ? accept(step, entry) : step;
  });
  if (!failsAsWhole(result)) return { ...result, steps, status: statusOfSteps(steps) };
  const entry = entries.find((entry) => namesCase(entry, result) && entry.steps.length === 0);
  return { ...entry ? accept(result, entry) : result, steps };
}

type Judged = Acceptance & { readonly accepted?: Acceptance };

function accept<T extends Judged>(item: T, entry: BaselineEntry): T {
  const { status, reason } = item;
  const accepted = { status, ...reason !== undefined && { reason } };
  return { ...item, status: "known", reason: entry.reason, accepted };
}

function restore<T extends Judged>(item: T): T {
  if (!item.accepted) return item;
  const { accepted, reason: _, ...rest } = item;
  return { ...rest, ...accepted } as T;
}

function withoutAcceptance(result: CaseResult): CaseResult {
  if (!result.steps.some(({ accepted }) => accepted)) return restore(result);
  const steps = result.steps.map(restore);
  if (result.accepted || failsAsWhole(result)) return { ...restore(result), steps };
  return { ...result, steps, status: statusOfSteps(steps) };
}

function namesCase({ name }: BaselineEntry, result: CaseResult): boolean {
  return name === result.path || name === caseName(result);
}

/** A step that checks several requirements is accepted by requirement only if all of them are. */
function entryFor(
  { requirements }: StepResult,
  key: StepKey,
  result: CaseResult,
  entries: readonly BaselineEntry[],
): BaselineEntry | undefined {
  const lists = ({ steps }: BaselineEntry): boolean =>
    steps.length === 0 || steps.some((step) => spellKey(step) === spellKey(key));
  const byRequirement = requirements
    .map((id) => entries.find((entry) => isWithin(id, entry.name) && lists(entry)));
  return entries.find((entry) => namesCase(entry, result) && lists(entry)) ??
    (byRequirement.every(Boolean) ? byRequirement[0] : undefined);
}

type State = "needed" | "stale" | "unmatched";

/** What the run cannot settle, because it left out or skipped the steps, stays needed. */
function assess(
  entry: BaselineEntry,
  cases: readonly CaseResult[],
  result: RunResult,
): (readonly [State, BaselineLine])[] {
  const { name, line, reason } = entry;
  const named = cases.filter((one) => namesCase(entry, one));
  const covered = (named.length > 0 ? named : cases).flatMap((one) => {
    const covers = ({ requirements }: StepResult): boolean =>
      named.length > 0 || requirements.some((id) => isWithin(id, name));
    if (!one.steps.some(covers)) return [];
    return stepKeys(one.steps).map((key, at) => ({ key, step: one.steps[at], one }))
      .filter(({ step }) => covers(step));
  });
  const isSettled = !result.interrupted && !named.some(failsAsWhole) &&
    (named.length > 0 || ranAllOf(name, result));
  const stateOf = (steps: typeof covered, exists: boolean): State => {
    if (!isSettled) return "needed";
    if (!exists) return "unmatched";
    const evidence = new Set(steps.map(({ step, one }) => evidenceOf(step, one)));
    const passes = evidence.has("pass") && !evidence.has("fail");
    return passes && !/^flaky\b/i.test(reason) ? "stale" : "needed";
  };

  const exists = named.length + covered.length > 0;
  if (entry.steps.length === 0 || !exists) return [[stateOf(covered, exists), { line, name }]];
  return entry.steps.map((listed) => {
    const steps = covered.filter(({ key }) => spellKey(key) === spellKey(listed));
    return [stateOf(steps, steps.length > 0), { line: listed.line, name, command: listed.command }];
  });
}

/** Whether no case that checks the requirement or area can be missing from the run. */
function ranAllOf(name: string, { selection, summary }: RunResult): boolean {
  const { paths, only, shard } = selection;
  if (paths.some((path) => path.endsWith(".t")) || (shard?.count ?? 1) > 1) return false;
  // Cases of the user's own may lie in folders that this run was not given.
  if (name.includes("/") && paths.length > 0) {
    return !summary.partial && paths.some((path) => name.startsWith(join(path, "/")));
  }
  return !summary.partial || only.some((chosen) => isWithin(name, chosen));
}

/** What differs between two runs of one case. */
import { diffArrays } from "diff";
import type { CaseResult, DiffLine, Flakiness, Status, StepResult } from "../result.ts";
import { spellKey, stepKeys } from "../step_keys.ts";
import { failsAsWhole } from "../verdict.ts";
import { alike, type Period } from "./noise.ts";
import type { Change, ChangeKind } from "./result.ts";
import { newFailures, vanished } from "./unpaired.ts";

type Pair<T> = readonly [before: T, after: T];

export interface CaseComparison {
  readonly changes: readonly Change[];
  /** Steps that both ran, as the second did. */
  readonly compared: readonly StepResult[];
  /** Steps that only one version of the transcript has. */
  readonly unpaired: number;
}

/** Past this, finding the shortest diff takes too long, and both outputs are shown whole. */
const MAX_EDITS = 1000;

export function compareCase(cases: Pair<CaseResult>, periods: Pair<Period>): CaseComparison {
  const [a, b] = cases;
  const earlier = new Map(stepKeys(a.steps).map((key, at) => [spellKey(key), a.steps[at]]));
  const pairs = stepKeys(b.steps).flatMap((key, at): Pair<StepResult>[] => {
    const before = earlier.get(spellKey(key));
    return before ? [[before, b.steps[at]]] : [];
  });
  const paired = new Set(pairs.flat());
  const [removed, added] = cases.map(({ steps }) =>
    cases.some(isBroken) ? [] : steps.filter((step) => !paired.has(step))
  );
  const shared = pairs.filter((pair) => pair.every(ran));
  const changes = [
    ...wholeCaseChange(cases),
    ...shared.flatMap((pair) => stepChange(b, pair, periods)),
    ...coverageChange("lost", b, pairs.filter(([x, y]) => ran(x) && !ran(y))),
    ...coverageChange("gained", b, pairs.filter(([x, y]) => !ran(x) && ran(y))),
    // An edited step leaves one without a partner on each side.
    ...removed.filter(ran).length > added.filter(ran).length ? vanished(a, removed) : [],
    ...added.length > 0 ? newFailures(b, added) : [],
  ];
  const unpaired = removed.length + added.length;
  return { changes, compared: shared.map(([, step]) => step), unpaired };
}

function ran({ status }: StepResult): boolean {
  return status !== "skip";
}

function isBroken(result: CaseResult): boolean {
  return failsAsWhole(result) || result.accepted !== undefined;
}

function wholeCaseChange([a, b]: Pair<CaseResult>): Change[] {
  if (isBroken(a) === isBroken(b)) return [];
  const broken = isBroken(b) ? b : a;
  const reason = (broken.accepted ?? broken).reason;
  return [{
    kind: broken === b ? "regression" : b.status === "skip" ? "lost" : "fix",
    path: b.path,
    variant: b.variant,
    line: broken.line ?? null,
    command: null,
    requirements: [],
    before: a.status,
    after: b.status,
    diff: [],
    ...reason !== undefined && { reason },
    ...b.accepted && { tolerated: `known: ${b.reason}` },
  }];
}

function changeAt(
  kind: ChangeKind,
  { path, variant }: CaseResult,
  [a, b]: Pair<StepResult>,
): Change {
  const { line, command, requirements } = b;
  return {
    kind,
    path,
    variant,
    line,
    command,
    requirements,
    before: a.status,
    after: b.status,
    diff: [],
  };
}

/** One change for all the steps of a case that only one target ran. */
function coverageChange(
  kind: "lost" | "gained",
  place: CaseResult,
  pairs: readonly Pair<StepResult>[],
): Change[] {
  if (pairs.length === 0) return [];
  const why = pairs[0][kind === "lost" ? 1 : 0].reason;
  const steps = pairs.length === 1 ? "1 step" : `${pairs.length} steps`;
  const failing = kind === "gained" ? pairs.filter(([, b]) => b.status !== "pass").length : 0;
  return [{
    ...changeAt(kind, place, pairs[0]),
    requirements: [...new Set(pairs.flatMap(([, b]) => b.requirements))],
    reason: `the ${kind === "lost" ? "second" : "first"} target skipped ${steps}` +
      `${why ? ` (${why})` : ""}${failing > 0 ? `, and the second fails ${failing}` : ""}`,
  }];
}

function stepChange(place: CaseResult, pair: Pair<StepResult>, periods: Pair<Period>): Change[] {
  const [a, b] = pair;
  const kind = kindOf(pair, periods);
  if (kind === undefined) return [];
  const reason = kind === "flaky" ? describeFlakiness(pair) : (b.accepted ?? b).reason;
  const tolerated = kind === "flaky"
    ? (a.status !== "pass" || b.status === "pass" || b.status === "known") && "it is flaky"
    : b.status === "known" && `known: ${b.reason}`;
  return [{
    ...changeAt(kind, place, pair),
    diff: diffOf(pair, periods),
    ...reason !== undefined && reason !== (tolerated && b.reason) && { reason },
    ...b.explanation && { explanation: b.explanation },
    ...tolerated && { tolerated },
  }];
}

function kindOf(pair: Pair<StepResult>, periods: Pair<Period>): ChangeKind | undefined {
  const [a, b] = pair;
  if (a.flaky && !b.flaky && b.status !== "pass") return "regression";
  if (a.flaky || b.flaky) return "flaky";
  if (a.status === "pass" && b.status !== "pass") return "regression";
  if (a.status !== "pass" && b.status === "pass") return "fix";
  // How far a step had come when its time was up is chance.
  if (pair.every((step) => plainStatus(step) === "timeout")) return undefined;
  if (plainStatus(a) === "timeout" || plainStatus(b) === "timeout") return "changed";

  const varies = new Set([...a.varies ?? [], ...b.varies ?? []]);
  if (a.actual.length !== b.actual.length) {
    return pair.some(({ actual, varies }) => varies?.includes(actual.length)) ? "flaky" : "changed";
  }
  const differing = [...a.actual.keys()]
    .filter((at) => !alike(a.actual[at], periods[0], b.actual[at], periods[1]));
  if (differing.length === 0) return undefined;
  return differing.every((at) => varies.has(at)) ? "flaky" : "changed";
}

function plainStatus(step: StepResult): Status {
  return (step.accepted ?? step).status;
}

function describeFlakiness([a, b]: Pair<StepResult>): string {
  const passed = (who: string, flaky?: Flakiness): string[] =>
    flaky ? [`the ${who} target passed ${flaky.passes} of ${flaky.runs} runs`] : [];
  return [...passed("first", a.flaky), ...passed("second", b.flaky)].join(", and ") ||
    "this output also varies between runs of one target";
}

function diffOf([a, b]: Pair<StepResult>, [inA, inB]: Pair<Period>): DiffLine[] {
  const lines = (kind: DiffLine["kind"], texts: readonly string[]): DiffLine[] =>
    texts.map((text) => ({ kind, text }));
  const parts = diffArrays([...a.actual], [...b.actual], {
    // Masking every pair of lines that a long diff tries would take minutes.
    ...a.actual.length * b.actual.length <= 10_000 &&
      { comparator: (left: string, right: string) => alike(left, inA, right, inB) },
    maxEditLength: MAX_EDITS,
  });
  return parts?.flatMap(({ added, removed, value }) =>
    lines(added ? "extra" : removed ? "missing" : "context", value)
  ) ?? [...lines("missing", a.actual), ...lines("extra", b.actual)];
}

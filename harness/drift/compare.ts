import { resolve } from "node:path";
import { InputError } from "../errors.ts";
import type { CaseResult, Level, RunResult } from "../result.ts";
import { namesOf } from "../select.ts";
import { didYouMean } from "../suggest.ts";
import { isInside } from "../suite.ts";
import { askedIn, bindingIn } from "../verdict.ts";
import { compareCase } from "./changes.ts";
import { comparableCases } from "./comparable.ts";
import type { Period } from "./noise.ts";
import {
  type Change,
  CHANGE_KINDS,
  type ChangeKind,
  type DriftResult,
  type DriftSummary,
} from "./result.ts";
import { newFailures, vanished } from "./unpaired.ts";

export interface CompareOptions {
  /** Compares only the cases that check these areas, groups or requirements. */
  readonly only?: readonly string[];
  /** Files and folders, named as in the results. A case outside them may be missing from one. */
  readonly paths?: readonly string[];
  /** The most lenient level whose change counts as drift. Default: `may`. */
  readonly level?: Level;
  /** The command that repeats the comparison, for the result. */
  readonly command?: string;
}

/** Lists what the second result does differently from the first. */
export function compare(
  before: RunResult,
  after: RunResult,
  { only = [], paths = [], level = "may", command = "hgconform drift" }: CompareOptions = {},
): DriftResult {
  const requirements = [...before.requirements, ...after.requirements];
  checkNames(only, requirements.map(({ id }) => id));
  const [earlier, later] = comparableCases([before, after], only);
  const periods = [periodOf(before), periodOf(after)] as const;
  const paired = [...later].filter(([name]) => earlier.has(name));
  const comparisons = paired.map(([name, one]) => compareCase([earlier.get(name)!, one], periods));
  const isExpected = ({ path }: CaseResult): boolean =>
    paths.length === 0 || paths.some((given) => isInside(resolve(path), resolve(given)));
  const lacking = (other: Map<string, CaseResult>, cases: Map<string, CaseResult>): CaseResult[] =>
    [...cases].flatMap(([name, one]) => !other.has(name) && isExpected(one) ? [one] : []);
  // Results without a case in common are not of one suite, and the verdict says just that.
  const areRelated = paired.length > 0;
  const found = [
    ...comparisons.flatMap(({ changes }) => changes),
    ...!areRelated || after.interrupted
      ? []
      : lacking(later, earlier).flatMap((one) => vanished(one, one.steps)),
    ...!areRelated || before.interrupted
      ? []
      : lacking(earlier, later).flatMap((one) => newFailures(one, one.steps)),
  ];

  const isBinding = bindingIn(requirements, { only, level });
  const changes = found.map((change) =>
    change.tolerated || isBinding(change.requirements)
      ? change
      : { ...change, tolerated: "outside --only or --level" }
  );
  const compared = comparisons.reduce((sum, { compared }) => sum + compared.length, 0);
  const askedOf = askedIn(requirements, { only, level });
  const checked = paired.some(([, one], at) => comparisons[at].compared.some(askedOf(one)));
  const beside = compared > 0 && !checked ? ["no step within --only and --level was compared"] : [];
  const leftOut = [
    [earlier.size - comparisons.length, "cases that only the first result has"],
    [later.size - comparisons.length, "cases that only the second result has"],
    [comparisons.reduce((sum, { unpaired }) => sum + unpaired, 0), "steps that were edited"],
  ].filter(([number]) => number).map(([number, what]) => `not compared: ${what} (${number})`);
  const versions = before.suite.version === after.suite.version
    ? []
    : [`the results are from suite versions ${before.suite.version} and ${after.suite.version}`];

  return {
    schema: 1,
    kind: "drift",
    command,
    only,
    level,
    warnings: [...versions, ...leftOut, ...beside],
    summary: {
      verdict: verdictOf(changes, before, after, checked),
      partial: before.summary.partial || after.summary.partial || only.length + leftOut.length > 0,
      compared,
      ...tally(changes),
    },
    changes,
    results: [before, after],
  };
}

function checkNames(only: readonly string[], ids: readonly string[]): void {
  const names = namesOf(ids);
  for (const name of only.filter((name) => !names.has(name))) {
    throw new InputError(
      `no result has an area or requirement "${name}"${didYouMean(name, names)}`,
    );
  }
}

function periodOf({ date, seconds }: RunResult): Period {
  const start = Date.parse(date);
  return { start, end: start + seconds * 1000 };
}

function verdictOf(
  changes: readonly Change[],
  before: RunResult,
  after: RunResult,
  checked: boolean,
): DriftSummary["verdict"] {
  const deciding = changes.filter(({ tolerated }) => tolerated === undefined);
  if (deciding.some(({ kind }) => kind !== "flaky")) return "drift";
  if (after.baseline?.stale.length && !before.baseline?.stale.length) return "drift";
  if (deciding.length > 0) return "flaky";
  return checked && !before.interrupted && !after.interrupted ? "same" : "untested";
}

function tally(changes: readonly Change[]): Pick<DriftSummary, "changes" | "requirements"> {
  const counts = {} as Record<ChangeKind, number>;
  const gravest = new Map<string, ChangeKind>();
  for (const kind of CHANGE_KINDS) {
    const ofKind = changes.filter((change) => change.kind === kind);
    counts[kind] = ofKind.length;
    for (const id of ofKind.flatMap(({ requirements }) => requirements)) {
      gravest.getOrInsert(id, kind);
    }
  }
  return { changes: counts, requirements: Object.fromEntries(gravest) };
}

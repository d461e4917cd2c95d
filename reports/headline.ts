/** The verdict and its limits in words, which are the same in every format. */
import { CHANGE_KINDS, type ChangeKind, type DriftResult } from "../harness/drift/result.ts";
import {
  type BaselineLine,
  LEVELS,
  type Matrix,
  type RunResult,
  type Status,
  type TargetInfo,
  type Verdict,
} from "../harness/result.ts";

/** What a report can be made from. */
export type Report = RunResult | DriftResult | Matrix;

export interface Headline {
  readonly word: string;
  /** `known`: it passes, but not in full. */
  readonly tone: Verdict;
  readonly sentence: string;
}

export const VERDICT_WORDS: Readonly<Record<Verdict, string>> = {
  pass: "passed",
  fail: "failed",
  known: "known",
  untested: "not tested",
};

export const CHANGE_WORDS: Readonly<Record<ChangeKind, readonly [one: string, many: string]>> = {
  regression: ["regression", "regressions"],
  lost: ["no longer tested", "no longer tested"],
  changed: ["changed output", "changed outputs"],
  flaky: ["flaky", "flaky"],
  fix: ["fix", "fixes"],
  gained: ["newly tested", "newly tested"],
};

const STATUS_WORDS: Readonly<Record<Status, string>> = {
  pass: "passed",
  fail: "failed",
  timeout: "timed out",
  error: "in error",
  known: "known",
  skip: "skipped",
};

export function count(number: number, one: string, many = `${one}s`): string {
  return `${number} ${number === 1 ? one : many}`;
}

/** Like `3 cases: 2 passed, 1 failed`. */
export function tally(counts: Readonly<Record<Status, number>>, noun: string): string {
  const entries = Object.entries(STATUS_WORDS)
    .map(([status, word]) => [counts[status as Status], word] as const)
    .filter(([number]) => number > 0);
  const total = count(entries.reduce((sum, [number]) => sum + number, 0), noun);
  return entries.length > 0
    ? `${total}: ${entries.map((entry) => entry.join(" ")).join(", ")}`
    : total;
}

export function resultsOf(report: Report): readonly RunResult[] {
  return "results" in report ? report.results : [report];
}

export function targetLabel({ name, version }: TargetInfo): string {
  return version === "unknown" ? name : `${name} ${version}`;
}

export function subjectOf(report: Report): string {
  const labels = resultsOf(report).map(({ target }) =>
    target.name === "none" ? "transcripts" : targetLabel(target)
  );
  return labels.join(report.kind === "drift" ? " → " : ", ");
}

export function titleOf({ kind }: Report): string {
  const titles = {
    run: "Mercurial conformance",
    validate: "Mercurial server validation",
    drift: "Mercurial drift",
    matrix: "Mercurial conformance matrix",
  };
  return titles[kind];
}

/** Requirements by verdict, over all levels. */
export function totalsOf({ summary }: RunResult): Record<Verdict | "all", number> {
  const totals = { pass: 0, fail: 0, known: 0, untested: 0, all: 0 };
  for (const verdict of Object.values(summary.requirements)) {
    totals[verdict]++;
    totals.all++;
  }
  return totals;
}

export function headlineOf(report: Report): Headline {
  if (report.kind === "drift") return driftHeadline(report);
  return report.kind === "matrix" ? matrixHeadline(report) : runHeadline(report);
}

function runHeadline(result: RunResult): Headline {
  const { summary, interrupted } = result;
  const { pass, fail, known, untested, all } = totalsOf(result);
  const byLevel = LEVELS.map((level) => [summary.levels[level].fail, level.toUpperCase()])
    .filter(([number]) => number)
    .map(([number, level]) => number === fail ? level : `${number} ${level}`).join(", ");
  const parts = [
    `${pass} of ${count(all, "requirement")} passed`,
    fail > 0 && `${fail} failed (${byLevel})`,
    known > 0 && `${known} known to fail`,
    untested > 0 && `${untested} not tested`,
  ].filter(Boolean).join(", ");
  const cases = `${tally(summary.cases, "case")}.`;
  const sentence = all === 0
    ? cases
    : `${parts}.${summary.verdict === "fail" && fail === 0 ? ` ${cases}` : ""}`;
  if (interrupted) return { word: "INTERRUPTED", tone: "fail", sentence };
  if (summary.verdict === "untested") return { word: "NOTHING CHECKED", tone: "fail", sentence };
  if (summary.verdict === "fail") return { word: "FAIL", tone: "fail", sentence };
  const { steps } = summary;
  const excused = steps.fail + steps.timeout + steps.error + steps.known + summary.cases.known;
  const unchecked = all > 0 ? untested : summary.cases.skip;
  const isFull = excused + unchecked === 0 && !summary.partial;
  return { word: "PASS", tone: isFull ? "pass" : "known", sentence };
}

/** Like `2 regressions, 1 fix`; empty if nothing changed. */
export function changeTally({ summary }: DriftResult): string {
  return CHANGE_KINDS.filter((kind) => summary.changes[kind] > 0)
    .map((kind) => count(summary.changes[kind], ...CHANGE_WORDS[kind])).join(", ");
}

function driftHeadline(drift: DriftResult): Headline {
  const { verdict, compared, partial, requirements } = drift.summary;
  const affected = Object.keys(requirements).length;
  const tolerated = drift.changes.filter((change) => change.tolerated).length;
  const sentence = `${count(compared, "step")} compared: ${changeTally(drift) || "no difference"}` +
    (affected > 0 ? `, in ${count(affected, "requirement")}` : "") +
    (tolerated > 0 ? `; ${tolerated} not counted as drift.` : ".");
  if (verdict === "same") {
    return { word: "NO DRIFT", tone: partial || tolerated > 0 ? "known" : "pass", sentence };
  }
  const untested = drift.results.some(({ interrupted }) => interrupted)
    ? "INTERRUPTED"
    : "NOTHING COMPARED";
  return {
    word: verdict === "untested" ? untested : verdict.toUpperCase(),
    tone: "fail",
    sentence,
  };
}

function matrixHeadline({ results }: Matrix): Headline {
  const tones = results.map((result) => runHeadline(result).tone);
  const failing = tones.filter((tone) => tone === "fail").length;
  const ids = new Set(results.flatMap(({ requirements }) => requirements.map(({ id }) => id)));
  const differing = [...ids].filter((id) =>
    new Set(results.map(({ summary }) => summary.requirements[id] ?? "untested")).size > 1
  );
  return {
    word: failing > 0 ? `${failing} OF ${results.length} FAILING` : "ALL PASS",
    tone: tones.find((tone) => tone === "fail") ?? tones.find((tone) => tone === "known") ?? "pass",
    sentence: `The targets differ in ${differing.length} of ${count(ids.size, "requirement")}.`,
  };
}

/** What the verdict does not cover, in a few words each. */
export function scopeOf(report: Report): string[] {
  const scopes = resultsOf(report).flatMap((
    { selection: { narrowed, shard, level }, interrupted },
  ) => [
    narrowed && "part of the suite",
    shard && `shard ${shard.index}/${shard.count}`,
    interrupted && report.kind === "matrix" && "interrupted",
    level !== "may" && report.kind !== "drift" && `level ${level}`,
  ]);
  if (report.kind === "drift") {
    if (report.summary.partial) scopes.unshift("part of the suite");
    if (report.level !== "may") scopes.push(`level ${report.level}`);
  }
  return [...new Set(scopes.filter((scope) => typeof scope === "string"))];
}

/** The sentence that says so, if only part of the suite was run. */
export function partialNote(report: Report): string | undefined {
  const results = resultsOf(report);
  const isPartial = report.kind === "drift"
    ? report.summary.partial
    : results.some(({ summary }) => summary.partial);
  if (!isPartial) return undefined;
  const causes = results.flatMap(({ selection: { only, narrowed, shard }, interrupted }) => [
    only.length > 0 ? `only ${only.join(", ")}` : narrowed && "chosen files",
    shard && `shard ${shard.index}/${shard.count}`,
    interrupted && "interrupted",
  ]);
  if (report.kind === "drift" && report.only.length > 0) {
    causes.push(`only ${report.only.join(", ")}`);
  }
  const list = [...new Set(causes.filter(Boolean))].join("; ");
  return `Partial run: this covers part of the suite${list ? ` (${list})` : ""}.`;
}

export function describeLine({ name, command }: BaselineLine): string {
  return command === undefined ? name : `${name}, $ ${command}`;
}

/** The run's own warnings, and the baseline's lines that name nothing. */
export function warningsOf(report: Report): string[] {
  const warnings = resultsOf(report).flatMap(({ warnings, baseline }) => [
    ...warnings,
    ...baseline?.unmatched.map((line) =>
      `${baseline.path}:${line.line}: nothing in this run matches ${describeLine(line)}`
    ) ?? [],
  ]);
  return [...new Set([...report.kind === "drift" ? report.warnings : [], ...warnings])];
}

/** All that a reader should know before believing the verdict. */
export function notesOf(report: Report): string[] {
  const levels = report.kind === "drift"
    ? [report.level]
    : resultsOf(report).map(({ selection }) => selection.level);
  const partial = partialNote(report);
  return [
    ...partial ? [partial] : [],
    ...[...new Set(levels)].filter((level) => level !== "may")
      .map((level) => `Requirements below ${level.toUpperCase()} do not decide the verdict.`),
    ...warningsOf(report),
  ];
}

/** Like `2026-03-01 14:05 UTC`. */
export function dateOf(report: Report): string {
  const latest = Math.max(...resultsOf(report).map(({ date }) => Date.parse(date)));
  return `${new Date(latest).toISOString().slice(0, 16).replace("T", " ")} UTC`;
}

export function suiteOf(report: Report): string {
  const versions = new Set(resultsOf(report).map(({ suite }) => suite.version));
  return `hgconform ${[...versions].join(" and ")}`;
}

/** The commands that repeat what the report shows. */
export function commandsOf(report: Report): string[] {
  return report.kind === "matrix" ? report.results.map(({ command }) => command) : [report.command];
}

import { type CaseResult, LEVELS, type RunResult, type Status } from "../harness/result.ts";
import { caseName, isFailure } from "../harness/verdict.ts";
import { placeOf, staleFindings, stepFindings } from "./finding.ts";
import { findingBody, findingHeading } from "./finding_text.ts";
import { count, headlineOf, scopeOf, tally, targetLabel, warningsOf } from "./headline.ts";
import type { Colour, Paint } from "./paint.ts";
import { visible } from "./visible.ts";

const COLOURS: Readonly<Record<Status, Colour>> = {
  pass: "green",
  fail: "red",
  timeout: "red",
  error: "red",
  known: "yellow",
  skip: "yellow",
};

const MAX_LISTED = 40;

/** A line with the case's status, then its warnings and each step that went wrong. */
export function renderCase(result: CaseResult, paint: Paint): string {
  const { path, status, reason, flaky } = result;
  const place = (line: number | null = null): string => visible(placeOf({ path, line }));
  const updated = wasUpdated(result);
  const label = paint(
    updated ? "yellow" : COLOURS[status],
    (updated ? "updated" : status).padEnd(7),
  );
  const notes = new Set([
    status === "skip" && reason,
    ...baselineNotes(result),
    flaky && `flaky: passed ${flaky.passes} of ${flaky.runs} runs`,
  ].filter(Boolean));
  const note = notes.size > 0 ? ` (${[...notes].join("; ")})` : "";
  const lines = [`${label} ${visible(caseName(result) + note)}`];
  for (const { line, message } of result.warnings) {
    lines.push(`${place(line)}: ${paint("yellow", "warning")}: ${visible(message)}`);
  }
  if (status !== "skip" && reason && !result.accepted) {
    const kind = status === "error" ? paint("red", "error") : "skipped from here";
    lines.push(`${place(result.line)}: ${kind}: ${visible(reason)}`);
  }
  const steps = result.steps.filter(({ accepted }) => !accepted);
  for (const finding of stepFindings({ ...result, steps }, () => true)) {
    const excerpt = finding.excerpt.filter(({ kind }) => !finding.excused || kind === "command");
    lines.push(findingHeading(finding, paint), ...findingBody({ ...finding, excerpt }, paint));
  }
  if (result.sandbox) lines.push(`  kept: ${visible(result.sandbox)}`);
  return `${lines.join("\n")}\n`;
}

/** Beside a case that still fails, the baseline's reasons would read as the cause of that. */
function baselineNotes(result: CaseResult): (string | undefined)[] {
  const accepted = [result, ...result.steps].filter(({ accepted }) => accepted);
  if (!isFailure(result.status)) return accepted.map(({ reason }) => reason);
  return accepted.length > 0 ? [`besides ${count(accepted.length, "known failure")}`] : [];
}

/** Whether the case failed only in steps whose expected output has now been rewritten. */
function wasUpdated({ status, steps }: CaseResult): boolean {
  return status === "fail" && steps.some(({ updated }) => updated) &&
    steps.every((step) => !isFailure(step.status) || step.updated);
}

/** Whether the run failed, but only in steps whose expected output has now been rewritten. */
export function isFullyUpdated({ cases, interrupted, baseline }: RunResult): boolean {
  const failed = cases.filter(({ status }) => isFailure(status));
  return !interrupted && !baseline?.stale.length && failed.length > 0 && failed.every(wasUpdated);
}

export function warningLines(warnings: readonly string[], paint: Paint): string[] {
  return warnings.map((warning) => `${paint("yellow", "warning")}: ${visible(warning)}`);
}

/** The broken requirements, the counts, and the verdict. */
export function renderSummary(result: RunResult, paint: Paint): string {
  const { summary, target } = result;
  const recorded = isFullyUpdated(result);
  const { word, tone } = headlineOf(result);
  const verdict = recorded
    ? paint("yellow", "UPDATED")
    : paint(tone === "fail" ? "red" : "green", word);
  const facts = [
    ...target.name === "none" ? [] : [visible(`target ${targetLabel(target)}`)],
    ...scopeOf(result),
    ...result.repeat ? [`${result.repeat} times`] : [],
    `${result.seconds.toFixed(1)} s`,
  ];
  return [
    "",
    ...warningLines(warningsOf(result), paint),
    ...result.kind === "validate" ? skipLines(result, paint) : [],
    ...staleFindings(result).map((finding) => findingHeading(finding, paint)),
    ...recorded ? [] : requirementLines(result, paint),
    `${tally(summary.cases, "case")}; ${tally(summary.steps, "step")}`,
    `${verdict} (${facts.join(", ")})`,
    "",
  ].join("\n");
}

/** A server's checks are skipped one by one, inside cases that pass. */
function skipLines({ cases }: RunResult, paint: Paint): string[] {
  const skipped = cases.flatMap(({ steps }) => steps).filter(({ status }) => status === "skip");
  return [...Map.groupBy(skipped, ({ reason }) => reason ?? "")].map(([reason, steps]) =>
    `${paint("yellow", "skipped")} ${count(steps.length, "step")}: ${visible(reason)}`
  );
}

function requirementLines({ requirements, summary }: RunResult, paint: Paint): string[] {
  if (requirements.length === 0) return [];
  const broken = requirements.filter(({ id }) => summary.requirements[id] === "fail");
  return [
    ...broken.slice(0, MAX_LISTED).map(({ id, level, text }) =>
      `${paint("red", "broken")} ${level.toUpperCase()} ${visible(`${id}: ${text}`)}`
    ),
    ...broken.length > MAX_LISTED ? [`(and ${broken.length - MAX_LISTED} more)`] : [],
    ...LEVELS.map((level) => {
      const { verdict, pass, fail, known, untested } = summary.levels[level];
      return `${level.toUpperCase().padEnd(6)} ${verdict.padEnd(10)} ${pass} passed, ` +
        `${fail} failed, ${known > 0 ? `${known} known, ` : ""}${untested} not tested`;
    }),
  ];
}

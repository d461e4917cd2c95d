import {
  type CaseResult,
  type DiffLine,
  LEVELS,
  type RunResult,
  type Status,
  type StepResult,
} from "../harness/result.ts";
import { isFailure } from "../harness/verdict.ts";
import { visible } from "./visible.ts";

const COLOURS = { red: 31, green: 32, yellow: 33, bold: 1, dim: 2 } as const;

export type Paint = (colour: keyof typeof COLOURS, text: string) => string;
export const plain: Paint = (_, text) => text;
export const ansi: Paint = (colour, text) => `\x1b[${COLOURS[colour]}m${text}\x1b[0m`;

const STATUSES: Readonly<Record<Status, { colour: keyof typeof COLOURS; counted: string }>> = {
  pass: { colour: "green", counted: "passed" },
  fail: { colour: "red", counted: "failed" },
  timeout: { colour: "red", counted: "timed out" },
  error: { colour: "red", counted: "in error" },
  known: { colour: "yellow", counted: "known" },
  skip: { colour: "yellow", counted: "skipped" },
};

/** The JSON result has whatever these leave out. */
const CONTEXT_LINES = 3;
const MAX_LINES = 200;
const MAX_WIDTH = 2000;
const MAX_LISTED = 40;

/** A whole run, as the terminal shows it without colour. */
export function renderText(result: RunResult): string {
  return result.cases.map((one) => renderCase(one, plain)).join("") + renderSummary(result, plain);
}

/** A line with the case's status, then its warnings and each step that went wrong. */
export function renderCase(result: CaseResult, paint: Paint): string {
  const { path, variant, status, reason, steps } = result;
  const place = (line?: number | null): string => visible(line ? `${path}:${line}` : path);
  const updated = wasUpdated(result);
  const label = paint(
    updated ? "yellow" : STATUSES[status].colour,
    (updated ? "updated" : status).padEnd(7),
  );
  const note = status === "skip" && reason ? ` (${visible(reason)})` : "";
  const lines = [`${label} ${visible(variant === null ? path : `${path}#${variant}`)}${note}`];
  for (const { line, message } of result.warnings) {
    lines.push(`${place(line)}: ${paint("yellow", "warning")}: ${visible(message)}`);
  }
  if (status !== "skip" && reason) {
    const kind = status === "error" ? paint("red", "error") : "skipped from here";
    lines.push(`${place(result.line)}: ${kind}: ${visible(reason)}`);
  }
  const shown = steps.filter((step) => isFailure(step.status) || step.status === "known");
  for (let index = 0; index < shown.length; index++) {
    const step = shown[index];
    let last = index;
    while (isUnrun(step) && isUnrun(shown[last + 1]) && shown[last + 1].reason === step.reason) {
      last++;
    }
    lines.push(`${paint("bold", place(step.line))}: ${headline(step, paint)}`);
    if (last > index) lines.push(`  (and ${count(last - index, "more step")})`);
    else lines.push(...stepBody(step, paint));
    index = last;
  }
  if (result.sandbox) lines.push(`  kept: ${visible(result.sandbox)}`);
  return `${lines.join("\n")}\n`;
}

/** Whether the case failed only in steps whose expected output has now been rewritten. */
export function wasUpdated({ status, steps }: CaseResult): boolean {
  return status === "fail" && steps.every((step) => !isFailure(step.status) || step.updated);
}

function isUnrun(step: StepResult | undefined): boolean {
  return step?.status === "error" && step.exitCode === null && step.actual.length === 0;
}

function headline({ status, reason, requirements, updated }: StepResult, paint: Paint): string {
  const word = updated ? paint("yellow", "updated") : paint(STATUSES[status].colour, status);
  const ids = requirements.length > 0 ? ` [${requirements.join(", ")}]` : "";
  return `${word}${reason ? `: ${visible(reason)}` : ""}${ids}`;
}

function stepBody(step: StepResult, paint: Paint): string[] {
  const [first, more] = step.language === "python" ? [">>>", "..."] : ["$", ">"];
  const command = step.command.split("\n")
    .map((text, index) => `  ${index === 0 ? first : more} ${shorten(text)}`);
  if (step.status === "known") return command;
  const draw = ({ kind, text }: DiffLine): string => {
    if (kind === "context") return `  ${shorten(text)}`;
    return kind === "missing"
      ? paint("red", `- ${shorten(text)}`)
      : paint("green", `+ ${shorten(text)}`);
  };
  const lines = step.diff
    ? aroundChanges(step.diff)
    : step.actual.map((text): DiffLine => ({ kind: "context", text }));
  const body = lines.slice(0, MAX_LINES).map((line) => line ? draw(line) : paint("dim", "  ..."));
  if (lines.length > MAX_LINES) {
    body.push(`  (and ${count(lines.length - MAX_LINES, "more line")})`);
  }
  const explanation = Object.entries(step.explanation ?? {}).flatMap(([label, text]) =>
    String(text).split("\n").map((line, at) =>
      `  ${(at ? "" : `${label}:`).padEnd(11)}${shorten(line)}`
    )
  );
  return [...command, ...body, ...explanation];
}

/** Each run of context that is far from a change becomes one null. */
function aroundChanges(diff: readonly DiffLine[]): (DiffLine | null)[] {
  const lines: (DiffLine | null)[] = [];
  diff.forEach((line, index) => {
    const near = diff.slice(Math.max(index - CONTEXT_LINES, 0), index + CONTEXT_LINES + 1);
    if (near.some(({ kind }) => kind !== "context")) lines.push(line);
    else if (lines.at(-1) !== null) lines.push(null);
  });
  return lines;
}

function shorten(text: string): string {
  return visible(text.length > MAX_WIDTH ? `${text.slice(0, MAX_WIDTH)}...` : text);
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

function tally(counts: Readonly<Record<Status, number>>, noun: string): string {
  const entries = Object.entries(STATUSES)
    .map(([status, { counted }]) => [counts[status as Status], counted] as const)
    .filter(([number]) => number > 0);
  const total = count(entries.reduce((sum, [number]) => sum + number, 0), noun);
  return entries.length > 0
    ? `${total}: ${entries.map((entry) => entry.join(" ")).join(", ")}`
    : total;
}

/** The broken requirements, the counts, and the verdict. */
export function renderSummary(result: RunResult, paint: Paint): string {
  const { summary, target, requirements } = result;
  const lines = [""];
  for (const warning of result.warnings) {
    lines.push(`${paint("yellow", "warning")}: ${visible(warning)}`);
  }
  const broken = requirements.filter(({ id }) => summary.requirements[id] === "fail");
  const recorded = isFullyUpdated(result);
  for (const { id, level, text } of recorded ? [] : broken.slice(0, MAX_LISTED)) {
    lines.push(`${paint("red", "broken")} ${level.toUpperCase()} ${id}: ${visible(text)}`);
  }
  if (broken.length > MAX_LISTED && !recorded) {
    lines.push(`(and ${broken.length - MAX_LISTED} more)`);
  }
  for (const level of requirements.length > 0 && !recorded ? LEVELS : []) {
    const { verdict, pass, fail, known, untested } = summary.levels[level];
    lines.push(
      `${level.toUpperCase().padEnd(6)} ${verdict.padEnd(10)} ${pass} passed, ${fail} failed, ` +
        `${known > 0 ? `${known} known, ` : ""}${untested} not tested`,
    );
  }
  lines.push(`${tally(summary.cases, "case")}; ${tally(summary.steps, "step")}`);
  const version = target.version === "unknown" ? "" : ` ${target.version}`;
  const facts = [
    ...target.name === "none" ? [] : [visible(`target ${target.name}${version}`)],
    ...scopeOf(result),
    `${result.seconds.toFixed(1)} s`,
  ];
  lines.push(`${verdictOf(result, paint)} (${facts.join(", ")})`);
  return `${lines.join("\n")}\n`;
}

/** Whether the run failed, but only in steps whose expected output has now been rewritten. */
export function isFullyUpdated({ cases, interrupted }: RunResult): boolean {
  const failed = cases.filter(({ status }) => isFailure(status));
  return !interrupted && failed.length > 0 && failed.every(wasUpdated);
}

function scopeOf({ selection: { narrowed, shard, level } }: RunResult): string[] {
  return [
    ...narrowed ? ["part of the suite"] : [],
    ...shard ? [`shard ${shard.index}/${shard.count}`] : [],
    ...level === "may" ? [] : [`level ${level}`],
  ];
}

function verdictOf(result: RunResult, paint: Paint): string {
  if (result.interrupted) return paint("red", "INTERRUPTED");
  if (isFullyUpdated(result)) return paint("yellow", "UPDATED");
  if (result.summary.verdict === "pass") return paint("green", "PASS");
  return paint("red", result.summary.verdict === "fail" ? "FAIL" : "NOTHING CHECKED");
}

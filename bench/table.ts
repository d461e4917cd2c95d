/** Judges figures against their goals, and prints them as a Markdown table. */
import type { Usage } from "./measure.ts";
import type { Figure, Goal } from "./row.ts";

const HEADINGS = ["work", "ours", "beside", "ratio", "runs", "target", "holds"];

export function holds({ ours, beside, goal, flaw }: Figure): boolean {
  const within = (value: number, limit = Infinity): boolean => value <= limit;
  return flaw === undefined &&
    within(ours.seconds, goal.seconds) && within(ours.megabytes, goal.megabytes) &&
    (beside === undefined ||
      within(ours.seconds / beside.usage.seconds, goal.time) &&
        within(ours.megabytes / beside.usage.megabytes, goal.memory));
}

function digits(value: number): string {
  return value >= 100 ? value.toFixed(0) : String(Number(value.toPrecision(3)));
}

function timeRatio(ratio: number): string {
  return ratio < 1 ? `${digits(1 / ratio)}x faster` : `${digits(ratio)}x the time`;
}

function describeGoal({ time, memory, megabytes, seconds }: Goal): string {
  return [
    time && (time === 1 ? "no slower" : timeRatio(time)),
    memory && `${memory}x the memory`,
    megabytes && `under ${megabytes} MB`,
    seconds && `within ${seconds} s`,
  ].filter(Boolean).join(", ");
}

function cells(figure: Figure, showCpu: boolean): string[] {
  const { work, ours, beside, goal, flaw } = figure;
  const showMemory = goal.memory !== undefined || goal.megabytes !== undefined;
  const describe = ({ seconds, cpuSeconds, megabytes }: Usage): string =>
    `${digits(seconds)} s${showCpu ? ` (CPU ${digits(cpuSeconds)} s)` : ""}` +
    (showMemory ? `, ${megabytes.toFixed(0)} MB` : "");
  const ratios = beside && [
    timeRatio(ours.seconds / beside.usage.seconds),
    ...goal.memory ? [`${digits(ours.megabytes / beside.usage.megabytes)}x the memory`] : [],
  ];
  const target = describeGoal(goal);
  return [
    work,
    describe(ours),
    beside ? `${beside.name}: ${describe(beside.usage)}` : "",
    ratios?.join(", ") ?? "",
    [...new Set([ours.runs, beside?.usage.runs ?? ours.runs])].join(" and "),
    target,
    flaw ? `no: ${flaw}` : target && (holds(figure) ? "yes" : "no"),
  ];
}

function markdownRow(cells: readonly string[]): string {
  return `| ${cells.join(" | ")} |`;
}

export function renderLine(figure: Figure, showCpu: boolean): string {
  return markdownRow(cells(figure, showCpu));
}

export function renderTable(figures: readonly Figure[], showCpu: boolean): string {
  const head = [HEADINGS, HEADINGS.map(() => "---")].map(markdownRow);
  const table = [...head, ...figures.map((figure) => renderLine(figure, showCpu))].join("\n");
  return [table, ...figures.flatMap(({ note }) => note ?? [])].join("\n\n");
}

/** GitHub-flavoured Markdown, short enough for a comment on a pull request. */
import { Buffer } from "node:buffer";
import { type Level, LEVELS, type LevelSummary, type Verdict } from "../harness/result.ts";
import { summarizeLevel } from "../harness/verdict.ts";
import { capped, type Finding } from "./finding.ts";
import { findingBody, findingHeading } from "./finding_text.ts";
import {
  CHANGE_WORDS,
  commandsOf,
  count,
  dateOf,
  headlineOf,
  notesOf,
  partialNote,
  type Report,
  resultsOf,
  subjectOf,
  suiteOf,
  tally,
  targetLabel,
  titleOf,
  VERDICT_WORDS,
} from "./headline.ts";
import { markup } from "./markup.ts";
import { type RequirementRow, requirementRows, urgentRows } from "./requirement_table.ts";
import { testPoints } from "./test_points.ts";
import { visible } from "./visible.ts";

/** A comment on GitHub holds 65,536 characters; job summaries and GitLab's notes hold more. */
const MAX_BYTES = 60_000;
/** What the lists above the findings may take of that. */
const BUDGETS = { notes: 4000, summary: 8000, requirements: 16_000, areas: 8000 } as const;
const MAX_DIFF_LINES = 40;
const MAX_INLINE = 500;

const MARKS: Readonly<Record<Verdict, string>> = {
  pass: "✅",
  fail: "❌",
  known: "⚠️",
  untested: "➖",
};

export function renderMarkdown(report: Report): string {
  const { word, tone, sentence } = headlineOf(report);
  const rows = requirementRows(report);
  const partial = partialNote(report) ? " (partial run)" : "";
  const head = [
    `## ${MARKS[tone]} ${titleOf(report)}: ${word}${partial}`,
    `${code(subjectOf(report))}: ${sentence}`,
    fitting(notesOf(report).map((note) => `> ${prose(note)}`), BUDGETS.notes, "note").join("\n>\n"),
    summaryTable(report),
    urgentTable(report, rows),
  ];
  const foot = [
    areaTable(report, rows),
    `${prose(suiteOf(report))}, ${dateOf(report)}. To reproduce:`,
    fenced("sh", commandsOf(report).slice(0, 10).map((command) => visible(clipped(command)))),
  ];
  const room = MAX_BYTES - Buffer.byteLength([...head, ...foot].join("\n\n"));
  const blocks = [...head, ...fitting(findingBlocks(report), room, "finding"), ...foot];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

/** The first blocks that fit in so many bytes, and a line that counts the rest. */
function fitting(blocks: readonly string[], bytes: number, noun: string): string[] {
  const end = blocks.findIndex((block) => (bytes -= Buffer.byteLength(block) + 3) < 0);
  if (end < 0) return [...blocks];
  const rest = `_${count(blocks.length - end, `more ${noun}`)} left out; the HTML report has all._`;
  return [...blocks.slice(0, end), rest];
}

function clipped(text: string): string {
  return text.length > MAX_INLINE ? `${text.slice(0, MAX_INLINE)}...` : text;
}

/** Also keeps a mention, an issue number or an address from becoming a link. */
function prose(text: string): string {
  return visible(clipped(text)).split(/(\S*(?:[@#]\w|:\/\/|www\.)\S*)/)
    .map((part, at) => at % 2 ? code(part) : part.replace(/[\\`*_[\]<>&|~$!]|^[-+#=]/g, "\\$&"))
    .join("");
}

function longestTicks(text: string): number {
  return (text.match(/`+/g) ?? [""]).reduce((most, run) => Math.max(most, run.length), 0);
}

function code(text: string): string {
  const shown = visible(clipped(text)), longest = longestTicks(shown);
  const [ticks, pad] = ["`".repeat(longest + 1), longest > 0 ? " " : ""];
  return ticks + pad + shown + pad + ticks;
}

function fenced(language: string, lines: readonly string[]): string {
  const fence = "`".repeat(Math.max(3, longestTicks(lines.join("\n")) + 1));
  return [fence + language, ...lines, fence].join("\n");
}

function table(header: readonly string[], rows: readonly string[][], bytes: number): string {
  if (rows.length === 0) return "";
  // A bare | ends a cell even inside code.
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replace(/\\?\|/g, "\\|")).join(" | ")} |`;
  return fitting([header, header.map(() => "---"), ...rows].map(line), bytes, "row")
    .map((text) => text.startsWith("|") ? text : `\n${text}`).join("\n");
}

function score({ verdict, pass, fail, known, untested }: LevelSummary): string {
  const all = pass + fail + known + untested;
  if (all === 0) return "";
  const rest = (["fail", "known", "untested"] as const).map((
    key,
  ) => [{ fail, known, untested }[key], VERDICT_WORDS[key]])
    .filter(([number]) => number).map((pair) => `, ${pair.join(" ")}`).join("");
  return `${MARKS[verdict === "incomplete" ? "known" : verdict]} ${pass}/${all}${rest}`;
}

function summaryTable(report: Report): string {
  const levels = resultsOf(report).some(({ requirements }) => requirements.length > 0)
    ? LEVELS
    : [];
  const rows = resultsOf(report).map((result) => [
    code(targetLabel(result.target)),
    headlineOf(result).word,
    ...levels.map((level) => score(result.summary.levels[level])),
    tally(result.summary.cases, "case"),
  ]);
  const header = ["Target", "Verdict", ...levels.map((level) => level.toUpperCase()), "Cases"];
  return table(header, rows, BUDGETS.summary);
}

function targetColumns(report: Report): string[] {
  return "results" in report ? report.results.map(({ target }) => code(targetLabel(target))) : [];
}

function urgentTable(report: Report, all: readonly RequirementRow[]): string {
  const columns = targetColumns(report), isDrift = report.kind === "drift";
  const rows = urgentRows(report, all).map(({ id, level, text, verdicts, change }) => [
    `${code(id)}<br>${prose(text)}`,
    level.toUpperCase(),
    ...change ? [CHANGE_WORDS[change][0]] : [],
    ...columns.map((_, at) => `${MARKS[verdicts[at]]} ${VERDICT_WORDS[verdicts[at]]}`),
  ]);
  const header = isDrift ? ["Requirement", "Level", "Change"] : ["Broken requirement", "Level"];
  return table([...header, ...columns], rows, BUDGETS.requirements);
}

function areaTable(report: Report, all: readonly RequirementRow[]): string {
  if (all.length === 0) return "";
  const targets = targetColumns(report);
  const cell = (rows: readonly RequirementRow[], at: number, only?: Level): string =>
    score(summarizeLevel(
      rows.filter(({ level }) => level === (only ?? level)).map(({ verdicts }) => verdicts[at]),
    ));
  const rows = [...Map.groupBy(all, ({ area }) => area)].map(([area, members]) => [
    prose(area),
    ...targets.length > 0
      ? targets.map((_, at) => cell(members, at))
      : LEVELS.map((level) => cell(members, 0, level)),
  ]);
  const columns = targets.length > 0 ? targets : LEVELS.map((level) => level.toUpperCase());
  return folded("By area", table(["Area", ...columns], rows, BUDGETS.areas));
}

function folded(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

/** What decides the verdict comes first, so that it is the last to be left out. */
function findingBlocks(report: Report): string[] {
  const reports = report.kind === "matrix" ? report.results : [report];
  const all = reports.flatMap((one) => {
    const prefix = reports.length > 1 ? `${subjectOf(one)}: ` : "";
    return testPoints(one).flatMap(({ findings }) =>
      findings.map((finding) => ({ prefix, finding }))
    );
  });
  return all.sort((a, b) => Number(a.finding.excused) - Number(b.finding.excused))
    .map(({ prefix, finding }) => findingBlock(prefix, finding));
}

function findingBlock(prefix: string, finding: Finding): string {
  const heading = markup`<code>${clipped(prefix + findingHeading(finding))}</code>`.source;
  const body = findingBody({ ...finding, excerpt: capped(finding.excerpt, MAX_DIFF_LINES) });
  return body.length > 0
    ? folded(heading, fenced("diff", body.map(clipped)))
    : `<div>${heading}</div>`;
}

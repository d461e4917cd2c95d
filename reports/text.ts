/** A whole report as the terminal shows it. */
import { CHANGE_KINDS, type DriftResult } from "../harness/drift/result.ts";
import type { Matrix } from "../harness/result.ts";
import { changeFinding, placeOf, staleFindings } from "./finding.ts";
import { findingBody, findingHeading } from "./finding_text.ts";
import {
  CHANGE_WORDS,
  headlineOf,
  type Report,
  scopeOf,
  subjectOf,
  targetLabel,
  warningsOf,
} from "./headline.ts";
import { type Paint, plain } from "./paint.ts";
import { requirementRows, urgentRows } from "./requirement_table.ts";
import { renderCase, renderSummary, warningLines } from "./terminal.ts";
import { visible } from "./visible.ts";

export function renderText(report: Report, paint: Paint = plain): string {
  if (report.kind === "drift") return closed(driftLines(report, paint), report, paint);
  if (report.kind === "matrix") return closed(matrixLines(report, paint), report, paint);
  return report.cases.map((one) => renderCase(one, paint)).join("") + renderSummary(report, paint);
}

function closed(lines: readonly string[], report: Report, paint: Paint): string {
  const { word, tone, sentence } = headlineOf(report);
  const facts = visible(
    [subjectOf(report).replace(" → ", " against "), ...scopeOf(report)].join(", "),
  );
  return [
    ...lines,
    ...warningLines(warningsOf(report), paint),
    sentence,
    `${paint(tone === "fail" ? "red" : "green", word)} (${facts})`,
    "",
  ].join("\n");
}

/** Each change with its diff, and then the requirements that the changes touch. */
function driftLines(drift: DriftResult, paint: Paint): string[] {
  const [before, after] = drift.results.map(({ target }) => visible(targetLabel(target)));
  const findings = CHANGE_KINDS.flatMap((kind) => drift.changes.filter((one) => one.kind === kind))
    .map(changeFinding);
  const rows = urgentRows(drift, requirementRows(drift));
  const byRequirement = CHANGE_KINDS.flatMap((kind) =>
    rows.filter(({ change }) => change === kind).flatMap(({ id, level, text }) => {
      const places = findings.filter(({ requirements }) => requirements.includes(id)).map(placeOf);
      const label = paint(kind === "fix" ? "green" : "red", CHANGE_WORDS[kind][0]);
      return [
        `${label} ${level.toUpperCase()} ${visible(`${id}: ${text}`)}`,
        paint("dim", `  ${visible([...new Set(places)].join(", "))}`),
      ];
    })
  );
  return [
    ...findings.length > 0 ? [paint("red", `- ${before}`), paint("green", `+ ${after}`), ""] : [],
    ...findings.flatMap((one) => [findingHeading(one, paint), ...findingBody(one, paint), ""]),
    ...staleFindings(drift.results[1]).map((one) => findingHeading(one, paint)),
    ...byRequirement,
  ];
}

function matrixLines(matrix: Matrix, paint: Paint): string[] {
  return matrix.results.map((result) =>
    `${paint("bold", visible(targetLabel(result.target)))}${renderSummary(result, paint)}`
  );
}

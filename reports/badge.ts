/** An SVG badge. It is green only for a whole run in which every requirement passed. */
import { makeBadge } from "badge-maker";
import type { RunResult } from "../harness/result.ts";
import {
  changeTally,
  headlineOf,
  partialNote,
  type Report,
  scopeOf,
  totalsOf,
} from "./headline.ts";

const LABELS: Readonly<Record<Report["kind"], string>> = {
  run: "hg conformance",
  validate: "hg server",
  drift: "hg drift",
  matrix: "hg conformance",
};

export function renderBadge(report: Report): string {
  const { word, tone } = headlineOf(report);
  const parts = [
    report.kind === "drift" && word === "DRIFT" && changeTally(report) || word.toLowerCase(),
    ...report.kind === "drift" || report.kind === "matrix" ? [] : scoreOf(report),
    ...partialNote(report) ? ["partial run"] : [],
    ...scopeOf(report).filter((scope) => scope.startsWith("level")),
  ];
  const color = tone === "fail" ? "#c62828" : tone === "pass" ? "#1a7f37" : "#9a6700";
  return `${makeBadge({ label: LABELS[report.kind], message: parts.join(", "), color })}\n`;
}

/** Of requirements, or of cases where there are none. */
function scoreOf(result: RunResult): string[] {
  const { cases } = result.summary;
  const { pass, known, untested, all } = result.requirements.length > 0
    ? totalsOf(result)
    : { ...cases, untested: cases.skip, all: result.cases.length };
  return [
    `${pass}/${all}`,
    ...known > 0 ? [`${known} known`] : [],
    ...untested > 0 && !result.summary.partial ? [`${untested} not tested`] : [],
  ];
}

/** Workflow commands, which GitHub Actions shows as annotations on files and lines. */
import type { Finding } from "./finding.ts";
import { findingsText } from "./finding_text.ts";
import { headlineOf, notesOf, type Report, subjectOf } from "./headline.ts";
import { testPoints } from "./test_points.ts";
import { visible } from "./visible.ts";

/** GitHub shows ten errors for a step; the verdict takes one. */
const MAX_ERRORS = 9;
const MAX_LINES = 30;
const MAX_LENGTH = 4000;

export function renderGithub(report: Report): string {
  const points = testPoints(report).map(({ findings }) =>
    findings.filter(({ excused }) => !excused)
  );
  // The first failure of a case tends to cause the later ones.
  const findings = [
    ...points.flatMap((all) => all.slice(0, 1)),
    ...points.flatMap((all) => all.slice(1)),
  ];
  const { word, tone, sentence } = headlineOf(report);
  const more = findings.length - MAX_ERRORS;
  const summary = [
    sentence,
    ...more > 0 ? [`${more} more findings are in the log.`] : [],
    ...notesOf(report),
  ];
  const title = `hgconform: ${word} (${subjectOf(report)})`;
  return command(tone === "fail" ? "error" : "notice", { title }, summary) +
    findings.slice(0, MAX_ERRORS).map(annotation).join("");
}

function annotation(finding: Finding): string {
  const { path, line, label, requirements } = finding;
  const title = requirements.length > 0 ? `${label}: ${requirements.join(", ")}` : label;
  const properties = { file: path, ...line && { line: String(line) }, title };
  return command("error", properties, findingsText([finding], MAX_LINES));
}

function command(
  name: string,
  properties: Readonly<Record<string, string>>,
  lines: readonly string[],
): string {
  const list = Object.entries(properties)
    .map(([key, value]) => `${key}=${visible(value).replace(/[%:,]/g, encodeURIComponent)}`);
  const message = lines.map(visible).join("\n").slice(0, MAX_LENGTH);
  return `::${name} ${list.join(",")}::${message.replace(/[%\n]/g, encodeURIComponent)}\n`;
}

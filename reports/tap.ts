/** TAP version 13, the newest that every `prove` reads. */
import { findingsText } from "./finding_text.ts";
import { commandsOf, headlineOf, notesOf, type Report, subjectOf, suiteOf } from "./headline.ts";
import { type TestPoint, testPoints } from "./test_points.ts";
import { visible } from "./visible.ts";

const MAX_LINES = 500;

export function renderTap(report: Report): string {
  const points = testPoints(report);
  const { word, sentence } = headlineOf(report);
  return [
    "TAP version 13",
    `1..${points.length}`,
    ...[`${suiteOf(report)}: ${subjectOf(report)}`, ...commandsOf(report)].map(comment),
    ...points.flatMap(testLines),
    ...[...notesOf(report), `${word}: ${sentence}`].map(comment),
    "",
  ].join("\n");
}

function comment(text: string): string {
  return `# ${visible(text)}`;
}

function testLines({ name, outcome, message, findings }: TestPoint, index: number): string[] {
  // A bare # in a name would start a directive, and could turn a failure into a TODO.
  const test = `ok ${index + 1} - ${visible(name).replace(/[\\#]/g, "\\$&")}`;
  if (outcome === "pass") return [test];
  if (outcome === "skip") return [`${test} # SKIP ${visible(message)}`];
  const details = findings.length > 0 ? findingsText(findings, MAX_LINES) : [message];
  const directive = outcome === "excused" ? ` # TODO ${visible(message)}` : "";
  return [`not ${test}${directive}`, ...details.map(comment)];
}

/** JUnit XML, in the form that Jenkins and GitLab both read. */
import { findingsText } from "./finding_text.ts";
import {
  commandsOf,
  headlineOf,
  partialNote,
  type Report,
  resultsOf,
  subjectOf,
  suiteOf,
  titleOf,
} from "./headline.ts";
import { type Markup, markup, NEWLINE } from "./markup.ts";
import { type TestPoint, testPoints } from "./test_points.ts";

const MAX_LINES = 500;

export function renderJunit(report: Report): string {
  const points = testPoints(report);
  const partial = partialNote(report);
  const properties = Object.entries({
    target: subjectOf(report),
    suite: suiteOf(report),
    command: commandsOf(report).join("; "),
    verdict: headlineOf(report).word,
    ...partial && { partial },
  }).map(([name, value]) => markup`<property name="${name}" value="${value}"/>`);
  const timestamp = new Date(resultsOf(report).at(-1)!.date).toISOString().slice(0, 19);
  const suites = [...Map.groupBy(points, ({ group }) => group)].map(([name, members]) =>
    markup`<testsuite name="${name}" ${totals(members)} timestamp="${timestamp}">${NEWLINE}
      <properties>${properties}</properties>${NEWLINE}
      ${members.map(testCase)}
    </testsuite>${NEWLINE}`
  );
  const name = `${titleOf(report)}: ${subjectOf(report)}${partial ? " (partial run)" : ""}`;
  return markup`<?xml version="1.0" encoding="UTF-8"?>${NEWLINE}
    <testsuites name="${name}" ${totals(points)}>${NEWLINE}${suites}</testsuites>${NEWLINE}`.source;
}

const ELEMENTS: Readonly<Record<TestPoint["outcome"], string | null>> = {
  pass: null,
  fail: "failure",
  error: "error",
  excused: "skipped",
  skip: "skipped",
};

function totals(points: readonly TestPoint[]): Markup {
  const [failures, errors, skipped] = ["failure", "error", "skipped"]
    .map((element) => points.filter(({ outcome }) => ELEMENTS[outcome] === element).length);
  const time = points.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
  return markup`tests="${points.length}" failures="${failures}" errors="${errors}" skipped="${skipped}" time="${time}"`;
}

function testCase({ group, name, path, outcome, message, findings, seconds }: TestPoint): Markup {
  const element = ELEMENTS[outcome];
  // GitLab shows the text and not the message, so the text always has it.
  const lines = findings.length > 0 ? findingsText(findings, MAX_LINES) : [message];
  const text = lines.map((line) => [line, NEWLINE]);
  const file = path !== undefined && markup` file="${path}"`;
  const classname = group.replace(/^\.?\//, "").replaceAll("/", ".");
  return markup`<testcase classname="${classname}" name="${name}"${file} time="${
    seconds.toFixed(3)
  }">
    ${element && markup`<${element} message="${message}">${text}</${element}>`}
  </testcase>${NEWLINE}`;
}

/** A report as the flat list of tests that CI systems know. It fails whenever the verdict does. */
import { comparableCases } from "../harness/drift/comparable.ts";
import type { DriftResult } from "../harness/drift/result.ts";
import type { CaseResult, RunResult } from "../harness/result.ts";
import { bindingIn, caseName } from "../harness/verdict.ts";
import { caseFindings, changeFinding, type Finding, staleFindings } from "./finding.ts";
import { findingHeading } from "./finding_text.ts";
import { count, headlineOf, partialNote, type Report, targetLabel, totalsOf } from "./headline.ts";

export interface TestPoint {
  /** The folder of a case; in a matrix, after the target. */
  readonly group: string;
  readonly name: string;
  readonly path?: string;
  /** `excused`: it failed, but as a known deviation or below the level that decides. */
  readonly outcome: "pass" | "fail" | "error" | "excused" | "skip";
  readonly message: string;
  readonly findings: readonly Finding[];
  readonly seconds: number;
}

const OWN_GROUP = "hgconform";

export function testPoints(report: Report): TestPoint[] {
  if (report.kind === "matrix") {
    return report.results.flatMap((result) => {
      const target = targetLabel(result.target);
      return testPoints(result).map((point) => ({
        ...point,
        group: `${target}: ${point.group}`,
        name: `${target}: ${point.name}`,
      }));
    });
  }
  const judged = report.kind === "drift" ? report.results[1] : report;
  const points = report.kind === "drift" ? driftPoints(report) : casePoints(report);
  const { word, tone, sentence } = headlineOf(report);
  const stale = tone === "fail" ? staleFindings(judged) : [];
  if (stale.length > 0) points.push(ownPoint("baseline", "fail", messageOf(stale), stale));
  if (tone === "fail" && !points.some(isFailing)) {
    points.push(ownPoint("verdict", "error", `${word}: ${sentence}`));
  }
  const partial = partialNote(report);
  if (partial) points.push(ownPoint("the rest of the suite", "skip", partial));
  const { untested } = totalsOf(judged);
  if (untested > 0) {
    points.push(
      ownPoint("untested requirements", "skip", `${count(untested, "requirement")} not tested`),
    );
  }
  return points;
}

function isFailing({ outcome }: TestPoint): boolean {
  return outcome === "fail" || outcome === "error";
}

function ownPoint(
  name: string,
  outcome: TestPoint["outcome"],
  message: string,
  findings: readonly Finding[] = [],
): TestPoint {
  return { group: OWN_GROUP, name, outcome, message, findings, seconds: 0 };
}

function messageOf(findings: readonly Finding[]): string {
  const first = findings.find(({ excused }) => !excused) ?? findings[0];
  return findingHeading(first) + (findings.length > 1 ? ` (and ${findings.length - 1} more)` : "");
}

function pointOf(result: CaseResult, findings: readonly Finding[]): TestPoint {
  const { path, status, seconds, reason = "skipped" } = result;
  const group = path.slice(0, Math.max(path.lastIndexOf("/"), 0)) || ".";
  const point = { group, name: caseName(result), path, seconds, findings };
  if (findings.length === 0) {
    return { ...point, outcome: status === "skip" ? "skip" : "pass", message: reason };
  }
  const failure = status === "error" || status === "timeout" ? "error" : "fail";
  const outcome = findings.every(({ excused }) => excused) ? "excused" : failure;
  return { ...point, outcome, message: messageOf(findings) };
}

function casePoints({ cases, requirements, selection }: RunResult): TestPoint[] {
  const isBinding = bindingIn(requirements, selection);
  return cases.map((result) => pointOf(result, caseFindings(result, isBinding)));
}

function driftPoints({ results, changes, only }: DriftResult): TestPoint[] {
  const byCase = Map.groupBy(changes, caseName);
  const [before, after] = comparableCases(results, only);
  return [...new Map([...before, ...after])]
    .filter(([name]) => before.has(name) && after.has(name) || byCase.has(name))
    .map(([name, result]) => pointOf(result, (byCase.get(name) ?? []).map(changeFinding)));
}

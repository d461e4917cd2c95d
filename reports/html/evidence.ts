/** What an opened row shows: the failing steps with their diffs, and the cases that were run. */
import type { CaseResult, RunResult, Verdict } from "../../harness/result.ts";
import { bindingIn, caseName, evidenceOf, isFailure } from "../../harness/verdict.ts";
import { caseFindings, changeFinding, type Finding, placeOf } from "../finding.ts";
import { count, type Report, resultsOf, targetLabel, VERDICT_WORDS } from "../headline.ts";
import { type Content, type Markup, markup, NEWLINE } from "../markup.ts";
import { anchorOf, letterOf, mark } from "./parts.ts";

/** A finding, with what the signs of its diff mean. */
export interface Exhibit {
  readonly finding: Finding;
  readonly owner?: Markup;
  readonly sides: readonly [missing: string, extra: string];
  /** The first failure of the same case, if this is a later one: it may be the cause. */
  readonly first?: Exhibit;
}

/** The steps of one case that check one requirement. */
export interface Check {
  readonly id: string;
  readonly owner?: Markup;
  readonly result: CaseResult;
  readonly verdict: Verdict;
  readonly lines: readonly number[];
  readonly skipReason?: string;
}

/** The rest are one more click away. */
const SHOWN_AT_ONCE = 3;
const MAX_COMMANDS = 100;
const MAX_COMMAND_WIDTH = 200;
const MAX_LINE_NUMBERS = 8;
const SIGNS: Readonly<Record<string, string>> = { missing: "- ", extra: "+ " };

function ownerOf(report: Report, result: RunResult, index: number): Markup | undefined {
  if (!("results" in report)) return undefined;
  return markup`<span class="letter" title="${targetLabel(result.target)}">${
    letterOf(index)
  }</span> `;
}

export function exhibitsOf(report: Report): Exhibit[] {
  if (report.kind === "drift") {
    const [a, b] = report.results.map(({ target }, at) => `${letterOf(at)}: ${target.name}`);
    return report.changes.map((change) => ({ finding: changeFinding(change), sides: [a, b] }));
  }
  return resultsOf(report).flatMap((result, at) => {
    const isBinding = bindingIn(result.requirements, result.selection);
    const owner = ownerOf(report, result, at);
    const sides = ["expected", owner ? result.target.name : "actual"] as const;
    return result.cases.flatMap((one) => {
      const [first, ...later] = caseFindings(one, isBinding).map((finding) => ({
        finding,
        owner,
        sides,
      }));
      return first ? [first, ...later.map((exhibit) => ({ ...exhibit, first }))] : [];
    });
  });
}

export function checksOf(report: Report): Check[] {
  return resultsOf(report).flatMap((run, at) =>
    run.cases.flatMap((result) => {
      const tied = result.steps.flatMap((step) => step.requirements.map((id) => ({ id, step })));
      return [...Map.groupBy(tied, ({ id }) => id)].map(([id, members]) => {
        const evidence = members.map(({ step }) => evidenceOf(step, result));
        const verdict = (["fail", "known", "pass"] as const).find((one) => evidence.includes(one));
        return {
          id,
          owner: ownerOf(report, run, at),
          result,
          verdict: verdict ?? "untested",
          lines: members.map(({ step }) => step.line),
          skipReason: verdict ? undefined : result.reason ?? members[0].step.reason,
        };
      });
    })
  );
}

export function exhibitList(exhibits: readonly Exhibit[]): Content {
  const [first, rest] = [exhibits.slice(0, SHOWN_AT_ONCE), exhibits.slice(SHOWN_AT_ONCE)];
  const causes = new Set(first.flatMap(({ first }) => first ?? [])).difference(new Set(exhibits));
  return [
    first.map(exhibit),
    [...causes].map((cause) =>
      markup`<p class="aside">The same case failed before, which may be the cause:</p>${
        exhibit(cause)
      }`
    ),
    rest.length > 0 &&
    markup`<details class="more"><summary>${count(rest.length, "more step")}</summary>${
      rest.map(exhibit)
    }</details>`,
  ];
}

function exhibit({ finding, owner, sides }: Exhibit): Markup {
  const { label, reason, variant, excused, excerpt, explanation } = finding;
  const tone = label === "fix" ? "pass" : excused ? "known" : "fail";
  const key = excerpt.some(({ kind }) => kind in SIGNS) &&
    markup`<span class="key"><span class="missing">- ${sides[0]}</span> <span class="extra">+ ${
      sides[1]
    }</span></span>`;
  const lines = excerpt.map(({ kind, text }) =>
    markup`<span class="${kind}">${SIGNS[kind] ?? "  "}${text}${NEWLINE}</span>`
  );
  const explained = explanation.map(([term, texts]) =>
    markup`<dt>${term}</dt><dd class="${term !== "likely cause" && "literal"}">${
      texts.map((text, at) => [at > 0 && NEWLINE, text])
    }</dd>`
  );
  return markup`<div class="finding">
    <div class="caption">${owner}<span class="tag ${tone}">${label}</span> <code>${
    placeOf(finding)
  }${variant !== null && ` (${variant})`}</code> ${key}</div>
    ${reason && markup`<p>${reason}</p>`}
    ${lines.length > 0 && markup`<pre tabindex="0">${lines}</pre>`}
    ${explained.length > 0 && markup`<dl>${explained}</dl>`}
  </div>`;
}

/** The commands that led to a case's failures, which a diff alone does not show. */
export function commandsUpToFailure({ steps }: CaseResult): Content {
  const end = steps.findLastIndex(({ status }) => isFailure(status)) + 1;
  const shown = steps.slice(Math.max(0, end - MAX_COMMANDS), end).filter(({ status }) =>
    status !== "skip"
  );
  const lines = shown.map(({ line, command, status }) => {
    const [first, ...more] = command.split("\n", 2);
    const text = first.slice(0, MAX_COMMAND_WIDTH) +
      (more.length > 0 || first.length > MAX_COMMAND_WIDTH ? " …" : "");
    return markup`<span class="${isFailure(status) ? "missing" : "context"}">${
      String(line).padStart(4)
    } ${status.padEnd(7)} $ ${text}${NEWLINE}</span>`;
  });
  return lines.length > 1 &&
    markup`<div class="finding"><div class="caption">The steps up to the last failure</div><pre tabindex="0">${lines}</pre></div>`;
}

export function checkList(checks: readonly Check[]): Markup {
  if (checks.length === 0) return markup`<p class="aside">No case of this run checks it.</p>`;
  return markup`<ul class="checks">${
    checks.map(({ owner, result, verdict, lines, skipReason }) => {
      const shown = lines.slice(0, MAX_LINE_NUMBERS).join(", ");
      const where = `${lines.length > 1 ? "lines" : "line"} ${shown}` +
        (lines.length > MAX_LINE_NUMBERS ? ", …" : "");
      const name = caseName(result);
      return markup`<li>${mark(verdict, VERDICT_WORDS[verdict])} ${owner}<a href="#case-${
        anchorOf(name)
      }">${name}</a> <span class="aside">${skipReason ?? where}</span></li>`;
    })
  }</ul>`;
}

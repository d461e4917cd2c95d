/** The lists of requirements and of cases. Each row opens without a script. */
import { CHANGE_KINDS, type ChangeKind } from "../../harness/drift/result.ts";
import { type CaseResult, LEVELS, type Verdict } from "../../harness/result.ts";
import { caseName, isFailure } from "../../harness/verdict.ts";
import { CHANGE_WORDS, count, type Report, resultsOf, VERDICT_WORDS } from "../headline.ts";
import { type Content, type Markup, markup, NEWLINE } from "../markup.ts";
import type { RequirementRow } from "../requirement_table.ts";
import {
  type Check,
  checkList,
  commandsUpToFailure,
  type Exhibit,
  exhibitList,
} from "./evidence.ts";
import { anchorOf, letterOf, mark } from "./parts.ts";

export interface Row {
  readonly anchor: string;
  readonly name: string;
  readonly text: string;
  readonly levels: readonly string[];
  readonly areas: readonly string[];
  /** Shown as a tag. */
  readonly level?: string;
  readonly verdicts: readonly Verdict[];
  readonly change?: ChangeKind;
  readonly body: Content;
}

export function requirementRow(
  requirement: RequirementRow,
  exhibits: readonly Exhibit[],
  checks: readonly Check[],
): Row {
  const { id, text, level, area, source, verdicts, change } = requirement;
  const body = [
    exhibitList(exhibits),
    checkList(checks),
    markup`<p class="aside">Source: ${source}<span class="permalink"> · <a href="#${
      anchorOf(id)
    }">Link to this requirement</a></span></p>`,
  ];
  return {
    anchor: anchorOf(id),
    name: id,
    text,
    level,
    levels: [level],
    areas: [area],
    verdicts,
    change,
    body,
  };
}

/** A finding stands under its requirements, and under its case only if it has none. */
export function caseRows(
  report: Report,
  exhibits: readonly Exhibit[],
  requirements: ReadonlyMap<string, RequirementRow>,
): Row[] {
  const results = resultsOf(report);
  const byTarget = results.map(({ cases }) => new Map(cases.map((one) => [caseName(one), one])));
  const exhibitsByCase = Map.groupBy(exhibits, ({ finding }) => caseName(finding));
  const changes = Map.groupBy(report.kind === "drift" ? report.changes : [], caseName);
  return [...new Set(byTarget.flatMap((cases) => [...cases.keys()]))].map((name) => {
    const runs = byTarget.map((cases) => cases.get(name));
    const present = runs.filter((run) => run !== undefined);
    const own = exhibitsByCase.get(name) ?? [];
    const ids = new Set(present.flatMap(({ steps }) => steps.flatMap((step) => step.requirements)));
    const checked = [...ids].flatMap((id) => requirements.get(id) ?? []);
    const links = checked.map(({ id, verdicts }) =>
      markup`<li>${verdicts.map((verdict) => mark(verdict, VERDICT_WORDS[verdict]))} <a href="#${
        anchorOf(id)
      }">${id}</a></li>`
    );
    const warnings = new Set(
      present.flatMap(({ warnings }) => warnings)
        .map(({ line, message }) => `Warning${line ? `, line ${line}` : ""}: ${message}`),
    );
    return {
      anchor: `case-${anchorOf(name)}`,
      name,
      text: [...new Set(present.map(describeCase))].join("; "),
      levels: [...new Set(checked.map(({ level }) => level))],
      areas: [...new Set(checked.map(({ area }) => area))],
      verdicts: runs.map(verdictOfCase),
      change: CHANGE_KINDS.find((kind) => changes.get(name)?.some((one) => one.kind === kind)),
      body: [
        exhibitList(
          own.filter(({ finding }) => !finding.requirements.some((id) => requirements.has(id))),
        ),
        present.filter(({ status }) => isFailure(status)).slice(-1).map(commandsUpToFailure),
        [...warnings].map((warning) => markup`<p class="aside">${warning}</p>`),
        links.length > 0 && markup`<ul class="checks">${links}</ul>`,
        markup`<p class="aside permalink"><a href="#case-${
          anchorOf(name)
        }">Link to this case</a></p>`,
      ],
    };
  });
}

function verdictOfCase(result?: CaseResult): Verdict {
  if (result === undefined || result.status === "skip") return "untested";
  return isFailure(result.status) ? "fail" : result.status === "known" ? "known" : "pass";
}

function describeCase({ status, reason, steps, flaky }: CaseResult): string {
  if (status === "skip") return `skipped${reason ? `: ${reason}` : ""}`;
  const passed = steps.filter(({ status }) => status === "pass").length;
  return `${passed} of ${count(steps.length, "step")} passed` +
    (flaky ? `; flaky, passed ${flaky.passes} of ${flaky.runs} runs` : "");
}

/** What the status filter finds a row by. */
function statesOf({ verdicts, change }: Row): string[] {
  const distinct = [...new Set(verdicts)];
  return [
    ...distinct.filter((verdict) => verdict !== "pass" || distinct.length === 1),
    ...distinct.length > 1 || change ? ["differs"] : [],
  ];
}

function rowOf(report: Report, row: Row, open: boolean): Markup {
  const { anchor, name, text, level, verdicts, change, body } = row;
  const results = resultsOf(report), isWide = results.length > 1;
  const marks = verdicts.map((verdict, at) =>
    mark(verdict, `${isWide ? `${results[at].target.name}: ` : ""}${VERDICT_WORDS[verdict]}`)
  );
  const tone = change === "fix" ? "pass" : change === "regression" ? "fail" : "known";
  // The anchor is on the body, because a browser opens the row that holds a link's target.
  return markup`<details class="row" data-state="${statesOf(row).join(" ")}" data-level="${
    row.levels.join(" ")
  }" data-area="${row.areas.join(" ")}"${open && " open"}>
    <summary>
      ${!isWide && marks}
      <span class="what"><code>${name}</code> ${
    change && markup`<span class="tag ${tone}">${CHANGE_WORDS[change][0]}</span> `
  }<span class="text">${text}</span></span>
      ${level && markup` <span class="level ${level}">${level.toUpperCase()}</span>`}
      ${
    isWide && markup`<span class="cells">${marks.map((one) => markup`<span>${one}</span>`)}</span>`
  }
    </summary>
    <div class="body" id="${anchor}">${body}</div>
  </details>${NEWLINE}`;
}

export interface Group {
  readonly id: string;
  readonly title: string;
  readonly remark?: string;
  readonly rows: readonly Row[];
  /** Its first row starts open, and all are open in print. */
  readonly urgent?: boolean;
}

export function groupOf(report: Report, { id, title, remark, rows, urgent }: Group): Content {
  const columns = "results" in report &&
    markup`<span class="cells" aria-hidden="true">${
      report.results.map(({ target }, at) =>
        markup`<span title="${target.name}"><span class="letter">${
          letterOf(at)
        }</span> <span class="name">${target.name}</span></span>`
      )
    }</span>`;
  return rows.length > 0 && markup`<div class="group panel${urgent && " urgent"}" id="${id}">
    <div class="heading"><h3>${title}${
    remark && markup` <span class="aside">${remark}</span>`
  }</h3>${columns}</div>${NEWLINE}
    ${rows.map((row, at) => rowOf(report, row, urgent === true && at === 0))}
  </div>`;
}

/** Hidden until the script shows it. The counts are those of `rows`. */
export function filters(rows: readonly Row[]): Markup {
  const labels = {
    all: "All",
    differs: "Differs",
    fail: "Failed",
    known: "Known",
    untested: "Not tested",
    pass: "Passed",
  };
  const states = rows.flatMap((row) => ["all", ...statesOf(row)]);
  const choices = Object.entries(labels).map(([value, label]) => {
    const number = states.filter((state) => state === value).length;
    return (number > 0 || value === "all" || value === "fail") &&
      markup`<label><input type="radio" name="state" value="${value}"${
        value === "all" && " checked"
      }>${label} <span>${number}</span></label>`;
  });
  const select = (name: string, label: string, options: readonly (readonly [string, string])[]) =>
    markup`<select name="${name}" aria-label="${label}"${
      options.length === 0 && " hidden"
    }><option value="all">All ${name}s</option>${
      options.map(([value, text]) => markup`<option value="${value}">${text}</option>`)
    }</select>`;
  const areas = [...new Set(rows.flatMap(({ areas }) => areas))].sort();
  const levels = LEVELS.filter((level) => rows.some(({ levels }) => levels.includes(level)));
  return markup`<form id="filters" role="search" hidden>
    <input type="search" name="words" aria-label="Search requirements, cases and diffs" placeholder="Search (press /)" autocomplete="off">
    ${select("level", "Level", levels.map((level) => [level, level.toUpperCase()]))}
    ${select("area", "Area", areas.map((area) => [area, area]))}
    <div class="choices" role="radiogroup" aria-label="Status">${choices}</div>
    <output aria-live="polite"></output>
  </form>`;
}

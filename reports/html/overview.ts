/** The top of the page: the verdict, how to repeat it, and the scores by level and by area. */
import { LEVELS, type LevelSummary, type RunResult } from "../../harness/result.ts";
import { summarizeLevel } from "../../harness/verdict.ts";
import { staleFindings } from "../finding.ts";
import { findingHeading } from "../finding_text.ts";
import {
  commandsOf,
  dateOf,
  headlineOf,
  notesOf,
  partialNote,
  type Report,
  resultsOf,
  suiteOf,
  tally,
  titleOf,
  VERDICT_WORDS,
} from "../headline.ts";
import { type Content, type Markup, markup } from "../markup.ts";
import type { RequirementRow } from "../requirement_table.ts";
import { anchorOf, bar, letterOf, mark, totalOf, VERDICTS } from "./parts.ts";

export function header(report: Report, urgentId?: string): Markup {
  const { word, tone, sentence } = headlineOf(report);
  const results = resultsOf(report), [only] = results;
  const stale = results.flatMap(staleFindings).map((finding) => findingHeading(finding));
  const notes = [...notesOf(report), ...stale];
  const facts: (readonly [string, Content])[] = [
    ["Suite", suiteOf(report)],
    ["Date", dateOf(report)],
    ...results.length > 1 ? [] : [
      ["Ran", tally(only.summary.cases, "case")],
      ["Time", `${only.seconds.toFixed(1)} s${only.repeat ? `, ${only.repeat} rounds` : ""}`],
      ...only.baseline ? [["Baseline", only.baseline.path] as const] : [],
    ] as const,
  ];
  const link = urgentId &&
    markup` <a href="#${urgentId}">See what ${report.kind === "drift" ? "changed" : "failed"}</a>`;
  return markup`<header>
    <p class="eyebrow">${titleOf(report)}</p>
    <h1>${heading(report)}</h1>
    <div class="verdict ${tone}">
      ${mark(tone === "fail" ? "fail" : "pass")}
      <p><strong>${word}${
    partialNote(report) && markup` <small>partial run</small>`
  }</strong> ${sentence}${link}</p>
    </div>
    ${
    notes.length > 0 && markup`<ul class="notes">${
      notes.map((note) => markup`<li>${note}</li>`)
    }</ul>`
  }
    <dl class="facts">
      ${facts.map(([term, value]) => markup`<div><dt>${term}</dt><dd>${value}</dd></div>`)}
      <div class="reproduce"><dt>Reproduce</dt>${
    commandsOf(report).map((command) => markup`<dd><code>${command}</code></dd>`)
  }</div>
    </dl>
  </header>`;
}

function heading(report: Report): Content {
  if (report.kind === "matrix") return `${report.results.length} targets side by side`;
  return resultsOf(report).map((result, at) => [at > 0 && " → ", targetName(result)]);
}

function targetName({ target: { name, product, version } }: RunResult): Markup {
  const release = [product !== name && product, version !== "unknown" && version];
  return markup`${name === "none" ? "Transcripts" : name} <span class="release">${
    release.filter(Boolean).join(" ")
  }</span>`;
}

export function scores(report: Report, rows: readonly RequirementRow[]): Content {
  const cards = "results" in report
    ? report.results.map(targetCard)
    : rows.length > 0 && LEVELS.map((level) => levelCard(level, report.summary.levels[level]));
  return cards && markup`<section aria-labelledby="scores">
    <h2 id="scores" class="unseen">Scores</h2><div class="cards">${cards}</div>
  </section>`;
}

function fraction(counts: LevelSummary): Markup {
  return markup`<span class="fraction"><b>${counts.pass}</b>/${totalOf(counts)}</span>`;
}

function levelCard(level: string, counts: LevelSummary): Markup {
  const shown = VERDICTS.filter((verdict) => verdict !== "known" || counts.known > 0);
  return markup`<div class="card">
    <div class="title"><h3>${level.toUpperCase()}</h3>${fraction(counts)}</div>
    ${bar(counts)}
    <ul class="legend">${
    shown.map((verdict) =>
      markup`<li class="${counts[verdict] > 0 && verdict}">${counts[verdict]} ${
        VERDICT_WORDS[verdict]
      }</li>`
    )
  }</ul>
  </div>`;
}

function targetCard(result: RunResult, index: number): Markup {
  const { word, tone } = headlineOf(result);
  const levels = (result.requirements.length > 0 ? LEVELS : []).map((level) => {
    const counts = result.summary.levels[level];
    return markup`<div class="score"><span class="level">${level.toUpperCase()}</span>${
      bar(counts)
    }${fraction(counts)}</div>`;
  });
  return markup`<div class="card">
    <div class="title">
      <h3><span class="letter">${letterOf(index)}</span> ${targetName(result)}</h3>
      <span class="tag ${tone}">${word}${result.summary.partial && ", partial"}</span>
    </div>
    ${levels}<p class="aside">${tally(result.summary.cases, "case")}</p>
  </div>`;
}

/** `sections` has the areas that have a section of their own to link to. */
export function areaTable(
  report: Report,
  rows: readonly RequirementRow[],
  sections: ReadonlySet<string>,
): Content {
  if (rows.length === 0) return false;
  const columns = "results" in report
    ? report.results.map(({ target }, at) => ({
      name: markup`<span class="letter">${
        letterOf(at)
      }</span> <span class="name">${target.name}</span>`,
      verdictsOf: (row: RequirementRow) => [row.verdicts[at]],
    }))
    : LEVELS.map((level) => ({
      name: level.toUpperCase(),
      verdictsOf: (row: RequirementRow) => row.level === level ? row.verdicts : [],
    }));
  const cell = (counts: LevelSummary): Markup =>
    markup`<td>${
      totalOf(counts) > 0 &&
      markup`<div class="score ${counts.verdict}">${bar(counts)}${fraction(counts)}</div>`
    }</td>`;
  const body = [...Map.groupBy(rows, ({ area }) => area)].map(([area, members]) => {
    const place = sections.has(area) ? `area-${anchorOf(area)}` : "requirements";
    return markup`<tr><th scope="row"><a href="#${place}" data-area="${area}">${area}</a></th>${
      columns.map(({ verdictsOf }) => cell(summarizeLevel(members.flatMap(verdictsOf))))
    }</tr>`;
  });
  return markup`<section aria-labelledby="areas"><h2 id="areas">By area</h2>
    <div class="panel scrolls"><table>
      <thead><tr><th scope="col">Area</th>${
    columns.map(({ name }) => markup`<th scope="col">${name}</th>`)
  }</tr></thead>
      <tbody>${body}</tbody>
    </table></div>
  </section>`;
}

/** The HTML report: one file that needs no network, and no script to be read. */
import { createHash } from "node:crypto";
import {
  headlineOf,
  partialNote,
  type Report,
  resultsOf,
  subjectOf,
  suiteOf,
  titleOf,
} from "../headline.ts";
import { type Content, Markup, markup, NEWLINE } from "../markup.ts";
import { type RequirementRow, requirementRows, urgentRows } from "../requirement_table.ts";
import { checksOf, exhibitsOf } from "./evidence.ts";
import { areaTable, header, scores } from "./overview.ts";
import { anchorOf, SYMBOLS } from "./parts.ts";
import { caseRows, filters, type Group, groupOf, requirementRow, type Row } from "./rows.ts";
import { SCRIPT } from "./script.ts";
import { STYLE } from "./style.ts";

/** More columns than this go by their letters alone. */
const MAX_NAMED_COLUMNS = 4;

export function renderHtml(report: Report): string {
  const title = `${headlineOf(report).word}${partialNote(report) ? " (partial run)" : ""}: ` +
    `${subjectOf(report)} · ${titleOf(report)}`;
  const { content, urgentId } = sections(report);
  const policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; " +
    `script-src 'sha256-${createHash("sha256").update(SCRIPT).digest("base64")}'`;
  return markup`<!doctype html>${NEWLINE}<html lang="en"><head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <link rel="icon" href="data:,">
    <title>${title}</title>
    <style>${new Markup(STYLE)}</style>
  </head>${NEWLINE}<body class="${resultsOf(report).length > MAX_NAMED_COLUMNS && "crowded"}">
    ${SYMBOLS}${header(report, urgentId)}${NEWLINE}<main>${content}</main>
    <footer>Made by ${
    suiteOf(report)
  }. A requirement that was skipped or not reached never counts as passed.</footer>
    <script>${new Markup(SCRIPT)}</script>
  </body></html>${NEWLINE}`.source;
}

/** `urgentId` is that of the first group of failures or changes. */
function sections(report: Report): { content: Content; urgentId?: string } {
  const requirements = requirementRows(report);
  const exhibits = exhibitsOf(report);
  const tied = exhibits.flatMap((exhibit) =>
    exhibit.finding.requirements.map((id) => ({ id, exhibit }))
  );
  const exhibitsById = Map.groupBy(tied, ({ id }) => id);
  const checksById = Map.groupBy(checksOf(report), ({ id }) => id);
  const toRow = (one: RequirementRow): Row =>
    requirementRow(
      one,
      exhibitsById.get(one.id)?.map(({ exhibit }) => exhibit) ?? [],
      checksById.get(one.id) ?? [],
    );

  const adjective = report.kind === "drift" ? "Changed" : "Failed";
  const urgent = new Set(urgentRows(report, requirements));
  const areas = Map.groupBy(requirements.filter((one) => !urgent.has(one)), ({ area }) => area);
  const requirementGroups: Group[] = [
    {
      id: "urgent",
      title: `${adjective} requirements`,
      rows: [...urgent].map(toRow),
      urgent: true,
    },
    ...[...areas].map(([area, members]) => {
      const above = [...urgent].filter((one) => one.area === area).length;
      const remark = above > 0 ? `and ${above} ${adjective.toLowerCase()}, above` : undefined;
      return { id: `area-${anchorOf(area)}`, title: area, remark, rows: members.map(toRow) };
    }),
  ];

  const cases = caseRows(report, exhibits, new Map(requirements.map((one) => [one.id, one])));
  const isUrgent = ({ change, verdicts }: Row): boolean =>
    report.kind === "drift" ? change !== undefined : verdicts.includes("fail");
  const caseGroups: Group[] = [
    { id: "urgent-cases", title: `${adjective} cases`, rows: cases.filter(isUrgent), urgent: true },
    {
      id: "other-cases",
      title: cases.some(isUrgent) ? "Other cases" : "All cases",
      rows: cases.filter((row) => !isUrgent(row)),
    },
  ];

  const list = (id: string, title: string, groups: readonly Group[]): Content =>
    groups.some(({ rows }) => rows.length > 0) &&
    markup`<section class="list" aria-labelledby="${id}"><h2 id="${id}">${title}</h2>${
      groups.map((group) => groupOf(report, group))
    }</section>`;
  const lists = [
    list("requirements", "Requirements", requirementGroups),
    list("cases", "Cases", caseGroups),
  ];
  // Where only a case says what failed, it must not lie below hundreds of passed requirements.
  if (urgent.size === 0 && cases.some(isUrgent)) lists.reverse();
  const content = [
    scores(report, requirements),
    areaTable(report, requirements, new Set(areas.keys())),
    filters(requirements.length > 0 ? requirementGroups.flatMap(({ rows }) => rows) : cases),
    lists,
  ];
  const first = [requirementGroups[0], caseGroups[0]].find(({ rows }) => rows.length > 0);
  return { content, urgentId: first?.id };
}

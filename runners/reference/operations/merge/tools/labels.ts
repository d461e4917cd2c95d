/** The names that conflict markers and external tools give to the three versions. */
import type { ByteString } from "../../../formats/bytes.ts";
import { splitLines } from "../../../formats/strings.ts";
import { changesetRenderer } from "../../../query/templates/render.ts";
import { unquoteTemplate } from "../../../text/template/parse.ts";
import type { FileMerge } from "./version.ts";

/** What is left of an 80-column line after the marker and a space. */
const MARKER_LABEL_WIDTH = 72;

const DEFAULT_DETAIL = "{separate(' ', node|short, ifeq(tags, 'tip', '', tags), bookmarks, " +
  "ifeq(branch, 'default', '', branch))} - {author|user}: {desc|firstline}";

/** For the local, other and base versions, a description of the changeset; or none at all. */
export type Details = readonly ByteString[];

/** Describes the three changesets, with the template of `tool` if it is given and has one. */
export function describeVersions(merge: FileMerge, tool: ByteString | undefined): Details {
  const { config } = merge.repo.ui;
  const own = tool && config.get("merge-tools", `${tool}.mergemarkertemplate`);
  const template = own ?? config.get("command-templates", "mergemarker") ?? DEFAULT_DETAIL;
  const render = changesetRenderer(merge.repo, unquoteTemplate(template));
  return [merge.local, merge.other, merge.base]
    .map(({ changeset }) => splitLines(render(changeset))[0] ?? "");
}

/** The labels of the first `count` versions, with their details lined up. */
export function markerLabels(merge: FileMerge, details: Details, count: number): ByteString[] {
  const labels = merge.labels.slice(0, count);
  const column = Math.max(...labels.map((label) => label.length)) + 2;
  return labels.map((label, index) => {
    const full = details[index] ? `${label}:`.padEnd(column) + details[index] : label;
    return merge.repo.ui.encoding.truncate(full, MARKER_LABEL_WIDTH, "...");
  });
}

export function toolLabels({ labels }: FileMerge, details: Details): ByteString[] {
  return labels.map((label, index) => details[index] ? `${label}: ${details[index]}` : label);
}

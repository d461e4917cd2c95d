import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { NULL_REV, type Rev } from "../../formats/node.ts";
import { trimEnd } from "../../formats/strings.ts";
import { readDiffOptions } from "../../query/diff/options.ts";
import { showDiff } from "../../query/diff/show.ts";
import { dateField, type Formatter, listField, openFormatter } from "../../query/formatter.ts";
import { walkHistory } from "../../query/log/walk.ts";
import { selectRevs, snapshotAt } from "../../query/revset/select.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { writeFile } from "../../system/files.ts";
import { formatDate } from "../../text/date.ts";
import type { DiffOptions } from "../../text/diff/options.ts";
import { defineCommand, type Invocation } from "../command.ts";
import { atMostOne, DIFF_FORMAT_OPTIONS, TEMPLATE_OPTIONS } from "../options.ts";
import { withNamedFile } from "./named_file.ts";

const OPTIONS = {
  bookmark: { type: "string", short: "B", value: "BOOKMARK", help: "what only this one reaches" },
  output: { type: "string", short: "o", value: "FORMAT", help: "write to files named like this" },
  "switch-parent": { type: "flag", help: "compare a merge with its second parent" },
  rev: { type: "list", short: "r", value: "REV", help: "the changesets to export" },
  ...DIFF_FORMAT_OPTIONS,
  ...TEMPLATE_OPTIONS,
} as const;

function exportOne(
  out: Formatter,
  changeset: Snapshot,
  diff: DiffOptions,
  switched: boolean | undefined,
  colorless: boolean,
): void {
  const { repo, node, date } = changeset;
  const [user, branch, desc] = [changeset.user, changeset.branch, trimEnd(changeset.description)]
    .map((stored) => repo.ui.encoding.toLocal(stored));
  const parents = switched ? changeset.parents().toReversed() : changeset.parents();
  const header = [
    "HG changeset patch",
    `User ${user}`,
    `Date ${Math.trunc(date.time)} ${date.offset}`,
    `     ${formatDate(date)}`,
    ...branch === "default" ? [] : [`Branch ${branch}`],
    `Node ID ${node}`,
    ...parents.map((parent) => `Parent  ${parent.node}`),
  ].map((line) => `# ${line}\n`).join("");
  const body = [...showDiff(repo, parents[0], changeset, diff, { colorless })].join("");
  const nodes = parents.filter(({ rev }) => rev !== NULL_REV).map((parent) => parent.node);
  out.item(
    {
      user,
      date: dateField(date),
      branch,
      node,
      parents: listField("node", nodes),
      desc,
      diff: body,
    },
    `${header}${desc}\n\n${body}`,
    changeset,
  );
}

function chooseRevs({ ui, repo, args, options }: Invocation<typeof OPTIONS>): Rev[] {
  const specs = [...args, ...options.rev];
  if (!options.bookmark) return selectRevs(repo, specs.length > 0 ? specs : ["."]);
  const name = ui.encoding.fromLocal(options.bookmark);
  if (!repo.bookmarks.has(name)) {
    throw new Abort(`bookmark '${options.bookmark}' not found`, { kind: "input" });
  }
  return [...walkHistory(repo, { bookmarks: [options.bookmark] }).revs].reverse();
}

/** The changesets that go into each file; several may share one. */
async function assignFiles(
  repo: Repository,
  revs: readonly Rev[],
  pattern: ByteString,
): Promise<Map<ByteString, Rev[]>> {
  const { expandFileName } = await import("../../query/templates/render.ts");
  const revWidth = revs.reduce((width, rev) => Math.max(width, `${rev}`.length), 0);
  return Map.groupBy(revs, (rev, index) =>
    expandFileName(snapshotAt(repo, rev), pattern, {
      total: revs.length,
      sequence: index + 1,
      revWidth,
    }));
}

export default defineCommand({
  summary: "write changesets as patches that import can read",
  synopsis: "[OPTION]... [-o OUTFILESPEC] [-r] [REV]...",
  description: "In the name after -o, %H and %h are the hash, %R and %r the revision number, " +
    "%n and %N the position and the total, %m the summary and %b the repository's name. " +
    "Only --git keeps modes, copies and binary files.",
  options: OPTIONS,
  async run(invocation): Promise<void> {
    const { ui, repo, options } = invocation;
    atMostOne(options, "rev", "bookmark");
    const revs = chooseRevs(invocation);
    if (revs.length === 0) {
      throw new Abort("export requires at least one changeset", { kind: "input" });
    }
    ui.note(revs.length > 1 ? "exporting patches:\n" : "exporting patch:\n");
    const diff = readDiffOptions(ui, options);
    const exportAll = async (some: Rev[], write?: (text: ByteString) => void): Promise<void> => {
      const out = await openFormatter(ui, "export", options.template, { repo, write });
      const colorless = !out.plain || write !== undefined;
      for (const rev of some) {
        exportOne(out, snapshotAt(repo, rev), diff, options["switch-parent"], colorless);
      }
      out.end();
    };
    if (options.output === "" || options.output === "-") return exportAll(revs);
    for (const [name, some] of await assignFiles(repo, revs, options.output)) {
      const pieces: ByteString[] = [];
      await exportAll(some, (text) => pieces.push(text));
      withNamedFile(ui, name, (path) => writeFile(path, pieces.join("")));
      ui.note(`${name}\n`);
    }
  },
});

import type { ByteString } from "../../formats/bytes.ts";
import { isBinary } from "../../formats/delta/lines.ts";
import { refuseInput } from "../../formats/errors.ts";
import { WORKING_REV } from "../../formats/node.ts";
import { annotate, type AnnotatedLine } from "../../query/annotate.ts";
import { readDiffOptions } from "../../query/diff/options.ts";
import { fileVersionAt } from "../../query/file_history.ts";
import { fileMatcher } from "../../query/file_matcher.ts";
import {
  type Field,
  floatDateField,
  type Formatter,
  openFormatter,
} from "../../query/formatter.ts";
import { selectRevs, selectSnapshot, snapshotAt } from "../../query/revset/select.ts";
import { Rows } from "../../query/templates/values.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { pathDisplay } from "../../repository/working/display_path.ts";
import { walkSnapshot } from "../../repository/working/status.ts";
import type { Ui } from "../../system/ui.ts";
import { formatDate } from "../../text/date.ts";
import { shortUser } from "../../text/template/author.ts";
import { defineCommand, type OptionValues } from "../command.ts";
import { TEMPLATE_OPTIONS, WALK_OPTIONS, WHITESPACE_OPTIONS } from "../options.ts";

const OPTIONS = {
  rev: { type: "string", short: "r", value: "REV", help: "the revision of the files" },
  follow: { type: "flag", help: "the same as --file", hidden: true },
  "no-follow": { type: "flag", help: "stop at copies and renames" },
  text: { type: "flag", short: "a", help: "take binary files for text" },
  user: { type: "flag", short: "u", help: "show the author, in full with -v" },
  file: { type: "flag", short: "f", help: "show the name that the file had" },
  date: { type: "flag", short: "d", help: "show the date, only the day with -q" },
  number: { type: "flag", short: "n", help: "show the revision number (the default)" },
  changeset: { type: "flag", short: "c", help: "show the changeset's hash" },
  "line-number": { type: "flag", short: "l", help: "show the number that the line first had" },
  skip: { type: "list", value: "REV", help: "blame what came before these", hidden: true },
  ...WHITESPACE_OPTIONS,
  ...WALK_OPTIONS,
  ...TEMPLATE_OPTIONS,
} as const;

interface Line extends AnnotatedLine {
  readonly changeset: Snapshot;
}

interface Column {
  readonly name: string;
  readonly shown: boolean | undefined;
  readonly separator?: string;
  field(line: Line): Field;
  text(line: Line): ByteString;
}

function showsNumber(options: OptionValues<typeof OPTIONS>): boolean {
  const { number, user, changeset, date, file, follow } = options;
  return number || !(user || changeset || date || file || follow);
}

function allColumns(
  target: Snapshot,
  options: OptionValues<typeof OPTIONS>,
  out: Formatter,
): Column[] {
  const { ui } = target.repo;
  const user = ({ changeset }: Line): ByteString => ui.encoding.toLocal(changeset.user);
  // An uncommitted line is shown as the working directory's parent, with a "+" after it.
  const committed = ({ changeset }: Line): Snapshot =>
    changeset.rev === WORKING_REV ? changeset.parents()[0] : changeset;
  const mark = ({ changeset }: Line): string =>
    target.rev !== WORKING_REV ? "" : changeset.rev === WORKING_REV ? "+" : " ";
  return [{
    name: "user",
    shown: options.user,
    field: user,
    text: (line) => ui.verbose ? user(line) : shortUser(user(line)),
  }, {
    name: "rev",
    shown: showsNumber(options),
    field: (line) => line.changeset.rev,
    text: (line) => `${committed(line).rev}${options.changeset ? "" : mark(line)}`,
  }, {
    name: "node",
    shown: options.changeset,
    field: (line) => line.changeset.node,
    text: (line) => out.node(committed(line).node) + mark(line),
  }, {
    name: "date",
    shown: options.date,
    field: (line) => floatDateField(line.changeset.date),
    text: (line) => formatDate(line.changeset.date, ui.quiet ? "%Y-%m-%d" : undefined),
  }, {
    name: "path",
    shown: options.file || options.follow,
    field: (line) => line.version.path,
    text: (line) => line.version.path,
  }, {
    name: "lineno",
    shown: options["line-number"],
    separator: ":",
    field: (line) => line.lineNumber,
    text: (line) => `${line.lineNumber}`,
  }];
}

function asTable(ui: Ui, lines: readonly Line[], columns: readonly Column[]): ByteString {
  const cells = columns.map((column, index) => {
    const texts = lines.map(column.text), widths = texts.map((text) => ui.encoding.width(text));
    const widest = widths.reduce((a, b) => Math.max(a, b), 0);
    const separator = index === 0 ? "" : column.separator ?? " ";
    return texts.map((text, row) => separator + " ".repeat(widest - widths[row]) + text);
  });
  return lines.map(({ skipped, text }, row) => {
    const label = cells.map((column) => column[row]).join("");
    return `${label}${skipped ? "*" : ":"} ${text}${text.endsWith("\n") ? "" : "\n"}`;
  }).join("");
}

function asRows(lines: readonly Line[], columns: readonly Column[]): Rows {
  const rows = lines.map((line) => ({
    changeset: line.changeset,
    fields: {
      ...Object.fromEntries(columns.map((column) => [column.name, column.field(line)])),
      line: line.text,
    },
  }));
  return new Rows(rows, "{rev}: {line}");
}

export default defineCommand({
  summary: "show the changeset that brought in each line",
  synopsis: "[-r REV] [-f] [-a] [-u] [-d] [-n] [-c] [-l] FILE...",
  options: OPTIONS,
  inferRepository: true,
  async run({ ui, repo, args, options }): Promise<void> {
    if (args.length === 0) refuseInput("at least one filename or pattern is required");
    if (options["line-number"] && !options.changeset && !showsNumber(options)) {
      refuseInput("at least one of -n/-c is required for -l");
    }
    const target = selectSnapshot(repo, options.rev);
    const out = await openFormatter(ui, "annotate", options.template, { repo });
    const columns = allColumns(target, options, out)
      .filter(({ name, shown }) => shown || out.wants(name));
    const matcher = fileMatcher(target, args, {
      include: options.include,
      exclude: options.exclude,
      onBad: (path, reason) => refuseInput(`${path}: ${reason}`),
    });
    const settings = {
      diff: readDiffOptions(ui, options, { section: "annotate", features: ["whitespace"] }),
      follow: !options["no-follow"],
      skip: new Set(options.skip.length > 0 ? selectRevs(repo, options.skip) : []),
    };
    const changesets = new Map<number, Snapshot>();
    const withChangeset = (line: AnnotatedLine): Line => {
      const { rev } = line.version;
      if (!changesets.has(rev)) changesets.set(rev, snapshotAt(repo, rev));
      return { ...line, changeset: changesets.get(rev)! };
    };
    for (const path of walkSnapshot(target, matcher)) {
      if (!options.text && isBinary(target.data(path))) {
        out.item({ path }, `${pathDisplay(repo, true)(path)}: binary file\n`);
        continue;
      }
      const lines = annotate(repo, fileVersionAt(repo, target, path), settings).map(withChangeset);
      if (out.plain) ui.write(asTable(ui, lines, columns));
      else out.item({ path, lines: asRows(lines, columns) }, "");
    }
    out.end();
  },
});

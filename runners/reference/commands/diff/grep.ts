import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { dateField, type Formatter, openFormatter, rowsField } from "../../query/formatter.ts";
import { type MatchingLine, piecesOf } from "../../query/grep/lines.ts";
import { type FileHits, searchHistory } from "../../query/grep/search.ts";
import { pathDisplay } from "../../repository/working/display_path.ts";
import type { Ui } from "../../system/ui.ts";
import { formatDate } from "../../text/date.ts";
import { compileRegexp } from "../../text/regexp.ts";
import { shortUser } from "../../text/template/author.ts";
import { defineCommand, type OptionValues } from "../command.ts";
import { refuseTogether, TEMPLATE_OPTIONS, WALK_OPTIONS } from "../options.ts";

const OPTIONS = {
  print0: { type: "flag", short: "0", help: "end each field with NUL" },
  all: { type: "flag", help: "the same as --diff", hidden: true },
  diff: { type: "flag", help: "show where matching lines were added or removed" },
  text: { type: "flag", short: "a", help: "take binary files for text" },
  follow: { type: "flag", short: "f", help: "search first parents, across copies and renames" },
  "ignore-case": { type: "flag", short: "i", help: "match upper and lower case alike" },
  "files-with-matches": { type: "flag", short: "l", help: "show only files and revisions" },
  "line-number": { type: "flag", short: "n", help: "show line numbers" },
  rev: { type: "list", short: "r", value: "REV", help: "the revisions to search" },
  "all-files": { type: "flag", help: "search unchanged files too", hidden: true },
  user: { type: "flag", short: "u", help: "show the author, in full with -v" },
  date: { type: "flag", short: "d", help: "show the date, only the day with -q" },
  ...TEMPLATE_OPTIONS,
  ...WALK_OPTIONS,
} as const;

interface Presentation {
  readonly options: OptionValues<typeof OPTIONS>;
  readonly regexp: RegExp;
  readonly showsRev: boolean;
  readonly displayPath: (path: ByteString) => ByteString;
}

function painted(ui: Ui, line: MatchingLine, regexp: RegExp): ByteString {
  if (!ui.painter) return line.text;
  return piecesOf(line, regexp)
    .map(({ text, matched }) => ui.label(text, matched ? "grep.match" : "")).join("");
}

function showHits(out: Formatter, hits: FileHits, how: Presentation): void {
  const { changeset, path } = hits, { rev, node, date, repo: { ui } } = changeset;
  const { options } = how;
  const user = ui.encoding.toLocal(changeset.user);
  const namesOnly = options["files-with-matches"], hidesText = hits.binary && !options.text;
  const [separator, end] = options.print0 ? ["\0", "\0"] : [":", "\n"];
  for (const line of namesOnly ? hits.lines.slice(0, 1) : hits.lines) {
    const columns: ByteString[] = [];
    const add = (text: ByteString, kind: string): number =>
      columns.push(ui.label(text, `grep.${kind}`));
    add(how.displayPath(path), "filename");
    if (how.showsRev) add(`${rev}`, "rev");
    if (options["line-number"]) add(`${line.number}`, "linenumber");
    if (line.change) {
      add(line.change, `${line.change === "+" ? "inserted" : "deleted"} grep.change`);
    }
    if (options.user) add(ui.verbose ? user : shortUser(user), "user");
    if (options.date) add(formatDate(date, ui.quiet ? "%Y-%m-%d" : undefined), "date");
    if (!namesOnly && !options.text && !changeset.has(path)) {
      // Mercurial stops here, on asking whether a file that was just removed is binary.
      if (out.plain) ui.write(columns.join(separator) + separator);
      throw new Abort(`${path}@None: not found in manifest`, { kind: "storage" });
    }
    if (!namesOnly) {
      columns.push(hidesText ? " Binary file matches" : painted(ui, line, how.regexp));
    }
    const fields = out.plain ? {} : {
      ...{ path, rev, node, lineno: line.number, user, date: dateField(date) },
      ...line.change && { change: line.change },
      ...!namesOnly && !hidesText && { texts: rowsField(piecesOf(line, how.regexp), "{text}") },
    };
    out.item(fields, columns.join(ui.label(separator, "grep.sep")) + end, changeset);
  }
}

export default defineCommand({
  summary: "search files, or their history, for a regular expression",
  synopsis: "[--diff] [OPTION]... PATTERN [FILE]...",
  description: "Without --rev, --follow or --diff, searches the tracked files of the working " +
    "directory. Exits with 1 if nothing matches.",
  options: OPTIONS,
  arity: [1, Infinity],
  inferRepository: true,
  async run({ ui, repo, args: [pattern, ...patterns], options }): Promise<number> {
    refuseTogether(options, "all-files", ["all", "diff"]);
    let regexp: RegExp;
    try {
      regexp = compileRegexp(pattern, options["ignore-case"] ? "gmi" : "gm");
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      ui.warn(`grep: invalid match pattern: ${error.message}\n`);
      return 1;
    }
    const { rev: revs, include, exclude } = options;
    // Unlike `log --follow`, Mercurial's grep does not enter the second parent of a merge.
    const follow = options.follow ? "first-parent" : undefined;
    const scope = options.all || options.diff
      ? "changes"
      : options["all-files"] === false
      ? "first"
      : "all";
    const showsRev = scope !== "all" || revs.length > 0 || follow !== undefined;
    const how = { options, regexp, showsRev, displayPath: pathDisplay(repo) };
    const request = { regexp, scope, revs, follow, patterns, include, exclude } as const;
    const out = await openFormatter(ui, "grep", options.template, { repo });
    let found = false;
    for (const hits of searchHistory(repo, request)) {
      showHits(out, hits, how);
      found = true;
    }
    out.end();
    return found ? 0 : 1;
  },
});

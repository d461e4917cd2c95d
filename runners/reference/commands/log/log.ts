import { Abort } from "../../formats/errors.ts";
import { parseLimit } from "../../query/display/log_options.ts";
import { showChangesets } from "../../query/display/printer.ts";
import { walkHistory } from "../../query/log/walk.ts";
import { defineCommand } from "../command.ts";
import { LOG_OPTIONS, WALK_OPTIONS } from "../options.ts";

export default defineCommand({
  summary: "list the changesets of the repository or of some files",
  synopsis: "[OPTION]... [FILE]",
  inferRepository: true,
  options: {
    follow: { type: "flag", short: "f", help: "list ancestors, and trace files through copies" },
    "follow-first": { type: "flag", help: "follow first parents only", hidden: true },
    date: { type: "string", short: "d", value: "DATE", help: "only changesets from these dates" },
    copies: { type: "flag", short: "C", help: "name the files that were copied" },
    keyword: { type: "list", short: "k", value: "TEXT", help: "only changesets that mention this" },
    rev: { type: "list", short: "r", value: "REV", help: "the revisions to list or to follow" },
    "line-range": {
      type: "list",
      short: "L",
      value: "FILE,RANGE",
      help: "follow these lines",
      hidden: true,
    },
    removed: { type: "flag", help: "also changesets that remove the files" },
    "only-merges": { type: "flag", short: "m", help: "only merges", hidden: true },
    user: { type: "list", short: "u", value: "USER", help: "only changesets by this user" },
    "only-branch": { type: "list", value: "BRANCH", help: "the same as --branch", hidden: true },
    branch: { type: "list", short: "b", value: "BRANCH", help: "only changesets on this branch" },
    bookmark: {
      type: "list",
      short: "B",
      value: "BOOKMARK",
      help: "only changesets that lead to this alone",
    },
    prune: { type: "list", short: "P", value: "REV", help: "leave out this and its ancestors" },
    ...LOG_OPTIONS,
    ...WALK_OPTIONS,
  },
  async run({ repo, args, options }) {
    if (options["line-range"].length > 0) {
      if (!options.follow) throw new Abort("--line-range requires --follow", { kind: "input" });
      if (args.length > 0) {
        throw new Abort("FILE arguments are not compatible with --line-range option", {
          kind: "input",
        });
      }
    }
    const walk = walkHistory(repo, {
      revs: options.rev,
      patterns: args,
      include: options.include,
      exclude: options.exclude,
      follow: options["follow-first"] ? "first-parent" : options.follow ? "all" : undefined,
      removed: options.removed,
      forGraph: options.graph,
      limit: parseLimit(options.limit),
      branches: [...options.branch, ...options["only-branch"]],
      bookmarks: options.bookmark,
      date: options.date,
      keywords: options.keyword,
      users: options.user,
      prune: options.prune,
      onlyMerges: options["only-merges"],
      noMerges: options["no-merges"],
    });
    const { revs, ...patches } = options["line-range"].length > 0
      ? (await import("../../query/log/line_ranges.ts")).narrowToLines(
        repo,
        walk.revs,
        options["line-range"],
      )
      : walk;
    const display = { ...options, ...patches, diff: { git: options.git } };
    if (!options.graph) return showChangesets(repo, revs, display);
    const { showGraph } = await import("../../query/display/graph.ts");
    showGraph(repo, [...revs], display);
  },
});

import { readDiffOptions } from "../../query/diff/options.ts";
import { showDiff } from "../../query/diff/show.ts";
import { fileMatcher } from "../../query/file_matcher.ts";
import { selectPair, selectSnapshot, snapshotAt } from "../../query/revset/select.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { defineCommand, type OptionValues } from "../command.ts";
import {
  atMostOne,
  DIFF_FORMAT_OPTIONS,
  refuseTogether,
  SUBREPO_OPTIONS,
  WALK_OPTIONS,
  WHITESPACE_OPTIONS,
} from "../options.ts";

const OPTIONS = {
  rev: { type: "list", short: "r", value: "REV", help: "a revision to compare", hidden: true },
  from: { type: "string", value: "REV1", help: "the old side" },
  to: { type: "string", value: "REV2", help: "the new side" },
  change: { type: "string", short: "c", value: "REV", help: "show what this changeset did" },
  ...DIFF_FORMAT_OPTIONS,
  noprefix: { type: "flag", help: "leave a/ and b/ off the names" },
  "show-function": { type: "flag", short: "p", help: "name the function around each hunk" },
  reverse: { type: "flag", help: "swap the two sides" },
  ...WHITESPACE_OPTIONS,
  unified: { type: "string", short: "U", value: "NUM", help: "the lines of context" },
  stat: { type: "flag", help: "count the changed lines of each file" },
  root: { type: "string", value: "DIR", help: "show only this directory, and name files from it" },
  ...WALK_OPTIONS,
  ...SUBREPO_OPTIONS,
} as const;

async function chooseSides(
  repo: Repository,
  { rev, from, to, change }: OptionValues<typeof OPTIONS>,
): Promise<readonly [Snapshot, Snapshot]> {
  if (change) {
    const changeset = selectSnapshot(repo, change), parents = changeset.parents();
    if (parents.length < 2 || !repo.ui.config.bool("diff", "merge")) return [parents[0], changeset];
    const { automaticMerge } = await import("../../operations/automatic_merge.ts");
    return [automaticMerge(changeset), changeset];
  }
  if (from || to) return [selectSnapshot(repo, from, null), selectSnapshot(repo, to, null)];
  const [old, next] = selectPair(repo, rev);
  return [snapshotAt(repo, old), snapshotAt(repo, next)];
}

export default defineCommand({
  summary: "show how files differ between two revisions",
  synopsis: "[OPTION]... ([-c REV] | [--from REV1] [--to REV2]) [FILE]...",
  description: "Without revisions, compares the working directory with its first parent. " +
    "A side that --from or --to leaves open is the working directory.",
  options: OPTIONS,
  inferRepository: true,
  async run({ ui, repo, args, options }): Promise<void> {
    atMostOne(options, "rev", "change");
    refuseTogether(options, "from", ["rev", "change"]);
    refuseTogether(options, "to", ["rev", "change"]);
    const [old, next] = await chooseSides(repo, options);
    const format = readDiffOptions(ui, options);
    const { include, exclude, stat, root } = options;
    const matcher = fileMatcher(next, args, { include, exclude });
    const [from, to] = options.reverse ? [next, old] : [old, next];
    for (const text of showDiff(repo, from, to, format, { matcher, stat, root })) ui.write(text);
  },
});

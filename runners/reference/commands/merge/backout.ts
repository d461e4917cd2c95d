import type { ByteString } from "../../formats/bytes.ts";
import { refuseInput } from "../../formats/errors.ts";
import { NULL_REV, WORKING_REV } from "../../formats/node.ts";
import { commitEditor } from "../../operations/commit/editor.ts";
import { messageFromOptions } from "../../operations/commit/message.ts";
import { reportCommit } from "../../operations/commit/report.ts";
import { revert } from "../../operations/files/revert.ts";
import { mergeWith } from "../../operations/merge/branch_merge.ts";
import { reverseChange } from "../../operations/merge/replay.ts";
import { RESOLVE_HINT, showStats } from "../../operations/merge/stats.ts";
import { updateTo } from "../../operations/update/checkout.ts";
import { requireCleanWorkingCopy } from "../../operations/update/clean_check.ts";
import { fileMatcher } from "../../query/file_matcher.ts";
import { selectOne } from "../../query/revset/select.ts";
import type { Changeset } from "../../repository/changeset.ts";
import { lookupSymbol } from "../../repository/lookup.ts";
import type { Repository } from "../../repository/repository.ts";
import { checkUnfinished } from "../../repository/unfinished.ts";
import { commit } from "../../repository/working/commit.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { title } from "../../rewriting/graft/duplicates.ts";
import { type HgDate, parseDate } from "../../text/date.ts";
import { MATCH_ALL } from "../../text/patterns/matcher.ts";
import { defineCommand, type Invocation } from "../command.ts";
import {
  AUTHORSHIP_OPTIONS,
  MESSAGE_OPTIONS,
  refuseTogether,
  TOOL_OPTIONS,
  WALK_OPTIONS,
} from "../options.ts";
import { revisionArgument } from "./revision_argument.ts";

const OPTIONS = {
  merge: { type: "flag", help: "commit on top of the revision, then merge that back" },
  commit: { type: "flag", help: "commit if there are no conflicts, as by default", hidden: true },
  "no-commit": { type: "flag", help: "leave the result uncommitted" },
  parent: {
    type: "string",
    value: "REV",
    help: "the parent of a merge to go back to",
    hidden: true,
  },
  rev: { type: "string", short: "r", value: "REV", help: "the revision to undo" },
  edit: { type: "flag", short: "e", help: "edit the commit message" },
  ...TOOL_OPTIONS,
  ...WALK_OPTIONS,
  ...MESSAGE_OPTIONS,
  ...AUTHORSHIP_OPTIONS,
} as const;

type Call = Invocation<typeof OPTIONS>;

function parentToRestore(changeset: Changeset, chosen: ByteString): Changeset {
  const { repo } = changeset;
  const parents = changeset.parents();
  if (parents[0].rev === NULL_REV) refuseInput("cannot backout a change with no parents");
  if (parents.length === 1) {
    return chosen ? refuseInput("cannot use --parent on non-merge changeset") : parents[0];
  }
  if (!chosen) refuseInput("cannot backout a merge changeset");
  const parent = repo.changeset(lookupSymbol(repo, chosen));
  if (parents.some(({ rev }) => rev === parent.rev)) return parent;
  refuseInput(`${parent.short} is not a parent of ${changeset.short}`);
}

/** Goes to `changeset`, staying on the current branch, and gives the files `parent`'s content. */
function undoInPlace(repo: Repository, changeset: Changeset, parent: Changeset): void {
  const { dirstate, branch } = workingCopy(repo);
  updateTo(repo, changeset.rev, { clean: true, stats: "never" });
  dirstate.setBranch(branch);
  revert(repo, parent, MATCH_ALL);
}

/** Returns whether that went without conflicts. */
function undoByMerge(
  { ui, repo, options }: Call,
  changeset: Changeset,
  parent: Changeset,
): boolean {
  const stats = workingCopy(repo).dirstate
    .guard(() => reverseChange(repo, changeset, parent, { tool: options.tool }));
  showStats(ui, stats);
  if (stats.unresolved > 0) ui.status(`${RESOLVE_HINT}\n`);
  return stats.unresolved === 0;
}

function commitReversal(
  { ui, repo, options }: Call,
  undone: Changeset,
  date: HgDate | undefined,
): Changeset | undefined {
  const copy = workingCopy(repo);
  const heads = repo.branches.heads(copy.branch);
  const tipBefore = repo.changelog.node(repo.tipRev);
  const message = messageFromOptions(ui, options);
  const node = commit(repo, {
    message: message || `Backed out changeset ${undone.short}`,
    user: ui.encoding.fromLocal(options.user),
    date,
    matcher: fileMatcher(copy, [], { include: options.include, exclude: options.exclude }),
    editor: commitEditor(repo, { edit: options.edit || !message, form: "backout" }),
  });
  if (node === undefined) return undefined;
  reportCommit(repo, node, copy.branch, heads, { tipBefore });
  return repo.changeset(node);
}

function backOut(call: Call): number {
  const { ui, repo, args, options } = call;
  refuseTogether(options, "no-commit", ["commit", "merge"]);
  const spec = revisionArgument(args, options.rev) ||
    refuseInput("please specify a revision to backout");
  const date = options.date ? parseDate(options.date) : undefined;
  checkUnfinished(repo);
  requireCleanWorkingCopy(repo);
  const start = workingCopy(repo).p1();
  const rev = selectOne(repo, spec);
  if (rev === WORKING_REV || !repo.changeset(rev).isAncestorOf(start)) {
    refuseInput("cannot backout change that is not an ancestor");
  }
  const changeset = repo.changeset(rev);
  const parent = parentToRestore(changeset, options.parent);

  if (options.merge || rev === start.rev) undoInPlace(repo, changeset, parent);
  else if (!undoByMerge(call, changeset, parent)) return 1;
  if (options["no-commit"]) {
    ui.status(`changeset ${changeset.short} backed out, don't forget to commit.\n`);
    return 0;
  }
  const reversal = commitReversal(call, changeset, date);
  if (!reversal) {
    ui.status("nothing changed\n");
    return 1;
  }
  ui.status(`changeset ${title(reversal)} backs out changeset ${title(changeset)}\n`);
  if (!options.merge || rev === start.rev) return 0;
  updateTo(repo, start.rev, { clean: true, stats: "never" });
  ui.status(`merging with changeset ${title(reversal)}\n`);
  return Number(mergeWith(repo, reversal, { tool: options.tool }));
}

export default defineCommand({
  summary: "undo an earlier changeset with a new one",
  synopsis: "[OPTION]... [-r] REV",
  description: "The revision has to be an ancestor of a clean working directory. Exits with 1 if " +
    "there is nothing to undo or if conflicts remain.",
  options: OPTIONS,
  arity: [0, 1],
  run: (call) => call.repo.withWorkingLock(() => call.repo.withLock(() => backOut(call))),
});

import type { ByteString } from "../../formats/bytes.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import type { Node, Rev } from "../../formats/node.ts";
import { messageFromOptions } from "../../operations/commit/message.ts";
import { reportCommit } from "../../operations/commit/report.ts";
import { addRemove } from "../../operations/files/addremove.ts";
import { SECRET } from "../../repository/phases.ts";
import { checkUnfinished } from "../../repository/unfinished.ts";
import { commit, type CommitOptions } from "../../repository/working/commit.ts";
import { pathDisplay } from "../../repository/working/display_path.ts";
import { hasPatterns } from "../../repository/working/match.ts";
import { changedPaths } from "../../repository/working/status_lists.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { parseDate } from "../../text/date.ts";
import { type Matcher, withBadHandler } from "../../text/patterns/matcher.ts";
import { defineCommand, type Invocation } from "../command.ts";
import {
  AUTHORSHIP_OPTIONS,
  MESSAGE_OPTIONS,
  refuseTogether,
  SUBREPO_OPTIONS,
  WALK_OPTIONS,
} from "../options.ts";
import { selectedFiles } from "./selection.ts";
import { statusLines } from "./status_letters.ts";

const OPTIONS = {
  addremove: { type: "flag", short: "A", help: "first track new files and untrack missing ones" },
  "close-branch": { type: "flag", help: "close this head of the branch" },
  amend: { type: "flag", help: "replace the parent changeset" },
  secret: { type: "flag", short: "s", help: "put the changeset in the secret phase" },
  edit: { type: "flag", short: "e", help: "open the editor on the message" },
  "force-close-branch": {
    type: "flag",
    help: "close from a changeset that is no head",
    hidden: true,
  },
  interactive: { type: "flag", short: "i", help: "not supported", hidden: true },
  ...WALK_OPTIONS,
  ...MESSAGE_OPTIONS,
  ...AUTHORSHIP_OPTIONS,
  ...SUBREPO_OPTIONS,
} as const;

type CommitInvocation = Invocation<typeof OPTIONS>;
type Details = CommitOptions & { readonly matcher: Matcher };

/** The heads among which a closing commit counts; refuses one that closes nothing. */
function headsToClose({ repo, options }: CommitInvocation, matcher: Matcher): Rev[] {
  const working = workingCopy(repo);
  const { branch } = working;
  const parent = working.p1();
  const refuse = (message: ByteString, hint?: ByteString): never => {
    throw new Abort(message, { kind: "input", hint });
  };
  if (parent.closesBranch && changedPaths(working.status({ matcher })).length === 0) {
    refuse("current revision is already a branch closing head");
  }
  const heads = repo.branches.heads(branch, { closed: parent.closesBranch });
  if (heads.length === 0) {
    refuse(`branch "${repo.ui.encoding.toLocal(branch)}" has no heads to close`);
  }
  if (parent.branch === branch && !heads.includes(parent.rev) && !options["force-close-branch"]) {
    refuse(
      "can only close branch heads",
      "use --force-close-branch to close branch from a non-head changeset",
    );
  }
  if (options.amend && parent.p1().branch !== branch && parent.p2().branch !== branch) {
    refuse("can only close branch heads");
  }
  return heads;
}

/** With -A, a failed commit leaves the files tracked as they were. */
function afterAddRemove<T>(
  { repo, args, options }: CommitInvocation,
  matcher: Matcher,
  action: () => T,
): T {
  if (!options.addremove) return action();
  return workingCopy(repo).dirstate.guard(() => {
    if (!addRemove(repo, matcher, { display: pathDisplay(repo, hasPatterns(args, options)) })) {
      throw new Abort("failed to mark all new/missing files as added/removed");
    }
    return action();
  });
}

async function commitNew(
  invocation: CommitInvocation,
  details: Details,
): Promise<Node | undefined> {
  const { repo, options: { edit } } = invocation;
  const form = `commit.normal.${workingCopy(repo).parents().length > 1 ? "merge" : "normal"}`;
  // The editor brings the template language with it, which most commits can do without.
  const editor = edit || !details.message
    ? (await import("../../operations/commit/editor.ts")).commitEditor(repo, { edit, form })
    : undefined;
  return afterAddRemove(invocation, details.matcher, () => commit(repo, { ...details, editor }));
}

async function commitAmended(
  invocation: CommitInvocation,
  details: Details,
): Promise<Node | undefined> {
  const { ui, repo, options: { edit } } = invocation;
  const { amend } = await import("../../rewriting/amend.ts");
  const { checkRewritable } = await import("../../rewriting/replace.ts");
  if (ui.config.bool("ui", "commitsubrepos")) {
    throw new Abort("cannot amend with ui.commitsubrepos enabled", { kind: "input" });
  }
  const old = workingCopy(repo).p1();
  checkRewritable(old, "amend");
  checkUnfinished(repo);
  ui.note(`amending changeset ${old.short}\n`);
  return afterAddRemove(invocation, details.matcher, () => amend(repo, { ...details, edit }));
}

export default defineCommand({
  summary: "record changes as a new changeset",
  synopsis: "[OPTION]... [FILE]...",
  options: OPTIONS,
  inferRepository: true,
  async run(invocation) {
    const { ui, repo, args, options } = invocation;
    if (options.interactive) throw unsupported("commit --interactive");
    refuseTogether(options, "subrepos", ["amend"]);
    using _workingLock = repo.workingLock();
    using _storeLock = repo.lock();
    checkUnfinished(repo, { commit: true });

    const working = workingCopy(repo);
    const { branch } = working;
    const matcher = selectedFiles(working, args, options);
    const closes = options["close-branch"] || options["force-close-branch"];
    const heads = closes ? headsToClose(invocation, matcher) : repo.branches.heads(branch);
    const tipBefore = repo.changelog.node(repo.tipRev);
    const node = await (options.amend ? commitAmended : commitNew)(invocation, {
      matcher,
      date: options.date ? parseDate(options.date) : undefined,
      message: messageFromOptions(ui, options),
      user: ui.encoding.fromLocal(options.user),
      extra: new Map(closes ? [["close", "1"]] : []),
      phase: options.secret ? SECRET : undefined,
    });
    if (node === undefined) {
      const missing = options.amend
        ? 0
        : working.status({ matcher: withBadHandler(matcher, () => {}) }).deleted.length;
      ui.status(
        `nothing changed${missing > 0 ? ` (${missing} missing files, see 'hg status')` : ""}\n`,
      );
      return 1;
    }
    const { amend, "close-branch": closeBranch } = options;
    reportCommit(repo, node, branch, heads, { closeBranch, amend, tipBefore });
    if (!ui.quiet && ui.config.bool("commands", "commit.post-status")) {
      ui.write(statusLines(working.status({ unknown: true }), pathDisplay(repo)));
    }
    return 0;
  },
});

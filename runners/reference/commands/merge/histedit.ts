import { type ByteString, toByteString } from "../../formats/bytes.ts";
import { Abort, ConfigError, refuseInput, unsupported } from "../../formats/errors.ts";
import type { HisteditState } from "../../formats/histedit_state.ts";
import type { Rev } from "../../formats/node.ts";
import { requireCleanWorkingCopy } from "../../operations/update/clean_check.ts";
import { dictField, listField, openFormatter } from "../../query/formatter.ts";
import { selectRevs } from "../../query/revset/select.ts";
import { rootsOf } from "../../repository/dag.ts";
import { writeHisteditState } from "../../repository/histedit_state.ts";
import { checkUnfinished } from "../../repository/unfinished.ts";
import { abortHistedit } from "../../rewriting/histedit/abort.ts";
import { finishHistedit, type NodeChanges } from "../../rewriting/histedit/finish.ts";
import { firstOutgoing } from "../../rewriting/histedit/outgoing.ts";
import { readPlan, requireVerb } from "../../rewriting/histedit/plan.ts";
import { editPlan } from "../../rewriting/histedit/plan_text.ts";
import { completeFirstRule, performRules, requireResumable } from "../../rewriting/histedit/run.ts";
import { startHistedit } from "../../rewriting/histedit/start.ts";
import { readAll } from "../../system/descriptor.ts";
import { readText } from "../../system/files.ts";
import { isSystemError } from "../../system/libc.ts";
import { defineCommand, type Invocation } from "../command.ts";
import { TEMPLATE_OPTIONS } from "../options.ts";

const OPTIONS = {
  commands: { type: "string", value: "FILE", help: "take the plan from a file, or - for input" },
  continue: { type: "flag", short: "c", help: "go on after a stop" },
  "edit-plan": { type: "flag", help: "change the rules that remain" },
  keep: { type: "flag", short: "k", help: "keep the old changesets" },
  abort: { type: "flag", help: "give up, and go back to the old changesets" },
  outgoing: { type: "flag", short: "o", help: "edit what another repository lacks" },
  force: { type: "flag", short: "f", help: "with --outgoing, accept an unrelated repository" },
  rev: { type: "list", short: "r", value: "REV", help: "the first revision to edit" },
  ...TEMPLATE_OPTIONS,
} as const;

type Call = Invocation<typeof OPTIONS>;

/** The changesets below the working directory that nothing else depends on. */
const PRIVATE_STACK = "only(.) and not public() and not ::merge()";

function checkArguments({ args, options }: Call): void {
  const { abort, commands, force, outgoing, rev, "edit-plan": replan } = options;
  const selects = outgoing || rev.length + args.length > 0;
  if (force && !outgoing) refuseInput("--force only allowed with --outgoing");
  if (options.continue && (selects || abort || commands || replan)) {
    refuseInput("no arguments allowed with --continue");
  }
  if (abort && (selects || commands || replan)) refuseInput("no arguments allowed with --abort");
  if (replan && selects) refuseInput("only --commands argument allowed with --edit-plan");
  if (outgoing && rev.length > 0) refuseInput("no revisions allowed with --outgoing");
  if (outgoing && args.length > 1) refuseInput("only one repo argument allowed with --outgoing");
}

function readCommands({ ui, options: { commands } }: Call): ByteString {
  if (commands === "-") return toByteString(readAll(ui.channels.streams.stdin));
  try {
    return readText(ui.resolve(commands));
  } catch (error) {
    throw isSystemError(error) ? new Abort(`${error.reason}: '${commands}'`) : error;
  }
}

function namedRevs({ ui, repo, args, options }: Call): Rev[] {
  const specs = [...options.rev, ...args];
  if (specs.length === 0) {
    const fallback = ui.config.get("histedit", "defaultrev") ?? PRIVATE_STACK;
    if (fallback === "") throw new ConfigError("config option histedit.defaultrev can't be empty");
    specs.push(...selectRevs(repo, [fallback]).sort((a, b) => a - b).slice(0, 1).map(String));
  }
  if (specs.length !== 1) refuseInput("histedit requires exactly one ancestor revision");
  return selectRevs(repo, specs);
}

function confirmLosingTags({ ui, repo }: Call, revs: readonly Rev[]): void {
  if (!revs.some((rev) => repo.changeset(rev).tags().some((tag) => tag !== "tip"))) return;
  const question = "warning: tags associated with the given changeset will be lost after " +
    "histedit.\ndo you want to continue (yN)? ";
  if (ui.choose(question, "yn", "n") === "n") {
    throw new Abort("histedit cancelled\n", { kind: "canceled" });
  }
}

function begin(call: Call): HisteditState {
  const { ui, repo, args, options } = call;
  const style = ui.config.get("ui", "interface.histedit") ?? ui.config.get("ui", "interface");
  if (style === "curses" && !options.commands && !ui.plain()) {
    throw unsupported("the curses interface; set ui.interface.histedit to text");
  }
  const revs = options.outgoing ? [] : namedRevs(call);
  confirmLosingTags(call, revs);
  checkUnfinished(repo);
  requireCleanWorkingCopy(repo);
  const roots = options.outgoing
    ? [firstOutgoing(repo, args[0], options.force === true)]
    : rootsOf(repo.changelog, revs);
  if (roots.length !== 1) refuseInput("The specified revisions must have exactly one common root");
  return startHistedit(repo, repo.changeset(roots[0]), {
    keep: options.keep === true,
    commands: options.commands ? () => readCommands(call) : undefined,
  });
}

function changePlan(call: Call): void {
  const { repo } = call;
  const state = requireResumable(repo);
  const rules = state.rules.map(({ verb, node }) => ({ verb: requireVerb(verb), node }));
  const text = call.options.commands
    ? readCommands(call)
    : editPlan(repo, rules, state.parent, state.originalHead);
  const listed = rules.filter(({ verb }) => verb !== "base").map(({ node }) => node);
  writeHisteditState(repo, { ...state, rules: readPlan(repo, text, listed) });
}

function editHistory(call: Call): NodeChanges | void {
  const { repo, options } = call;
  checkArguments(call);
  if (options.abort) return abortHistedit(repo);
  if (options["edit-plan"]) return changePlan(call);
  const state = options.continue ? completeFirstRule(repo, requireResumable(repo)) : begin(call);
  return finishHistedit(repo, performRules(repo, state));
}

export default defineCommand({
  summary: "reorder, combine, change or drop the changesets below the working directory",
  synopsis: "[OPTIONS] ([ANCESTOR] | --outgoing [URL])",
  description: `The plan has a line for each changeset from ANCESTOR on, oldest first: an action,
then the changeset.

:pick: keep it
:edit: stop with its changes uncommitted
:mess: change its message
:fold: join it to the one before, and edit the joined messages
:roll: join it to the one before, without its message and date
:drop: leave it out
:base: build what follows on this changeset, which is not in the plan

Bookmarks follow, and the old changesets are saved in .hg/strip-backup. Exits with 1 if it stops
for a conflict or an edit.`,
  options: OPTIONS,
  async run(call): Promise<void> {
    const { ui, repo, options } = call;
    const out = await openFormatter(ui, "histedit", options.template, { repo });
    const changes = repo.withWorkingLock(() => repo.withLock(() => editHistory(call)));
    if (!changes) return;
    const lists = [...changes].map(([old, next]) => [old, listField("node", next)] as const);
    out.item({ nodechanges: dictField(new Map(lists), "oldnode", "newnodes") }, "");
    out.end();
  },
});

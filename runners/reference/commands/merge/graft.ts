import { Abort } from "../../formats/errors.ts";
import type { GraftSettings } from "../../formats/graft_state.ts";
import { requireCleanWorkingCopy } from "../../operations/update/clean_check.ts";
import { selectRevs } from "../../query/revset/select.ts";
import type { Changeset } from "../../repository/changeset.ts";
import { checkUnfinished, notInProgress } from "../../repository/unfinished.ts";
import { withoutDuplicates } from "../../rewriting/graft/duplicates.ts";
import { graft } from "../../rewriting/graft/graft.ts";
import { abortGraft, readGraftState, stopGraft } from "../../rewriting/graft/interrupted.ts";
import { username } from "../../system/username.ts";
import { currentDate, parseDate } from "../../text/date.ts";
import { defineCommand, type Invocation } from "../command.ts";
import {
  atMostOne,
  AUTHORSHIP_OPTIONS,
  DRY_RUN_OPTIONS,
  refuseTogether,
  TOOL_OPTIONS,
} from "../options.ts";

const OPTIONS = {
  rev: { type: "list", short: "r", value: "REV", help: "the revisions to copy" },
  base: {
    type: "string",
    value: "REV",
    help: "copy the changes since this revision",
    hidden: true,
  },
  continue: { type: "flag", short: "c", help: "go on after a conflict" },
  stop: { type: "flag", help: "give up after a conflict, and keep the copies so far" },
  abort: { type: "flag", help: "give up after a conflict, and strip the copies so far" },
  edit: { type: "flag", short: "e", help: "edit the commit messages" },
  log: { type: "flag", help: "name the original in the commit message" },
  "no-commit": { type: "flag", help: "leave the changes uncommitted" },
  force: { type: "flag", short: "f", help: "copy even what seems to be here already" },
  currentdate: { type: "flag", short: "D", help: "record the present time" },
  currentuser: { type: "flag", short: "U", help: "record yourself as the user" },
  ...AUTHORSHIP_OPTIONS,
  ...TOOL_OPTIONS,
  ...DRY_RUN_OPTIONS,
} as const;

type Call = Invocation<typeof OPTIONS>;

const NOTHING_TO_GRAFT = 255;

function settingsOf({ ui, options }: Call): GraftSettings {
  const { time, offset } = currentDate();
  if (options.date) parseDate(options.date);
  return {
    user: options.currentuser ? username(ui) : options.user,
    date: options.currentdate ? `${time} ${offset}` : options.date,
    base: options.base,
    log: options.log === true,
    noCommit: options["no-commit"] === true,
  };
}

function chooseSources({ ui, repo, args, options }: Call): Changeset[] {
  const specs = [...args, ...options.rev];
  if (specs.length === 0) throw new Abort("no revisions specified", { kind: "input" });
  checkUnfinished(repo);
  requireCleanWorkingCopy(repo);
  const named = selectRevs(repo, specs).map((rev) => repo.changeset(rev));
  if (options.base) {
    if (named.length <= 1) return named;
    throw new Abort("only one revision allowed with --base ", { kind: "input" });
  }
  const { merges = [], plain = [] } = Object.groupBy(
    named,
    (changeset) => changeset.parents().length > 1 ? "merges" : "plain",
  );
  for (const { rev } of merges) ui.warn(`skipping ungraftable merge revision ${rev}\n`);
  return options.force ? plain : withoutDuplicates(repo, plain);
}

function begin(call: Call): number {
  const { repo, options: { edit, tool, "dry-run": dryRun } } = call;
  const settings = settingsOf(call);
  const sources = chooseSources(call);
  if (sources.length === 0) return NOTHING_TO_GRAFT;
  return graft(repo, sources, { settings, created: [], resumed: false, edit, dryRun, tool })
    ? 0
    : 1;
}

function resume(call: Call): number {
  const { repo, args, options: { rev, edit, tool, "dry-run": dryRun } } = call;
  if (args.length + rev.length > 0) {
    throw new Abort("can't specify --continue and revisions", { kind: "input" });
  }
  const state = readGraftState(repo);
  if (!state) throw notInProgress(repo, "graft");
  const saved = Object.fromEntries(Object.entries(state).filter(([, value]) => value));
  const settings = { ...settingsOf(call), ...saved };
  const sources = state.remaining.map((node) => repo.changeset(node));
  const run = { settings, created: state.created, resumed: true, edit, dryRun, tool };
  return graft(repo, sources, run) ? 0 : 1;
}

const GOALS = {
  begin,
  continue: resume,
  stop: ({ repo }: Call): void => stopGraft(repo),
  abort: ({ repo }: Call): void => abortGraft(repo),
};

export default defineCommand({
  summary: "copy changesets from other branches onto the current one",
  synopsis: "[OPTION]... [-r REV]... REV...",
  description: "A copy keeps the user, date and message of its original, and records where it " +
    "came from, so that no change is copied twice. Exits with 1 if a conflict stops it.",
  options: OPTIONS,
  run(call): number | void {
    const { ui, repo, args, options } = call;
    if (args.length > 0 && options.rev.length > 0) {
      ui.warn("warning: inconsistent use of --rev might give unexpected revision ordering!\n");
    }
    atMostOne(options, "date", "currentdate");
    atMostOne(options, "user", "currentuser");
    const goal = atMostOne(options, "abort", "stop", "continue") ?? "begin";
    refuseTogether(options, "no-commit", ["edit", "currentuser", "currentdate", "log"]);
    if (goal === "stop" || goal === "abort") {
      const user = options.user || options.currentuser;
      const date = options.date || options.currentdate;
      refuseTogether({ ...options, user, date }, goal, ["edit", "log", "user", "date", "rev"]);
    }
    return repo.withWorkingLock(() => GOALS[goal](call));
  },
});

import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { checkForMarkers, remerge } from "../../operations/merge/resolve.ts";
import { fileMatcher } from "../../query/file_matcher.ts";
import { openFormatter } from "../../query/formatter.ts";
import { type MergeState, readMergeState } from "../../repository/merge_state.ts";
import { continueHint, isMerging } from "../../repository/unfinished.ts";
import { pathDisplay } from "../../repository/working/display_path.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand, type Invocation } from "../command.ts";
import { TEMPLATE_OPTIONS, TOOL_OPTIONS, WALK_OPTIONS } from "../options.ts";

const OPTIONS = {
  all: { type: "flag", short: "a", help: "take every unresolved file" },
  list: { type: "flag", short: "l", help: "show the state of each file of the merge" },
  mark: { type: "flag", short: "m", help: "declare files resolved" },
  unmark: { type: "flag", short: "u", help: "declare files unresolved" },
  "no-status": { type: "flag", short: "n", help: "list names without their state" },
  "re-merge": { type: "flag", help: "merge files again" },
  ...TOOL_OPTIONS,
  ...WALK_OPTIONS,
  ...TEMPLATE_OPTIONS,
} as const;

type Call = Invocation<typeof OPTIONS>;

const STATUS_LETTERS = { u: "U", r: "R", pu: "P", pr: "R" } as const;

function checkArguments({ ui, args, options }: Call): void {
  const { all, list, mark, unmark } = options;
  const refuse = (message: ByteString, hint?: ByteString): never => {
    throw new Abort(message, { kind: "input", hint });
  };
  const actions = [list, mark, unmark, options["re-merge"]].filter(Boolean).length;
  if (actions > 1) refuse("too many actions specified");
  if (actions === 0 && ui.config.bool("commands", "resolve.explicit-re-merge")) {
    refuse("no action specified", "use --mark, --unmark, --list or --re-merge");
  }
  if (all && args.length > 0) refuse("can't specify --all and patterns");
  if (args.length === 0 && !(all || list || mark || unmark)) {
    refuse("no files or directories specified", "use --all to re-merge all unresolved files");
  }
}

function confirmSweep({ ui, args, options }: Call): void {
  if (args.length > 0 || !ui.config.bool("commands", "resolve.confirm")) return;
  const questions = [
    options.all && "re-merge all unresolved files",
    options.mark && "mark all unresolved files as resolved",
    options.unmark && "mark all resolved files as unresolved",
  ];
  if (questions.some((question) => question && ui.choose(`${question} (yn)?`, "yn") === "n")) {
    throw new Abort("user quit", { kind: "canceled" });
  }
}

function selectPaths({ repo, args, options }: Call, state: MergeState): ByteString[] {
  const { include, exclude } = options;
  const matcher = fileMatcher(workingCopy(repo), args, { include, exclude });
  return state.paths().filter((path) => matcher.matches(path));
}

async function listConflicts(call: Call): Promise<void> {
  const { ui, repo, options } = call;
  const out = await openFormatter(ui, "resolve", options.template, { repo });
  const state = readMergeState(repo);
  const show = pathDisplay(repo);
  for (const path of selectPaths(call, state)) {
    const mergestatus = STATUS_LETTERS[state.status(path)!];
    const prefix = options["no-status"] ? "" : `${mergestatus} `;
    const label = mergestatus === "R" ? "resolve.resolved" : "resolve.unresolved";
    const line = ui.label(prefix, label) + ui.label(`${show(path)}\n`, label);
    out.item({ mergestatus, path }, line, workingCopy(repo));
  }
  out.end();
}

/** The user may have typed names as `--list` shows them, from the root. */
function explainNoMatch(call: Call, state: MergeState): void {
  const { ui, args, options } = call;
  ui.warn("arguments do not match paths that need resolving\n");
  if (args.some((pattern) => pattern.includes(":"))) return;
  const fromRoot = args.map((pattern) => `path:${pattern}`);
  if (selectPaths({ ...call, args: fromRoot }, state).length === 0) return;
  const flags = (["mark", "unmark", "no-status", "re-merge"] as const)
    .filter((name) => options[name])
    .map((name) => name === "re-merge" ? `--${name}` : `-${OPTIONS[name].short}`);
  ui.warn(`(try: hg resolve ${[...flags, ...fromRoot].join(" ")})\n`);
}

function reportCompletion({ ui, repo }: Call): void {
  ui.status("(no more unresolved files)\n");
  const next = continueHint(repo);
  if (next) ui.warn(`${next}\n`);
  else if (
    ui.verbose && workingCopy(repo).isDirty({ missing: true, merge: false, branch: false })
  ) {
    ui.note("continue: hg commit\n");
  }
}

function resolveConflicts(call: Call): number {
  const { repo, args, options: { all, mark, unmark, tool } } = call;
  const state = readMergeState(repo);
  if (!state.active && !isMerging(repo)) {
    throw new Abort("resolve command not applicable when not merging", { kind: "state" });
  }
  const paths = selectPaths(call, state);
  let succeeded = true;
  if (mark) checkForMarkers(repo, state, paths, all || args.length > 0);
  if (mark || unmark) {
    for (const path of paths) state.mark(path, mark === true);
    state.save();
  } else succeeded = remerge(repo, state, paths, tool);
  if (paths.length === 0 && args.length > 0) explainNoMatch(call, state);
  if (state.unresolved().length === 0) reportCompletion(call);
  return succeeded ? 0 : 1;
}

export default defineCommand({
  summary: "list, mark or redo the file merges of a merge in progress",
  synopsis: "[OPTION]... [FILE]...",
  description: "Merging a file again starts from its versions before the merge, and keeps what " +
    "the file held as a backup. Exits with 1 if such a merge fails.",
  options: OPTIONS,
  inferRepository: true,
  run(call): Promise<void> | number {
    checkArguments(call);
    confirmSweep(call);
    if (call.options.list) return listConflicts(call);
    return call.repo.withWorkingLock(() => resolveConflicts(call));
  },
});

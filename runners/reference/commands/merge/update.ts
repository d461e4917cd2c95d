import { Abort } from "../../formats/errors.ts";
import { WORKING_REV } from "../../formats/node.ts";
import type { UpdateCheck } from "../../operations/update/checkout.ts";
import { updateWorkingCopy } from "../../operations/update/update.ts";
import { newestOfDate } from "../../query/newest_of_date.ts";
import { selectOne } from "../../query/revset/select.ts";
import { clearUnfinished } from "../../repository/unfinished.ts";
import { defineCommand } from "../command.ts";
import { atMostOne, TOOL_OPTIONS } from "../options.ts";
import { revisionArgument } from "./revision_argument.ts";

/** --no-merge means --check, and --no-check means --merge. */
function chosenCheck(
  check: boolean | undefined,
  merge: boolean | undefined,
): UpdateCheck | undefined {
  if (check || merge === false) return "abort";
  return merge || check === false ? "none" : undefined;
}

export default defineCommand({
  summary: "move the working directory to another revision",
  synopsis: "[-C|-c|-m] [-d DATE] [[-r] REV]",
  description: "Without a revision, goes to the newest head of the current branch that descends " +
    "from here, and takes the active bookmark along. Uncommitted changes are merged into the " +
    "destination if it is an ancestor or a descendant. Exits with 1 if conflicts remain.",
  options: {
    clean: { type: "flag", short: "C", help: "throw uncommitted changes away" },
    check: { type: "flag", short: "c", help: "refuse if there are uncommitted changes" },
    merge: { type: "flag", short: "m", help: "carry uncommitted changes to any revision" },
    date: { type: "string", short: "d", value: "DATE", help: "go to the last revision of a date" },
    rev: { type: "string", short: "r", value: "REV", help: "the revision to go to" },
    ...TOOL_OPTIONS,
  },
  arity: [0, 1],
  run({ ui, repo, args, options }): number {
    const { clean, date, tool } = options;
    atMostOne(options, "clean", "check", "merge");
    const named = revisionArgument(args, options.rev);
    if (!named && !date && ui.config.bool("commands", "update.requiredest")) {
      const hint = 'for example: hg update ".::"';
      throw new Abort("you must specify a destination", { kind: "input", hint });
    }
    if (named && date) {
      throw new Abort("you can't specify a revision and a date", { kind: "input" });
    }
    return repo.withWorkingLock(() => {
      clearUnfinished(repo);
      const spec = date ? newestOfDate(repo, date) : named;
      const rev = spec ? selectOne(repo, spec) : WORKING_REV;
      return Number(updateWorkingCopy(repo, {
        rev: rev === WORKING_REV ? undefined : rev,
        bookmark: ui.encoding.fromLocal(spec),
        check: chosenCheck(options.check, options.merge),
        clean,
        tool,
      }));
    });
  },
});

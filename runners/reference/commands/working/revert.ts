import type { ByteString } from "../../formats/bytes.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import { revert } from "../../operations/files/revert.ts";
import { newestOfDate } from "../../query/newest_of_date.ts";
import { Changeset } from "../../repository/changeset.ts";
import { hasPatterns } from "../../repository/working/match.ts";
import { type WorkingCopy, workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand } from "../command.ts";
import { atMostOne, DRY_RUN_OPTIONS, WALK_OPTIONS } from "../options.ts";
import { chosenSnapshot, selectedFiles } from "./selection.ts";

/** What a user who named no files may have meant. */
function hintWithoutFiles(working: WorkingCopy, target: Changeset): ByteString {
  const discard = "use --all to discard all changes";
  if (working.parents().length > 1) {
    return `uncommitted merge, ${discard}, or 'hg update -C .' to abort the merge`;
  }
  const hint = working.isDirty({ missing: true, branch: false })
    ? `uncommitted changes, ${discard}`
    : "use --all to revert all files";
  return target.rev === working.p1().rev ? hint : `${hint}, or 'hg update ${target.rev}' to update`;
}

export default defineCommand({
  summary: "put files back as a revision has them",
  synopsis: "[OPTION]... [-r REV] [NAME]...",
  options: {
    all: { type: "flag", short: "a", help: "revert every file" },
    date: { type: "string", short: "d", value: "DATE", help: "the newest revision of this date" },
    rev: { type: "string", short: "r", value: "REV", help: "the revision; by default the parent" },
    "no-backup": { type: "flag", short: "C", help: "keep no .orig copy of edited files" },
    interactive: { type: "flag", short: "i", help: "not supported", hidden: true },
    ...WALK_OPTIONS,
    ...DRY_RUN_OPTIONS,
  },
  async run({ repo, args, options }) {
    if (options.interactive) throw unsupported("revert --interactive");
    atMostOne(options, "date", "rev");
    const spec = options.date ? newestOfDate(repo, options.date) : options.rev;
    const working = workingCopy(repo);
    if (spec === "" && working.parents().length > 1) {
      throw new Abort("uncommitted merge with no revision specified", {
        kind: "input",
        hint: "use 'hg update' or see 'hg help revert'",
      });
    }
    const target = await chosenSnapshot(repo, spec, working.p1());
    if (!(target instanceof Changeset)) throw unsupported("reverting to the working directory");
    if (!options.all && !hasPatterns(args, options)) {
      const hint = hintWithoutFiles(working, target);
      throw new Abort("no files or directories specified", { kind: "input", hint });
    }
    const { "no-backup": noBackup, "dry-run": dryRun } = options;
    revert(repo, target, selectedFiles(working, args, options), { noBackup, dryRun });
  },
});

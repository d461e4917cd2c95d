import { Abort } from "../../formats/errors.ts";
import { removeFiles } from "../../operations/files/remove.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand } from "../command.ts";
import { DRY_RUN_OPTIONS, SUBREPO_OPTIONS, WALK_OPTIONS } from "../options.ts";
import { selectedFiles } from "./selection.ts";

export default defineCommand({
  summary: "delete files and stop tracking them",
  synopsis: "[OPTION]... FILE...",
  options: {
    after: { type: "flag", short: "A", help: "only record files that are gone already" },
    force: { type: "flag", short: "f", help: "also delete modified files and forget added ones" },
    ...SUBREPO_OPTIONS,
    ...WALK_OPTIONS,
    ...DRY_RUN_OPTIONS,
  },
  inferRepository: true,
  run({ repo, args, options }) {
    const { after, force, "dry-run": dryRun } = options;
    if (args.length === 0 && !after) throw new Abort("no files specified", { kind: "input" });
    using _lock = repo.workingLock();
    const matcher = selectedFiles(workingCopy(repo), args, options);
    return removeFiles(repo, matcher, { after, force, dryRun }) ? 0 : 1;
  },
});

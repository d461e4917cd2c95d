import { addFiles } from "../../operations/files/add.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand } from "../command.ts";
import { DRY_RUN_OPTIONS, SUBREPO_OPTIONS, WALK_OPTIONS } from "../options.ts";
import { selectedFiles } from "./selection.ts";

export default defineCommand({
  summary: "start tracking files",
  synopsis: "[OPTION]... [FILE]...",
  options: { ...WALK_OPTIONS, ...SUBREPO_OPTIONS, ...DRY_RUN_OPTIONS },
  inferRepository: true,
  run({ repo, args, options }) {
    using _lock = repo.workingLock();
    const matcher = selectedFiles(workingCopy(repo), args, options);
    return addFiles(repo, matcher, options["dry-run"]) ? 0 : 1;
  },
});

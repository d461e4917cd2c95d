import { addRemove, parseSimilarity } from "../../operations/files/addremove.ts";
import { pathDisplay } from "../../repository/working/display_path.ts";
import { hasPatterns } from "../../repository/working/match.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand } from "../command.ts";
import { DRY_RUN_OPTIONS, SUBREPO_OPTIONS, WALK_OPTIONS } from "../options.ts";
import { selectedFiles } from "./selection.ts";

export default defineCommand({
  summary: "track new files and stop tracking missing ones",
  synopsis: "[OPTION]... [FILE]...",
  options: {
    similarity: {
      type: "string",
      short: "s",
      value: "SIMILARITY",
      help: "how alike, in percent, two files must be to count as a rename",
    },
    ...SUBREPO_OPTIONS,
    ...WALK_OPTIONS,
    ...DRY_RUN_OPTIONS,
  },
  inferRepository: true,
  run({ repo, args, options }) {
    using _lock = repo.workingLock();
    const succeeded = addRemove(repo, selectedFiles(workingCopy(repo), args, options), {
      similarity: parseSimilarity(options.similarity || "100"),
      dryRun: options["dry-run"],
      display: pathDisplay(repo, hasPatterns(args, options)),
    });
    return succeeded ? 0 : 1;
  },
});

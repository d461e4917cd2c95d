import { directoriesAbove } from "../../formats/tree_path.ts";
import { fileMatcher } from "../../query/file_matcher.ts";
import { pathDisplay } from "../../repository/working/display_path.ts";
import { findIgnoreRule } from "../../repository/working/ignore.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "show the ignore rules, or the rule that ignores a file",
  synopsis: "[FILE]...",
  options: {},
  run({ ui, repo, args }) {
    const working = workingCopy(repo);
    const { ignore } = working.dirstate;
    if (args.length === 0) return ui.write(`${ignore.describe().replace(/\n +/g, " ")}\n`);
    const display = pathDisplay(repo, true);
    for (const path of fileMatcher(working, args).files) {
      const ignored = path === ""
        ? undefined
        : [path, ...directoriesAbove(path)].find(ignore.matches);
      if (ignored === undefined) {
        ui.write(`${display(path)} is not ignored\n`);
        continue;
      }
      const cause = ignored === path ? "" : ` because of containing directory ${ignored}`;
      ui.write(`${display(path)} is ignored${cause}\n`);
      const rule = findIgnoreRule(repo, ignored);
      if (rule) {
        ui.write(`(ignore rule in ${rule.file}, line ${rule.lineNumber}: '${rule.text}')\n`);
      }
    }
  },
});

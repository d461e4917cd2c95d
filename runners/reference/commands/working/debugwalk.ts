import { trimEnd } from "../../formats/strings.ts";
import { relativePath } from "../../repository/working/display_path.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand } from "../command.ts";
import { WALK_OPTIONS } from "../options.ts";
import { selectedFiles } from "./selection.ts";

export default defineCommand({
  summary: "show which files the patterns select",
  synopsis: "[OPTION]... [FILE]...",
  options: WALK_OPTIONS,
  inferRepository: true,
  run({ ui, repo, args, options }) {
    const working = workingCopy(repo);
    const matcher = selectedFiles(working, args, options);
    if (ui.verbose) ui.write(`* matcher:\n${matcher.describe()}\n`);
    const rows = working.walk(matcher).map((path) => [path, relativePath(repo, path)]);
    const [left, right] = [0, 1].map((column) =>
      rows.reduce((widest, row) => Math.max(widest, row[column].length), 0)
    );
    for (const [path, relative] of rows) {
      const line = `f  ${path.padEnd(left)}  ${relative.padEnd(right)}  ${
        matcher.isNamed(path) ? "exact" : ""
      }`;
      ui.write(`${trimEnd(line)}\n`);
    }
  },
});

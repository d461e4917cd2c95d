import { openFormatter } from "../../query/formatter.ts";
import { pathDisplay } from "../../repository/working/display_path.ts";
import { matchingPaths } from "../../repository/working/status.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand } from "../command.ts";
import { SUBREPO_OPTIONS, TEMPLATE_OPTIONS, WALK_OPTIONS } from "../options.ts";
import { chosenSnapshot, PRINT0_OPTIONS, selectedFiles } from "./selection.ts";

export default defineCommand({
  summary: "list the tracked files",
  synopsis: "[OPTION]... [FILE]...",
  options: {
    rev: { type: "string", short: "r", value: "REV", help: "list the files of this revision" },
    ...PRINT0_OPTIONS,
    ...WALK_OPTIONS,
    ...TEMPLATE_OPTIONS,
    ...SUBREPO_OPTIONS,
  },
  async run({ ui, repo, args, options }) {
    const snapshot = await chosenSnapshot(repo, options.rev, workingCopy(repo));
    const paths = matchingPaths(snapshot, selectedFiles(snapshot, args, options));
    const display = pathDisplay(repo, true);
    const out = await openFormatter(ui, "files", options.template, { repo });
    const detailed = ui.verbose || out.wants("size") || out.wants("flags");
    for (const path of paths) {
      const line = display(path) + (options.print0 ? "\0" : "\n");
      if (!detailed) {
        out.item({ path }, line, snapshot);
        continue;
      }
      const [size, flags] = [snapshot.data(path).length, snapshot.flag(path)];
      out.item(
        { size, flags, path },
        `${` ${size}`.padStart(10)} ${flags || " "} ${line}`,
        snapshot,
      );
    }
    out.end();
    return paths.length > 0 ? 0 : 1;
  },
});

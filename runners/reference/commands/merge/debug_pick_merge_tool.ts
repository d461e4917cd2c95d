import { isBinary } from "../../formats/delta/lines.ts";
import { quoteBytes } from "../../formats/strings.ts";
import { chooseTool } from "../../operations/merge/tools/choose.ts";
import { fileMatcher } from "../../query/file_matcher.ts";
import { selectSnapshot } from "../../query/revset/select.ts";
import { walkSnapshot } from "../../repository/working/status.ts";
import { defineCommand } from "../command.ts";
import { TOOL_OPTIONS, WALK_OPTIONS } from "../options.ts";

export default defineCommand({
  summary: "show which merge tool each file would get",
  synopsis: "[PATTERN]...",
  description: "With --debug, also shows why other tools were passed over.",
  options: {
    rev: { type: "string", short: "r", value: "REV", help: "take the files of this revision" },
    changedelete: { type: "flag", help: "suppose that one side deleted the file" },
    ...WALK_OPTIONS,
    ...TOOL_OPTIONS,
  },
  inferRepository: true,
  run({ ui, repo, args, options }): void {
    const { tool, include, exclude, changedelete: changeDelete = false } = options;
    const variable = ui.env.get("HGMERGE");
    const configured = ui.config.get("ui", "merge");
    if (tool) ui.note(`with --tool ${quoteBytes(tool)}\n`);
    if (variable !== undefined) ui.note(`with HGMERGE=${quoteBytes(variable)}\n`);
    if (configured) ui.note(`with ui.merge=${quoteBytes(configured)}\n`);
    const snapshot = selectSnapshot(repo, options.rev);
    for (const path of walkSnapshot(snapshot, fileMatcher(snapshot, args, { include, exclude }))) {
      const binary = isBinary(snapshot.data(path));
      const needs = { binary, symlink: snapshot.flag(path) === "l", changeDelete };
      let name = "";
      const choose = (): void => {
        name = chooseTool(repo, path, needs, tool || undefined).name;
      };
      if (ui.debugging) choose();
      else ui.capture(choose, { errors: true });
      ui.write(`${path} = ${name}\n`);
    }
  },
});

import { showChangesets } from "../../query/display/printer.ts";
import { defineCommand } from "../command.ts";
import { LOG_OPTIONS, STYLE_OPTIONS } from "../options.ts";

export default defineCommand({
  summary: "show the changeset that was added last",
  synopsis: "[-p] [-g]",
  arity: [0, 0],
  options: { patch: LOG_OPTIONS.patch, git: LOG_OPTIONS.git, ...STYLE_OPTIONS },
  run({ repo, options }) {
    showChangesets(repo, [repo.tipRev], { ...options, diff: { git: options.git } });
  },
});

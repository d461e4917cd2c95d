import { Abort } from "../../formats/errors.ts";
import { rollBack } from "../../repository/rollback.ts";
import { defineCommand } from "../command.ts";
import { DRY_RUN_OPTIONS } from "../options.ts";

export default defineCommand({
  summary: "undo the last transaction, without a backup",
  synopsis: "",
  options: {
    ...DRY_RUN_OPTIONS,
    force: { type: "flag", short: "f", help: "undo a commit that is not checked out" },
  },
  arity: [0, 0],
  run({ ui, repo, options }) {
    if (!ui.config.bool("ui", "rollback", true)) {
      throw new Abort("rollback is disabled because it is unsafe", {
        hint: "see `hg help -v rollback` for information",
      });
    }
    return rollBack(repo, { dryRun: options["dry-run"], force: options.force }) ? 0 : 1;
  },
});

import { recoverRepository } from "../../repository/recover.ts";
import { verifyRepository } from "../../repository/verify.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "undo a transaction that was interrupted",
  synopsis: "",
  options: { verify: { type: "flag", help: "verify the repository afterwards" } },
  arity: [0, 0],
  run({ ui, repo, options }) {
    if (!recoverRepository(repo)) return 1;
    if (options.verify) return verifyRepository(repo) > 0 ? 1 : 0;
    ui.warn("(verify step skipped, run `hg verify` to check your repository content)\n");
  },
});

import { writeBranchCache } from "../../repository/branch_cache.ts";
import { revisionBranches } from "../../repository/revision_branches.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "write the caches of branch heads and of each changeset's branch",
  synopsis: "",
  options: {},
  run({ repo }) {
    repo.withWorkingLock(() =>
      repo.withLock(() => {
        writeBranchCache(repo);
        revisionBranches(repo).save();
      })
    );
  },
});

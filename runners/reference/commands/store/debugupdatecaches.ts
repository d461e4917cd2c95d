import { revisionBranches } from "../../repository/revision_branches.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "write the cache of each changeset's branch, the only one that hgref keeps",
  synopsis: "",
  options: {},
  run({ repo }) {
    repo.withWorkingLock(() => repo.withLock(() => revisionBranches(repo).save()));
  },
});

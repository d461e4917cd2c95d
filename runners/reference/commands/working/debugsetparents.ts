import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand } from "../command.ts";
import { chosenSnapshot } from "./selection.ts";

export default defineCommand({
  summary: "set the working directory's parents, and touch no file",
  synopsis: "REV1 [REV2]",
  options: {},
  arity: [1, 2],
  async run({ repo, args: [first, second] }) {
    const working = workingCopy(repo);
    const p1 = await chosenSnapshot(repo, first || ".", working);
    const p2 = await chosenSnapshot(repo, second || "null", working);
    repo.withWorkingLock(() => working.setParents(p1.node, p2.node));
  },
});

import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand } from "../command.ts";
import { chosenSnapshot } from "./selection.ts";

export default defineCommand({
  summary: "write the dirstate anew from a revision's files",
  synopsis: "[-r REV]",
  options: {
    rev: { type: "string", short: "r", value: "REV", help: "the revision; by default the parent" },
    minimal: { type: "flag", help: "touch only the entries that contradict the revision" },
  },
  arity: [0, 0],
  async run({ repo, options }) {
    using _lock = repo.workingLock();
    const working = workingCopy(repo);
    const { dirstate } = working;
    const parent = await chosenSnapshot(repo, options.rev || ".", working);
    if (!options.minimal) return dirstate.rebuild(parent.node, parent.paths());
    dirstate.rebuild(parent.node, parent.paths(), [
      ...parent.paths().filter((path) => dirstate.get(path) === undefined),
      ...dirstate.paths().filter((path) => !parent.has(path) && dirstate.get(path)!.state !== "a"),
    ]);
  },
});

import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { WORKING_REV } from "../../formats/node.ts";
import { abortMerge, mergeWith } from "../../operations/merge/branch_merge.ts";
import { mergeDestination } from "../../query/merge_destination.ts";
import { selectOne } from "../../query/revset/select.ts";
import type { Changeset } from "../../repository/changeset.ts";
import { missingRevs } from "../../repository/dag.ts";
import type { Repository } from "../../repository/repository.ts";
import { isMerging, notInProgress, unfinishedOperation } from "../../repository/unfinished.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand } from "../command.ts";
import { refuseTogether, TOOL_OPTIONS } from "../options.ts";
import { revisionArgument } from "./revision_argument.ts";

const LABELS = ["working copy", "merge rev", "common ancestor"];

function abandon(repo: Repository, args: readonly ByteString[]): void {
  const operation = unfinishedOperation(repo, []);
  if (operation && operation.name !== "merge") {
    const { name, hint } = operation;
    throw new Abort(`cannot abort merge with ${name} in progress`, { kind: "state", hint });
  }
  if (args[0]) throw new Abort("cannot specify a node with --abort", { kind: "input" });
  abortMerge(repo);
}

function chooseTarget(repo: Repository, spec: ByteString): Changeset {
  if (!spec) {
    if (!repo.ui.config.bool("commands", "merge.require-rev")) return mergeDestination(repo);
    throw new Abort("configuration requires specifying revision to merge with", { kind: "input" });
  }
  const rev = selectOne(repo, spec);
  if (rev !== WORKING_REV) return repo.changeset(rev);
  throw new Abort("merging with the working copy has no effect", { kind: "input" });
}

export default defineCommand({
  summary: "bring the changes of another revision into the working directory",
  synopsis: "[-P] [[-r] REV]",
  description: "The revision becomes the second parent of the next commit. Without one, takes " +
    "the only other head of the branch. Exits with 1 if conflicts remain.",
  options: {
    force: { type: "flag", short: "f", help: "merge despite uncommitted changes", hidden: true },
    rev: { type: "string", short: "r", value: "REV", help: "the revision to merge with" },
    preview: { type: "flag", short: "P", help: "only list the changesets that would come in" },
    abort: { type: "flag", help: "give up the uncommitted merge" },
    ...TOOL_OPTIONS,
  },
  arity: [0, 1],
  async run({ repo, args, options }): Promise<number | void> {
    if (options.abort && !isMerging(repo)) throw notInProgress(repo, "merge");
    refuseTogether(options, "abort", ["rev", "preview"]);
    if (options.abort) return abandon(repo, args);
    const target = chooseTarget(repo, revisionArgument(args, options.rev));
    if (options.preview) {
      const { showChangesets } = await import("../../query/display/printer.ts");
      const current = workingCopy(repo).p1();
      return showChangesets(repo, missingRevs(repo.changelog, [current.rev], [target.rev]));
    }
    return Number(
      mergeWith(repo, target, { force: options.force, tool: options.tool, labels: LABELS }),
    );
  },
});

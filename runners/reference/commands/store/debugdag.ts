import type { ByteString } from "../../formats/bytes.ts";
import { DEFAULT_BRANCH } from "../../formats/changeset.ts";
import { Abort } from "../../formats/errors.ts";
import type { Rev } from "../../formats/node.ts";
import type { Revlog } from "../../repository/revlog/revlog.ts";
import { type DagEvent, formatDag } from "../../text/dag_language.ts";
import { defineCommand } from "../command.ts";
import { openIndexFile } from "./revlog_choice.ts";

export default defineCommand({
  summary: "print the graph of the changelog or of an index in the notation of debugbuilddag",
  synopsis: "[OPTION]... [FILE [REV]...]",
  options: {
    tags: { type: "flag", short: "t", help: "make labels of the tags" },
    branches: { type: "flag", short: "b", help: "say where the branch changes" },
    dots: { type: "flag", help: "write runs as dots" },
    spaces: { type: "flag", short: "s", help: "put spaces between the elements" },
  },
  repository: "optional",
  run({ ui, repo, args: [file, ...labelled], options }) {
    if (file !== undefined) {
      const labels = (rev: Rev) => labelled.includes(`${rev}`) ? [`r${rev}`] : [];
      return ui.write(formatDag(events(openIndexFile(ui, file), labels), options));
    }
    if (!repo) throw new Abort("need repo for changelog dag");
    const tags = Map.groupBy(options.tags ? repo.tags.all() : [], ([, node]) => node);
    const labels = (rev: Rev) => tags.get(repo.changelog.node(rev))?.map(([name]) => name) ?? [];
    const branchOf = options.branches ? (rev: Rev) => repo.branches.branchOf(rev) : undefined;
    ui.write(formatDag(events(repo.changelog, labels, branchOf), options));
  },
});

function* events(
  revlog: Revlog,
  labels: (rev: Rev) => ByteString[],
  branchOf: (rev: Rev) => ByteString = () => DEFAULT_BRANCH,
): Generator<DagEvent> {
  let branch = DEFAULT_BRANCH;
  for (let rev = 0; rev < revlog.length; rev++) {
    if (branchOf(rev) !== branch) yield { kind: "branch", name: branch = branchOf(rev) };
    yield { kind: "node", rev, parents: revlog.parentRevs(rev) };
    for (const name of labels(rev)) yield { kind: "label", rev, name };
  }
}

import { WORKING_REV } from "../../formats/node.ts";
import { filesetMatcher } from "../../query/fileset/evaluate.ts";
import { selectSnapshot } from "../../query/revset/select.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { parseFileset } from "../../text/fileset.ts";
import { formatTree } from "../../text/pratt.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "show the files that a fileset selects",
  synopsis: "[-r REV] [--all-files] FILESPEC",
  options: {
    rev: { type: "string", short: "r", value: "REV", help: "look in this revision" },
    "all-files": { type: "flag", help: "try the files of every revision too" },
  },
  arity: [1, 1],
  run({ ui, repo, args: [expression], options }) {
    const snapshot = selectSnapshot(repo, options.rev, null);
    ui.note(`${formatTree(parseFileset(expression))}\n`);
    const history = options["all-files"] ? [...repo.revs()] : [];
    const onDisk = snapshot.rev === WORKING_REV || options["all-files"];
    const candidates = new Set([
      ...history.flatMap((rev) => repo.changeset(rev).files),
      ...onDisk
        ? Object.values(workingCopy(repo).status({ unknown: true, ignored: true, clean: true }))
          .flat()
        : snapshot.files,
    ]);
    const matcher = filesetMatcher(snapshot, expression);
    for (const path of [...candidates].sort()) if (matcher.matches(path)) ui.write(`${path}\n`);
  },
});

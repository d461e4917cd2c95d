import { pathCopies } from "../../query/copies/path_copies.ts";
import { fileMatcher } from "../../query/file_matcher.ts";
import { selectSnapshot } from "../../query/revset/select.ts";
import { defineCommand } from "../command.ts";
import { WALK_OPTIONS } from "../options.ts";

export default defineCommand({
  summary: "list the copies between two revisions",
  synopsis: "REV1 REV2 [FILE]",
  options: WALK_OPTIONS,
  arity: [2, Infinity],
  run({ ui, repo, args: [first, second, ...patterns], options: { include, exclude } }) {
    const [from, to] = [first, second].map((spec) => selectSnapshot(repo, spec));
    const copies = pathCopies(repo, from, to, fileMatcher(from, patterns, { include, exclude }));
    for (const path of [...copies.keys()].sort()) ui.write(`${copies.get(path)} -> ${path}\n`);
  },
});

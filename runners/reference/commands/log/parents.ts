import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { NULL_REV, type Rev } from "../../formats/node.ts";
import { showChangesets } from "../../query/display/printer.ts";
import { fileMatcher } from "../../query/file_matcher.ts";
import { selectSnapshot } from "../../query/revset/select.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { defineCommand } from "../command.ts";
import { STYLE_OPTIONS } from "../options.ts";

/** The changesets that stored the versions of a file that the parents have. */
function fileParents(snapshot: Snapshot, name: ByteString): Rev[] {
  const { kind, files } = fileMatcher(snapshot, [name]);
  if (kind === "patterns" || files.length !== 1) {
    throw new Abort("can only specify an explicit filename", { kind: "input" });
  }
  const [path] = files;
  const parents = snapshot.parents().filter((parent) => parent.has(path));
  if (parents.length === 0) throw new Abort(`'${path}' not found in manifest`, { kind: "input" });
  return parents.map((parent) => parent.file(path).linkRev);
}

export default defineCommand({
  summary: "show the parents of the working directory, a revision or a file",
  synopsis: "[-r REV] [FILE]",
  arity: [0, 1],
  inferRepository: true,
  options: {
    rev: { type: "string", short: "r", value: "REV", help: "the revision whose parents to show" },
    ...STYLE_OPTIONS,
  },
  run({ repo, args: [name], options }) {
    const child = selectSnapshot(repo, options.rev, null);
    const revs = name ? fileParents(child, name) : child.parents().map(({ rev }) => rev);
    showChangesets(repo, revs.filter((rev) => rev !== NULL_REV), options);
  },
});

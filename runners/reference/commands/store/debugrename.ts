import { fileMatcher } from "../../query/file_matcher.ts";
import { selectOne } from "../../query/revset/select.ts";
import { relativePath } from "../../repository/working/display_path.ts";
import { walkSnapshot } from "../../repository/working/status.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "show the copy source that each file's revision records",
  synopsis: "[-r REV] [FILE]...",
  options: { rev: { type: "string", short: "r", value: "REV", help: "the changeset" } },
  run({ ui, repo, args, options }) {
    const changeset = repo.changeset(selectOne(repo, options.rev));
    for (const path of walkSnapshot(changeset, fileMatcher(changeset, args, {}))) {
      const { copy } = changeset.file(path);
      const origin = copy ? `renamed from ${copy.path}:${copy.node}` : "not renamed";
      ui.write(`${relativePath(repo, path)} ${origin}\n`);
    }
  },
});

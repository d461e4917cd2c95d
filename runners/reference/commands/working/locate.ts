import { fileMatcher } from "../../query/file_matcher.ts";
import { pathDisplay } from "../../repository/working/display_path.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand } from "../command.ts";
import { WALK_OPTIONS } from "../options.ts";
import { chosenSnapshot, PRINT0_OPTIONS } from "./selection.ts";

export default defineCommand({
  summary: "find tracked files by name, in any directory",
  synopsis: "[OPTION]... [PATTERN]...",
  options: {
    rev: { type: "string", short: "r", value: "REV", help: "search the files of this revision" },
    ...PRINT0_OPTIONS,
    fullpath: { type: "flag", short: "f", help: "print absolute paths" },
    ...WALK_OPTIONS,
  },
  async run({ ui, repo, args, options }) {
    const working = workingCopy(repo);
    const snapshot = await chosenSnapshot(repo, options.rev, working);
    const { include, exclude } = options;
    const matcher = fileMatcher(snapshot, args, { include, exclude, defaultKind: "relglob" });
    // Unlike `files`, this lists what is marked for removal too.
    const known = snapshot === working ? working.dirstate.paths().sort() : snapshot.paths();
    const paths = known.filter(matcher.matches);
    const display = pathDisplay(repo, args.length > 0);
    for (const path of paths) {
      const name = options.fullpath ? working.disk.absolute(path) : display(path);
      ui.write(name + (options.print0 ? "\0" : "\n"));
    }
    return paths.length > 0 ? 0 : 1;
  },
});

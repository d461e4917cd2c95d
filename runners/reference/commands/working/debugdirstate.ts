import { UNSET } from "../../formats/dirstate.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { currentUmask } from "../../system/files.ts";
import { currentDate, formatDate } from "../../text/date.ts";
import { defineCommand } from "../command.ts";

/** The bit by which a symbolic link's mode differs from a regular file's. */
const LINK_BIT = 0o020000;

export default defineCommand({
  summary: "list the entries of the dirstate",
  synopsis: "[OPTION]...",
  options: {
    nodates: { type: "flag", help: "the same as --no-dates", hidden: true },
    dates: { type: "flag", default: true, help: "show the recorded times" },
    datesort: { type: "flag", help: "sort by the recorded time" },
    docket: { type: "flag", help: "show the docket of a version 2 dirstate" },
    all: { type: "flag", help: "show directories too, in a version 2 dirstate" },
  },
  arity: [0, 0],
  run({ ui, repo, options }) {
    if ((options.docket || options.all) && repo.requirements.has("dirstate-v2")) {
      throw unsupported("showing the docket or the directories of a version 2 dirstate");
    }
    if (options.docket) throw new Abort("dirstate v1 does not have a docket");
    const { dirstate } = workingCopy(repo);
    const entries = dirstate.paths().sort().map((path) => ({ path, ...dirstate.get(path)! }));
    if (options.datesort) entries.sort((a, b) => a.mtime - b.mtime);
    const timeOf = (mtime: number): string => {
      if (mtime === UNSET) return "unset";
      return options.dates && !options.nodates
        ? formatDate(currentDate(mtime), "%Y-%m-%d %H:%M:%S")
        : "set";
    };
    const permitted = 0o777 & ~currentUmask();
    for (const { path, state, mode, size, mtime } of entries) {
      const kind = mode & LINK_BIT ? "lnk" : (mode & permitted).toString(8).padStart(3);
      ui.write(
        `${state} ${kind} ${String(size).padStart(10)} ${timeOf(mtime).padEnd(19)} ${path}\n`,
      );
    }
    for (const [destination, source] of dirstate.copies) {
      ui.write(`copy: ${source} -> ${destination}\n`);
    }
  },
});

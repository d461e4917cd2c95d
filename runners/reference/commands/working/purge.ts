import { purge } from "../../operations/files/purge.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand } from "../command.ts";
import { atMostOne, WALK_OPTIONS } from "../options.ts";
import { selectedFiles } from "./selection.ts";

export default defineCommand({
  summary: "delete untracked files and empty directories",
  synopsis: "[OPTION]... [DIR]...",
  options: {
    "abort-on-err": { type: "flag", short: "a", help: "stop at the first that cannot be deleted" },
    all: { type: "flag", help: "delete ignored files too" },
    ignored: { type: "flag", short: "i", help: "delete ignored files only" },
    dirs: { type: "flag", help: "delete empty directories" },
    files: { type: "flag", help: "delete files" },
    print: { type: "flag", short: "p", help: "list the names, and delete nothing" },
    print0: { type: "flag", short: "0", help: "like --print, ending each name with a NUL byte" },
    confirm: { type: "flag", help: "ask first; the default unless the purge extension is on" },
    ...WALK_OPTIONS,
  },
  run({ ui, repo, args, options }) {
    atMostOne(options, "all", "ignored");
    const extension = ui.config.get("extensions", "purge") ??
      ui.config.get("extensions", "hgext.purge");
    const dryRun = Boolean(options.print || options.print0);
    const paths = purge(repo, selectedFiles(workingCopy(repo), args, options), {
      unknown: !options.ignored,
      ignored: Boolean(options.all || options.ignored),
      files: options.files || !options.dirs,
      emptyDirectories: options.dirs || !options.files,
      confirm: options.confirm ?? (extension === undefined || extension.startsWith("!")),
      abortOnError: Boolean(options["abort-on-err"]),
      dryRun,
    });
    if (dryRun) { for (const path of paths) ui.write(path + (options.print0 ? "\0" : "\n")); }
  },
});

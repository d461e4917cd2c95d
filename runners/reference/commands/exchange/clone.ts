import { clone } from "../../exchange/clone/clone.ts";
import { defineCommand } from "../command.ts";
import { enabledExtensions } from "../dispatch/extensions.ts";
import { atMostOne, REMOTE_OPTIONS } from "../options.ts";

export default defineCommand({
  summary: "make a copy of a repository",
  synopsis: "[OPTION]... SOURCE [DEST]",
  description: "SOURCE is a directory, a bundle, or an ``http``, ``https`` or ``ssh`` URL, and " +
    "becomes the ``default`` path of the copy. DEST is a new or empty directory, or an ``ssh`` " +
    "URL; it defaults to the last part of SOURCE.",
  options: {
    noupdate: { type: "flag", short: "U", help: "check nothing out" },
    updaterev: { type: "string", short: "u", value: "REV", help: "the revision to check out" },
    rev: { type: "list", short: "r", value: "REV", help: "take only this and its ancestors" },
    branch: { type: "list", short: "b", value: "BRANCH", help: "take only this branch's history" },
    pull: { type: "flag", help: "transfer changesets, never files" },
    uncompressed: { type: "flag", help: "the same as --stream", hidden: true },
    stream: { type: "flag", help: "copy the server's store files as they are" },
    ...REMOTE_OPTIONS,
  },
  arity: [1, 2],
  repository: "none",
  run({ ui, args: [source, destination], options }) {
    atMostOne(options, "noupdate", "updaterev");
    clone(ui, source, destination, {
      ...options,
      revs: options.rev,
      branches: options.branch,
      stream: options.stream || options.uncompressed,
      pool: enabledExtensions(ui.config).has("share") ? ui.config.get("share", "pool") : undefined,
      checkout: options.updaterev || !options.noupdate,
    });
  },
});

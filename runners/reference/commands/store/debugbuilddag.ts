import { toByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { buildDag } from "../../operations/build_dag.ts";
import { readAll } from "../../system/descriptor.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "commit a graph that is given in a short notation",
  synopsis: "[OPTION]... [TEXT]",
  options: {
    "mergeable-file": { type: "flag", short: "m", help: "change one file in ways that merge" },
    "overwritten-file": { type: "flag", short: "o", help: "replace one file in each changeset" },
    "new-file": { type: "flag", short: "n", help: "add a file in each changeset" },
    "from-existing": { type: "flag", help: "allow a repository that has changesets" },
  },
  arity: [0, 1],
  run({ ui, repo, args, options }) {
    if (args.length === 0) ui.status("reading DAG from stdin\n");
    const text = args[0] ?? toByteString(readAll(ui.channels.streams.stdin));
    if (repo.length > 0 && !options["from-existing"]) throw new Abort("repository is not empty");
    buildDag(repo, text, {
      mergeable: options["mergeable-file"],
      overwritten: options["overwritten-file"],
      added: options["new-file"],
    });
  },
});

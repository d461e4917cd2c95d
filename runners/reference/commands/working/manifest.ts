import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import { openFormatter } from "../../query/formatter.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand } from "../command.ts";
import { TEMPLATE_OPTIONS } from "../options.ts";
import { chosenSnapshot } from "./selection.ts";

const FLAG_MARKS = { "": "", x: "*", l: "@" } as const;

function everyPath(repo: Repository): ByteString[] {
  const paths = new Set<ByteString>();
  for (const rev of repo.revs()) for (const path of repo.changeset(rev).files) paths.add(path);
  return [...paths].sort();
}

/** A file that is not committed yet has a placeholder that spells out its state. */
function hashOf(snapshot: Snapshot, path: ByteString): string {
  return snapshot.fileNode(path) ??
    (snapshot.parents()[0].has(path)
      ? "3030303030303030303030306d6f646966696564"
      : "3030303030303030303030303030306164646564");
}

export default defineCommand({
  summary: "list the files of a revision",
  synopsis: "[-r REV]",
  options: {
    rev: { type: "string", short: "r", value: "REV", help: "the revision; by default the parent" },
    all: { type: "flag", help: "list every file that any revision has" },
    ...TEMPLATE_OPTIONS,
  },
  arity: [0, 1],
  async run({ ui, repo, args: [named = ""], options }) {
    const spec = named || options.rev;
    if (options.all && spec) {
      throw new Abort("can't specify a revision with --all", { kind: "input" });
    }
    if (named && options.rev) {
      throw new Abort("please specify just one revision", { kind: "input" });
    }
    const out = await openFormatter(ui, "manifest", options.template, { repo });
    if (options.all) {
      for (const path of everyPath(repo)) out.item({ path }, `${path}\n`);
      return out.end();
    }
    const snapshot = await chosenSnapshot(repo, spec, workingCopy(repo).p1());
    for (const path of snapshot.paths()) {
      const flag = snapshot.flag(path);
      const [hash, mode, type] = [
        hashOf(snapshot, path),
        flag === "x" ? "755" : "644",
        FLAG_MARKS[flag],
      ];
      const details = (ui.debugging ? `${hash} ` : "") +
        (ui.verbose ? `${mode} ${type || " "} ` : "");
      out.item({ hash, mode, type, path }, `${details}${path}\n`, snapshot);
    }
    out.end();
  },
});

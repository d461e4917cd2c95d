import { DEFAULT_BRANCH } from "../../formats/changeset.ts";
import { Abort, unsupported } from "../../formats/errors.ts";
import { trim } from "../../formats/strings.ts";
import { checkNewLabel, lookupSymbol } from "../../repository/lookup.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "show or set the branch of the next commit",
  synopsis: "[-fC] [NAME]",
  options: {
    force: { type: "flag", short: "f", help: "take a name that another branch has" },
    clean: { type: "flag", short: "C", help: "go back to the parent's branch" },
    rev: { type: "list", short: "r", value: "REV", help: "not supported", hidden: true },
  },
  arity: [0, 1],
  run({ ui, repo, args, options }) {
    const typed = trim(args[0] ?? "");
    const working = workingCopy(repo);
    if (!options.clean && typed === "") {
      if (options.rev.length === 0) {
        return ui.write(`${ui.encoding.toLocal(working.dirstate.branch)}\n`);
      }
      throw new Abort("no branch name specified for the revisions", { kind: "input" });
    }
    repo.withWorkingLock(() => {
      const { branches } = repo;
      if (options.clean) {
        const { branch } = repo.changeset(lookupSymbol(repo, "."));
        working.dirstate.setBranch(branch);
        return ui.status(`reset working directory to branch ${ui.encoding.toLocal(branch)}\n`);
      }
      checkNewLabel(typed);
      if (options.rev.length > 0) throw unsupported("changing the branch of changesets");
      const name = ui.encoding.fromLocal(typed);
      const continues = working.parents().some((parent) => parent.branch === name);
      if (!options.force && !continues && branches.has(name)) {
        throw new Abort("a branch of the same name already exists", {
          hint: "use 'hg update' to switch to it",
          kind: "input",
        });
      }
      working.dirstate.setBranch(name);
      ui.status(`marked working directory as branch ${typed}\n`);
      if (branches.names().every((other) => other === DEFAULT_BRANCH || branches.isClosed(other))) {
        ui.status("(branches are permanent and global, did you want a bookmark?)\n");
      }
    });
  },
});

import { Abort, unsupported } from "../../formats/errors.ts";
import { unfinishedOperation } from "../../repository/unfinished.ts";
import { defineCommand } from "../command.ts";
import { DRY_RUN_OPTIONS } from "../options.ts";

export default defineCommand({
  summary: "name the command that goes on with the unfinished operation",
  synopsis: "",
  description: "Mercurial's command of this name resumes only a rebase or an unshelve.",
  options: DRY_RUN_OPTIONS,
  arity: [0, 0],
  run({ repo }): never {
    const name = unfinishedOperation(repo, [])?.name;
    if (!name) throw new Abort("no operation in progress", { kind: "state" });
    if (name === "rebase" || name === "unshelve") throw unsupported(name);
    const message = `${name} in progress but does not support 'hg continue'`;
    throw new Abort(message, { kind: "state", hint: `hg ${name} --continue` });
  },
});

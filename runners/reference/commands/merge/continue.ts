import { Abort, unsupported } from "../../formats/errors.ts";
import { unfinishedOperation } from "../../repository/unfinished.ts";
import { type CommandEntry, defineCommand } from "../command.ts";
import { parseArguments } from "../dispatch/arguments.ts";
import { DRY_RUN_OPTIONS } from "../options.ts";

const RESUMABLE: Readonly<Record<string, CommandEntry["load"]>> = {
  graft: () => import("./graft.ts"),
  histedit: () => import("./histedit.ts"),
};

export default defineCommand({
  summary: "go on with the unfinished graft or histedit",
  synopsis: "",
  options: DRY_RUN_OPTIONS,
  arity: [0, 0],
  async run({ ui, repo, options }) {
    const operation = unfinishedOperation(repo, []);
    if (!operation) throw new Abort("no operation in progress", { kind: "state" });
    const { name, hint, hasContinue } = operation;
    if (!hasContinue) {
      const message = `${name} in progress but does not support 'hg continue'`;
      throw new Abort(message, { kind: "state", hint });
    }
    if (!(name in RESUMABLE)) throw unsupported(name);
    if (options["dry-run"]) return ui.status(`${name} in progress, will be resumed\n`);
    const { default: command } = await RESUMABLE[name]();
    return await command.run({ ui, repo, ...parseArguments(["--continue"], command.options) });
  },
});

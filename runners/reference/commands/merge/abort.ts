import { Abort, unsupported } from "../../formats/errors.ts";
import { abortMerge } from "../../operations/merge/branch_merge.ts";
import type { Repository } from "../../repository/repository.ts";
import { unfinishedOperation } from "../../repository/unfinished.ts";
import { abortGraft } from "../../rewriting/graft/interrupted.ts";
import { abortHistedit } from "../../rewriting/histedit/abort.ts";
import { defineCommand } from "../command.ts";
import { DRY_RUN_OPTIONS } from "../options.ts";

const WAYS_OUT: ReadonlyMap<string, (repo: Repository) => void> = new Map([
  ["graft", abortGraft],
  ["histedit", (repo) => repo.withLock(() => abortHistedit(repo))],
  ["merge", abortMerge],
]);

export default defineCommand({
  summary: "give up the unfinished graft, histedit or merge",
  synopsis: "",
  options: DRY_RUN_OPTIONS,
  arity: [0, 0],
  run({ ui, repo, options }): void {
    const operation = unfinishedOperation(repo, []);
    if (!operation) throw new Abort("no operation in progress", { kind: "state" });
    const { name, hint } = operation;
    if (name === "rebase" || name === "unshelve") throw unsupported(name);
    const abandon = WAYS_OUT.get(name);
    if (!abandon) {
      throw new Abort(`${name} in progress but does not support 'hg abort'`, {
        kind: "input",
        hint,
      });
    }
    if (options["dry-run"]) ui.status(`${name} in progress, will be aborted\n`);
    else repo.withWorkingLock(() => abandon(repo));
  },
});

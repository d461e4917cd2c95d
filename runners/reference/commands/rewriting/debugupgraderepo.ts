import { planUpgrade } from "../../rewriting/upgrade/plan.ts";
import {
  describeChanges,
  describePlan,
  explainSelection,
} from "../../rewriting/upgrade/plan_text.ts";
import { runUpgrade } from "../../rewriting/upgrade/run.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "bring the repository into the format that the configuration gives a new one",
  synopsis: "[OPTION]...",
  description: `Without --run this only reports. With it, a new store is built beside the old one
and then takes its place; the old one is kept in .hg/upgradebackup.*. If the process is killed, the
repository is as it was, or hgref completes the upgrade when it next opens it.

The options that name revlogs limit --optimize. A change of format always rewrites all of them.`,
  options: {
    optimize: { type: "list", short: "o", value: "NAME", help: "also choose deltas in this way" },
    run: { type: "flag", help: "make the changes" },
    backup: { type: "flag", default: true, help: "keep the old store" },
    changelog: { type: "flag", help: "optimize the changelog" },
    manifest: { type: "flag", help: "optimize the manifest" },
    filelogs: { type: "flag", help: "optimize the filelogs" },
  },
  arity: [0, 0],
  run({ ui, repo, options }) {
    const plan = planUpgrade(repo, options.optimize, options);
    explainSelection(ui, plan, options);
    if (!options.run) return describePlan(ui, plan);
    if (plan.added.length + plan.removed.length + plan.optimisations.length === 0) {
      return ui.status("nothing to do\n");
    }
    ui.write("upgrade will perform the following actions:\n\n");
    describeChanges(ui, plan);
    runUpgrade(repo, plan, options.backup !== false);
  },
});

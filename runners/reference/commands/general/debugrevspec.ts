import { Abort, unsupported } from "../../formats/errors.ts";
import { evaluateTree, revsetStages } from "../../query/revset/evaluate.ts";
import { formatTree } from "../../text/pratt.ts";
import { defineCommand } from "../command.ts";

const STAGES = ["parsed", "expanded", "concatenated"] as const;

export default defineCommand({
  summary: "show the numbers of the revisions that a revset selects",
  synopsis: "REVSPEC",
  description:
    "With --verbose, also shows the tree after parsing and after each stage that changes it.",
  options: {
    "show-revs": { type: "flag", default: true, help: "print the revisions" },
    "show-stage": { type: "list", short: "p", value: "NAME", help: "print the tree at this stage" },
    "no-optimized": { type: "flag", help: "accepted; there is no optimiser", hidden: true },
  },
  arity: [1, 1],
  run({ ui, repo, args: [spec], options }) {
    const asked = options["show-stage"];
    for (const name of asked.filter((each) => !STAGES.some((stage) => stage === each))) {
      if (["all", "analyzed", "optimized"].includes(name)) throw unsupported(`the ${name} stage`);
      throw new Abort(`invalid stage name: ${name}`);
    }
    const stages = revsetStages(repo, spec);
    let previous = "";
    for (const stage of STAGES) {
      const tree = formatTree(stages[stage]);
      const isNews = ui.verbose && asked.length === 0 && tree !== previous;
      if (!asked.includes(stage) && !isNews) continue;
      ui.write(`${asked.length > 0 || stage !== "parsed" ? `* ${stage}:\n` : ""}${tree}\n`);
      previous = tree;
    }
    const revs = evaluateTree(repo, stages.concatenated);
    if (options["show-revs"]) ui.write(revs.map((rev) => `${rev}\n`).join(""));
  },
});

import { Abort } from "../../formats/errors.ts";
import { workingCopy } from "../../repository/working/working_copy.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "check the dirstate against its parents' manifests",
  synopsis: "",
  options: {},
  arity: [0, 0],
  run({ ui, repo }) {
    const working = workingCopy(repo);
    const { dirstate } = working;
    const [p1, p2] = [working.p1(), working.p2()];
    const problems = dirstate.paths().flatMap((path) => {
      const { state } = dirstate.get(path)!;
      const problem = (text: string): string[] => [`${path} in state ${state}, but ${text}\n`];
      if (state === "a") return p1.has(path) ? problem("also in manifest1") : [];
      if (p1.has(path)) return [];
      if (state !== "m") return problem("not in manifest1");
      return p2.has(path) ? [] : problem("not in either manifest");
    });
    for (const path of p1.paths()) {
      if (dirstate.get(path)?.state === "a") {
        problems.push(`${path} in manifest1, but listed as state a\n`);
      }
    }
    if (problems.length === 0) return;
    ui.warn(problems.join(""));
    throw new Abort(".hg/dirstate inconsistent with current parent's manifest");
  },
});

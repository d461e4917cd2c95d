/** Mercurial's own tests: the harness on the reference, beside run-tests.py on hg and on chg. */
import { join } from "node:path";
import { InputError } from "../harness/errors.ts";
import { INSTALL_ROOT } from "../harness/suite.ts";
import { alternate, HGCONFORM, requireProgram, timed, type Usage } from "./measure.ts";
import { findMercurial, runTestsCommand } from "./mercurial.ts";
import type { Row } from "./row.ts";

/** Our side takes seconds, so it need not share the few runs that the others have time for. */
const LEAST_OWN_RUNS = 5;

function listedFiles(): string[] {
  const list = Deno.readTextFileSync(join(INSTALL_ROOT, "tasks", "upstream_tests.txt"));
  return list.match(/(?<=^\w+ +)\S+\.t$/gm) ?? [];
}

export const upstreamFiles: Row = {
  name: "upstream",
  runs: 3,
  async measure(bench) {
    if (!bench.upstream) throw new InputError("it needs --upstream TESTS-FOLDER");
    const all = listedFiles();
    const files = all.slice(0, bench.sized(all.length));
    const runTests = runTestsCommand(bench, await findMercurial(bench));
    const chg = requireProgram("mercurial", "chg");
    const failing = new Set<string>();
    const side = (name: string, argv: readonly string[]) => async (): Promise<Usage> => {
      const run = await timed(bench, [...argv, ...files], { cwd: bench.upstream, codes: [0, 1] });
      if (run.code !== 0) {
        failing.add(name);
        console.error(`bench: on ${name}:\n${run.output.slice(-2000)}`);
      }
      return run;
    };
    const [ours] = await alternate(Math.max(bench.runs, LEAST_OWN_RUNS), [
      side("hgref", [HGCONFORM, "run", `--jobs=${bench.jobs}`]),
    ]);
    const rivals = [
      { name: "hg", argv: runTests, time: 1 / 15 },
      { name: "chg", argv: [...runTests, `--with-chg=${chg}`], time: 1 / 3 },
    ];
    const usages = await alternate(bench.runs, rivals.map(({ name, argv }) => side(name, argv)));
    return rivals.map(({ name, time }, index) => {
      const failed = ["hgref", name].filter((target) => failing.has(target));
      return {
        work: `${files.length} upstream files`,
        ours,
        beside: { name: `run-tests.py with ${name}`, usage: usages[index] },
        goal: { time },
        flaw: failed.length > 0 ? `a file failed on ${failed.join(" and ")}` : undefined,
      };
    });
  },
};

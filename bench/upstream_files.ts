/** Mercurial's own tests: the harness on the reference, beside run-tests.py on hg and on chg. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../harness/errors.ts";
import { INSTALL_ROOT } from "../harness/suite.ts";
import { alternate, expect, HGCONFORM, requireProgram, timed, type Usage } from "./measure.ts";
import { findMercurial, runTestsCommand } from "./mercurial.ts";
import type { Row } from "./row.ts";

/** The closing counts of either runner. */
const SUMMARY = /^\d+ cases?: .*|(?<=^# Ran )\d+ tests.*failed/m;

/** run-tests.py prints its counts on standard error. */
const WITH_ERRORS = ["sh", "-c", 'exec "$@" 2>&1', "sh"];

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
    const missing = files.find((file) => !existsSync(join(bench.upstream!, file)));
    if (missing) throw new InputError(`the --upstream folder ${bench.upstream} has no ${missing}`);
    const mercurial = await findMercurial(bench);
    const runTests = runTestsCommand(bench, mercurial);
    const chg = requireProgram("mercurial", "chg");
    const summaries = new Map<string, string>();
    const side = (name: string, argv: readonly string[]) => async (): Promise<Usage> => {
      const run = await timed(bench, [...WITH_ERRORS, ...argv, ...files], {
        cwd: bench.upstream,
        codes: [0, 1],
      });
      const [summary] = SUMMARY.exec(run.output) ?? [];
      expect(summary !== undefined, `the run on ${name} did not end:\n${run.output.slice(-1000)}`);
      summaries.set(name, summary!);
      return run;
    };
    const python = `PYTHON=${mercurial.python}`;
    const rivals = [
      { name: "hg", argv: runTests, time: 1 / 15 },
      { name: "chg", argv: [...runTests, `--with-chg=${chg}`], time: 1 / 3 },
    ];
    const [ours, ...usages] = await alternate(bench.runs, [
      side("hgref", ["env", python, HGCONFORM, "run", `--jobs=${bench.jobs}`]),
      ...rivals.map(({ name, argv }) => side(name, argv)),
    ]);
    const own = summaries.get("hgref")!;
    return rivals.map(({ name, time }, index) => ({
      work: `${files.length} upstream files`,
      ours,
      beside: { name: `run-tests.py with ${name}`, usage: usages[index] },
      goal: { time },
      note: `On hgref, ${own}. On ${name}, ${summaries.get(name)}.`,
      // A step whose output differs has still run, and so have those after it.
      flaw: /error|time/.test(own) ? "not every step ran" : undefined,
    }));
  },
};

/** The harness alone, on steps that never call the target. */
import { alternate, requireProgram, timed } from "./measure.ts";
import { findMercurial, runTestsCommand } from "./mercurial.ts";
import type { Row } from "./row.ts";
import { echoTranscript, timeHarness, writeTranscripts } from "./transcripts.ts";

export const echoSteps: Row = {
  name: "echo",
  runs: 9,
  async measure(bench) {
    const files = bench.sized(200);
    const cwd = writeTranscripts(bench, "tests", files, echoTranscript(20));
    const rivals = new Map([["cram", [requireProgram("python3-cram", "cram3", "cram"), cwd]]]);
    if (bench.upstream) {
      rivals.set("run-tests.py", runTestsCommand(bench, await findMercurial(bench)));
    }
    const [ours, ...usages] = await alternate(bench.runs, [
      () => timeHarness(bench, cwd),
      ...rivals.values().map((argv) => () => timed(bench, argv, { cwd })),
    ]);
    return [...rivals.keys()].map((name, index) => ({
      work: `${files} files of 20 \`echo\` steps`,
      ours,
      beside: { name, usage: usages[index] },
      goal: { time: 1 / 1.5 },
    }));
  },
};

/** The harness at ten times the usual size, and on patterns that backtrack without end. */
import { LIMITS } from "../harness/limits.ts";
import { alternate, type Usage } from "./measure.ts";
import type { Bench, Figure, Goal, Row } from "./row.ts";
import { echoTranscript, timeHarness, writeTranscripts } from "./transcripts.ts";

/** Ten times the job may take ten times as much, and no more. */
export const LINEAR: Goal = { time: 10, memory: 10 };

/** Time for the harness to start and to report, beyond the limit on matching. */
const SLACK_SECONDS = 2;

function growthRow(
  name: string,
  large: number,
  unit: string,
  prepare: (bench: Bench, size: number) => () => Promise<Usage>,
): Row {
  return {
    name: `growth-${name}`,
    runs: 3,
    async measure(bench) {
      const tenth = bench.sized(large / 10);
      const sides = [tenth * 10, tenth].map((size) => prepare(bench, size));
      const [ours, usage] = await alternate(bench.runs, sides);
      const beside = { name: "a tenth", usage };
      return [{ work: `${(tenth * 10).toLocaleString("en")} ${unit}`, ours, beside, goal: LINEAR }];
    },
  };
}

function oneFile(bench: Bench, name: string, text: string, failure?: RegExp): () => Promise<Usage> {
  const folder = writeTranscripts(bench, name, 1, text);
  return () => timeHarness(bench, folder, failure);
}

/** A step that prints the numbers up to `count`, and expects what `line` makes of each. */
function counting(count: number, line: (n: number) => string): string {
  return `  $ seq ${count}\n${
    Array.from({ length: count }, (_, n) => `  ${line(n + 1)}\n`).join("")
  }`;
}

const patterns: Row = {
  name: "growth-patterns",
  runs: 1,
  async measure(bench) {
    const step = `  $ echo ${"a".repeat(200)}\n`;
    const cases = [
      // A glob never backtracks far, so it ends as a plain mismatch.
      { kind: "glob", pattern: `${"*a".repeat(40)}b`, failure: /^\s*\+\s*a{200}$/m },
      { kind: "re", pattern: "(a+)+b", failure: /took more than \d+ s to match/ },
    ];
    const figures: Figure[] = [];
    for (const { kind, pattern, failure } of cases) {
      const side = oneFile(bench, kind, `${step}  ${pattern} (${kind})\n`, failure);
      const [ours] = await alternate(bench.runs, [side]);
      const goal = { seconds: LIMITS.matchSeconds + SLACK_SECONDS };
      figures.push({ work: `a pathological \`(${kind})\``, ours, goal });
    }
    return figures;
  },
};

export const GROWTH_ROWS: readonly Row[] = [
  growthRow("files", 10_000, "files of 20 steps", (bench, size) => {
    const folder = writeTranscripts(bench, `${size}`, size, echoTranscript(20));
    return () => timeHarness(bench, folder);
  }),
  growthRow(
    "steps",
    10_000,
    "steps in a file",
    (bench, size) => oneFile(bench, `${size}`, echoTranscript(size)),
  ),
  growthRow(
    "matching",
    100_000,
    "lines of output, matching",
    (bench, size) => oneFile(bench, `${size}`, counting(size, String)),
  ),
  growthRow(
    "different",
    100_000,
    "lines of output, wholly different",
    (bench, size) => oneFile(bench, `${size}`, counting(size, (n) => `not ${n}`), /not 1$/m),
  ),
  patterns,
];

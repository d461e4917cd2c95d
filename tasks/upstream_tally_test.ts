import assert from "node:assert/strict";
import type { CaseResult, Status } from "../harness/result.ts";
import { linesBehind, renderTally } from "./upstream_tally.ts";

function caseOf(path: string, variant: string | null, ...statuses: Status[]): CaseResult {
  const blank = {
    command: "",
    requirements: [],
    expected: [],
    actual: [],
    exitCode: 0,
    seconds: 0,
  };
  const steps = statuses.map((status, index) => ({ ...blank, status, line: index + 1 }));
  return { path, variant, status: "fail", steps, seconds: 0, warnings: [] };
}

const RUNS = [
  {
    label: "ours",
    cases: [
      caseOf("t/a.t", "x", "pass", "fail", "error", "skip"),
      caseOf("t/a.t", "y", "pass", "pass", "fail", "skip"),
    ],
  },
  {
    label: "theirs",
    cases: [
      caseOf("t/a.t", "x", "fail", "pass", "fail", "pass"),
      caseOf("t/a.t", "y", "pass", "pass", "fail", "skip"),
      caseOf("t/b.t", null, "pass"),
    ],
  },
];

Deno.test("variants add up; a skipped step is not run, and an unreached one is not matched", () => {
  assert.deepEqual(renderTally(RUNS, ["a.t", "b.t"]).split("\n"), [
    "| file | ours   | theirs |",
    "| ---- | ------ | ------ |",
    "| a.t  | 3 of 6 | 4 of 7 |",
    "| b.t  | 0 of 0 | 1 of 1 |",
  ]);
});

Deno.test("a target is behind where it failed or skipped a step that another matched", () => {
  assert.deepEqual(linesBehind(RUNS, "a.t"), [2, 4]);
  assert.deepEqual(linesBehind(RUNS.toReversed(), "a.t"), [1]);
});

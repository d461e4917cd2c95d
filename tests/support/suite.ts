import assert from "node:assert/strict";
import type { RunResult } from "../../harness/result.ts";
import { HGCONFORM, ROOT, Sandbox } from "./sandbox.ts";

/** Runs `hgconform run` from the project's folder, and gives its JSON result. */
export function runSuite(args: readonly string[]): RunResult {
  using sandbox = new Sandbox();
  const report = `${sandbox.path}/result.json`;
  const { code, stderr } = new Deno.Command(HGCONFORM, {
    args: ["run", ...args, "--report", `json=${report}`],
    cwd: ROOT,
  }).outputSync();
  assert.ok(code <= 1, new TextDecoder().decode(stderr));
  const result: RunResult = JSON.parse(Deno.readTextFileSync(report));
  assert.ok(result.cases.length > 0);
  return result;
}

/** Each step with another status than those `expected`, with what it printed. */
export function unexpectedSteps(result: RunResult, expected: string[] = ["pass"]): string[] {
  return result.cases.flatMap(({ path, status, steps, reason = "" }) => {
    if (status === "skip" && /\broot$/.test(reason) && Deno.uid() !== 0) return [];
    const odd = steps.filter((step) => !expected.includes(step.status) && step.status !== "skip")
      .map(({ line, status, actual }) => `${path}:${line}: ${status}: ${actual?.join("\n")}`);
    return expected.includes(status) || odd.length > 0 ? odd : [`${path}: ${status}`];
  });
}

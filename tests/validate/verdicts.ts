import assert from "node:assert/strict";
import { render, type RunResult, type StepResult } from "../../mod.ts";

/** The requirements with one verdict, without their `server.`. */
export function withVerdict({ summary }: RunResult, wanted: string): string[] {
  return Object.entries(summary.requirements).filter(([, verdict]) => verdict === wanted)
    .map(([id]) => id.slice("server.".length));
}

/** A pass that skipped nearly everything would prove nothing, so `least` must have passed. */
export async function assertPasses(result: RunResult, least: number): Promise<void> {
  assert.equal(result.summary.verdict, "pass", await render("text", result));
  const { length } = withVerdict(result, "pass");
  assert.ok(length >= least, `${length} requirements passed, not ${least}\n${result.warnings}`);
}

/** The first step that breaks a requirement. */
export async function failureOf(result: RunResult, requirement: string): Promise<StepResult> {
  const step = result.cases.flatMap(({ steps }) => steps).find(({ status, requirements }) =>
    status === "fail" && requirements.includes(`server.${requirement}`)
  );
  assert.ok(step, step ? "" : `${requirement} has not failed\n${await render("text", result)}`);
  assert.equal(result.summary.verdict, "fail");
  return step;
}

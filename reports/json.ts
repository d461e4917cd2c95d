import type { RunResult } from "../harness/result.ts";

/** The whole result, as docs/result.schema.json describes it. */
export function renderJson(result: RunResult): string {
  return `${JSON.stringify(result, null, 1)}\n`;
}

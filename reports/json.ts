import type { Report } from "./headline.ts";

/** The whole result, as docs/result.schema.json describes it. */
export function renderJson(report: Report): string {
  return `${JSON.stringify(report, null, 1)}\n`;
}

import type { CaseResult, RunResult } from "../result.ts";
import { oneLine, stepKeys } from "../step_keys.ts";
import { caseName, failsAsWhole, isFailure } from "../verdict.ts";
import { applyBaseline } from "./apply.ts";
import { type Baseline, type BaselineEntry, parseBaseline, printBaseline } from "./file.ts";

const HEADER = `# Failures that hgconform accepts, each as "NAME: reason".
# NAME is a case, an area or a requirement. Steps below it narrow it to those steps.
`;
const MAX_NAMED = 3;

export function emptyBaseline(path: string): Baseline {
  return parseBaseline(HEADER, path);
}

/**
 * The baseline that accepts exactly what fails in `result`. Reasons and comments stay, and so do
 * the entries about what the run left out.
 */
export function updateBaseline(baseline: Baseline, result: RunResult): Baseline {
  const judged = applyBaseline(result, baseline);
  const { stale, unmatched } = judged.baseline!;
  const dropped = new Set([...stale, ...unmatched].map(({ line }) => line));
  const entries: BaselineEntry[] = [];
  const orphans: string[] = [];
  for (const entry of baseline.entries) {
    const steps = entry.steps.filter(({ line }) => !dropped.has(line));
    orphans.push(...entry.above.filter((line) => line !== "" || orphans.at(-1) !== ""));
    if (dropped.has(entry.line) || steps.length === 0 && entry.steps.length > 0) continue;
    entries.push({ ...entry, steps, above: orphans.splice(0) });
  }
  orphans.push(...baseline.below);
  for (const entry of judged.cases.flatMap(entriesFor)) {
    const above = orphans.splice(0);
    entries.push({ ...entry, above: above.at(-1) === "" ? above : [...above, ""] });
  }
  // Printing and parsing gives the lines their new numbers.
  return parseBaseline(printBaseline({ ...baseline, entries, below: orphans }), baseline.path);
}

function entriesFor(result: CaseResult): BaselineEntry[] {
  const place = { line: 0, above: [] }, name = caseName(result);
  if (failsAsWhole(result)) {
    return [{ ...place, name, reason: oneLine(result.reason ?? "") || result.status, steps: [] }];
  }
  const failures = stepKeys(result.steps).map((key, at) => ({ key, step: result.steps[at] }))
    .filter(({ step }) => isFailure(step.status));
  return [...Map.groupBy(failures, ({ step }) => step.flaky !== undefined)].map(
    ([flaky, group]) => {
      const ids = [...new Set(group.flatMap(({ step }) => step.requirements))];
      const more = ids.length > MAX_NAMED ? ` and ${ids.length - MAX_NAMED} more` : "";
      const what = ids.length > 0 ? `breaks ${ids.slice(0, MAX_NAMED).join(", ")}${more}` : "fails";
      const steps = group.map(({ key }) => ({ ...key, ...place }));
      return { ...place, name, reason: flaky ? `flaky; ${what} at times` : what, steps };
    },
  );
}

import type { CaseFile } from "../discover.ts";
import type { CaseResult } from "../result.ts";
import type { RunOptions } from "../run_options.ts";
import { estimatedSeconds } from "../select.ts";
import { hasUpdates, updateFile } from "../update.ts";
import { type CaseContext, type CaseRun, runCase } from "./case.ts";

/** Runs every variant of every file, `jobs` at a time. Results are in the order of `files`. */
export async function runFiles(
  files: readonly CaseFile[],
  jobs: number,
  context: CaseContext,
  { update, onCase, signal }: RunOptions,
): Promise<CaseResult[]> {
  const entries = files.map((file) => ({
    file,
    weight: estimatedSeconds(file),
    runs: [] as CaseRun[],
    pending: file.variants.length,
    results: [] as CaseResult[],
  }));
  // A long file that started last would leave the other jobs idle.
  const queue = (jobs > 1 ? entries.toSorted((a, b) => b.weight - a.weight) : entries)
    .flatMap((entry) => entry.file.variants.map((variant, index) => ({ entry, variant, index })));

  let lastQuestion: Promise<boolean> = Promise.resolve(false);
  async function finish(file: CaseFile, runs: readonly CaseRun[]): Promise<CaseResult[]> {
    const results = runs.map(({ result }) => result);
    if (!update || signal?.aborted || !hasUpdates(runs)) return results;
    const agreed = update === true ||
      await (lastQuestion = lastQuestion.then(() => !signal?.aborted && update(results)));
    return agreed ? updateFile(file, runs) : results;
  }

  async function work(): Promise<void> {
    try {
      for (let task = queue.shift(); task; task = queue.shift()) {
        const { entry, variant, index } = task;
        entry.runs[index] = await runCase(entry.file, variant, context);
        if (--entry.pending > 0) continue;
        entry.results = await finish(entry.file, entry.runs.splice(0));
        for (const result of entry.results) onCase?.(result);
      }
    } finally {
      queue.length = 0;
    }
  }

  // Even after a failure, the running cases end before their workspace is taken away.
  for (const outcome of await Promise.allSettled(Array.from({ length: jobs }, work))) {
    if (outcome.status === "rejected") throw outcome.reason;
  }
  return entries.flatMap(({ results }) => results);
}

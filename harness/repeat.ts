/** Runs cases several times, and folds each case's runs into one result. */
import { alike, type Period } from "./drift/noise.ts";
import type { CaseResult, Flakiness, Status, StepResult } from "./result.ts";
import type { RunOptions } from "./run_options.ts";
import { caseName, isFailure } from "./verdict.ts";

export async function runRepeatedly(
  round: (options: RunOptions) => Promise<CaseResult[]>,
  rounds: number,
  options: RunOptions,
): Promise<CaseResult[]> {
  const start = Date.now();
  const runs = new Map<string, CaseResult[]>();
  const folded = new Map<string, CaseResult>();
  let order: readonly CaseResult[] = [];
  for (let number = 1; number <= rounds && (number === 1 || !options.signal?.aborted); number++) {
    options.onRound?.(number, rounds);
    order = await round({
      ...options,
      onCase(result) {
        const name = caseName(result), earlier = runs.get(name) ?? [];
        const isCutOff = earlier.length > 0 && options.signal?.aborted;
        runs.set(name, isCutOff ? earlier : [...earlier, result]);
        folded.set(name, foldRuns(runs.get(name)!, { start, end: Date.now() }));
        if (number === rounds || options.signal?.aborted) options.onCase?.(folded.get(name)!);
      },
    });
  }
  return order.map((result) => folded.get(caseName(result))!);
}

/** The worst run of the case and of each step, so that one failure is never outvoted. */
function foldRuns(runs: readonly CaseResult[], period: Period): CaseResult {
  const worst = worstOf(runs);
  const comparable = runs.filter(({ steps }) => steps.length === worst.steps.length);
  const steps = worst.steps.map((_, at) =>
    foldStep(comparable.map(({ steps }) => steps[at]), period)
  );
  const flaky = flakinessOf(runs) ?? (steps.some((step) => step.flaky) && countPasses(runs));
  return { ...worst, steps, ...flaky && { flaky } };
}

function foldStep(runs: readonly StepResult[], period: Period): StepResult {
  const worst = worstOf(runs), flaky = flakinessOf(runs);
  const { actual } = worst;
  const varies = runs.some((run) => run.actual.length !== actual.length)
    ? [...actual.keys(), actual.length]
    : [...actual.keys()].filter((at) =>
      runs.some((run) => !alike(run.actual[at], period, actual[at], period))
    );
  return { ...worst, ...flaky && { flaky }, ...varies.length > 0 && { varies } };
}

type Run = { readonly status: Status };

function rankOf({ status }: Run): number {
  return isFailure(status) ? 3 : ["pass", "skip", "known"].indexOf(status);
}

function worstOf<T extends Run>(runs: readonly T[]): T {
  return runs.reduce((worst, run) => rankOf(run) > rankOf(worst) ? run : worst);
}

function flakinessOf(runs: readonly Run[]): Flakiness | undefined {
  return new Set(runs.map(rankOf)).size > 1 ? countPasses(runs) : undefined;
}

function countPasses(runs: readonly Run[]): Flakiness {
  return { passes: runs.filter(({ status }) => status === "pass").length, runs: runs.length };
}

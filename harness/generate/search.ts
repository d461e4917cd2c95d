/** Looks for differences between two targets in generated sequences of commands. */
import { InputError, TargetError } from "../errors.ts";
import type { StepResult, TargetInfo } from "../result.ts";
import type { Target } from "../target.ts";
import type { GeneratedStep } from "./model.ts";
import { firstDifference, type Pair, type Replayer, withReplayer } from "./replay.ts";
import { generateSequence } from "./sequence.ts";
import { shrink } from "./shrink.ts";

const LAST_SEED = 2 ** 32 - 1;

export interface SearchOptions {
  readonly count: number;
  /** The seed of the first sequence; each further one takes the next number. Default: 1. */
  readonly seed?: number;
  /** Sequences at once. Default: the number of processors. */
  readonly jobs?: number;
  /** For each step. */
  readonly timeoutSeconds?: number;
  /** False only cuts a sequence off after the step that differs. Default: true. */
  readonly shrink?: boolean;
  readonly signal?: AbortSignal;
  /** Called as each sequence is done. */
  readonly onSequence?: (difference: Difference | undefined) => void;
}

export interface Difference {
  readonly seed: number;
  readonly targets: Pair<TargetInfo>;
  /** What each target did. They agree on every step but the last. */
  readonly steps: Pair<readonly StepResult[]>;
  /** `unsteady`: the same commands did not differ there a second time. */
  readonly form: "shrunk" | "whole" | "unsteady";
}

export interface SearchResult {
  readonly targets: Pair<TargetInfo>;
  /** The sequences that were run to their end or to a difference. */
  readonly sequences: number;
  /** The steps of those on which the targets agree. */
  readonly agreedSteps: number;
  readonly differences: readonly Difference[];
  readonly interrupted: boolean;
}

export async function searchDifferences(
  targets: Pair<Target>,
  options: SearchOptions,
): Promise<SearchResult> {
  const { count, seed: firstSeed = 1, signal } = options;
  const jobs = Math.min(options.jobs ?? navigator.hardwareConcurrency, count);
  if (![count, jobs].every((number) => Number.isInteger(number) && number > 0)) {
    throw new InputError("the numbers of sequences and of jobs must be whole and above 0");
  }
  if (!Number.isInteger(firstSeed) || firstSeed < 0 || firstSeed + count - 1 > LAST_SEED) {
    throw new InputError(`the seeds must be whole numbers from 0 to ${LAST_SEED}`);
  }
  return await withReplayer(targets, options, jobs, async (replayer) => {
    const differences: Difference[] = [];
    let [started, sequences, agreedSteps] = [0, 0, 0];
    async function work(): Promise<void> {
      try {
        while (started < count && !signal?.aborted) {
          const seed = firstSeed + started++;
          const steps = generateSequence(seed);
          const results = await replayer.replay(steps.map(({ command }) => command));
          if (signal?.aborted) return;
          const found = cutAtDifference(results);
          if (!found) demandRepository(results[0][0]);
          const difference = found &&
            { seed, targets: replayer.targets, ...await reduce(replayer, steps, found, options) };
          sequences++;
          agreedSteps += found ? found[0].length - 1 : steps.length;
          if (difference) differences.push(difference);
          options.onSequence?.(difference);
        }
      } finally {
        started = count;
      }
    }
    // Even after a failure, the running sequences end before their targets are stopped.
    for (const outcome of await Promise.allSettled(Array.from({ length: jobs }, work))) {
      if (outcome.status === "rejected") throw outcome.reason;
    }
    differences.sort((a, b) => a.seed - b.seed);
    return {
      targets: replayer.targets,
      sequences,
      agreedSteps,
      differences,
      interrupted: signal?.aborted ?? false,
    };
  });
}

/** Two targets that cannot make a repository agree on every later step, which shows nothing. */
function demandRepository({ command, exitCode, actual }: StepResult): void {
  if (exitCode === 0) return;
  const said = actual.length > 1 ? `: ${actual[0]}` : "";
  throw new TargetError(
    `nothing to compare: "${command}" exits with ${exitCode} on both targets${said}`,
  );
}

/** The results up to and with the first step that differs, if one does. */
function cutAtDifference(results: Pair<readonly StepResult[]>): Difference["steps"] | undefined {
  const last = firstDifference(results);
  return last === undefined
    ? undefined
    : [results[0].slice(0, last + 1), results[1].slice(0, last + 1)];
}

/** Leaves out earlier steps for as long as the same step is the first to differ, and ends alike. */
async function reduce(
  replayer: Replayer,
  sequence: readonly GeneratedStep[],
  found: Difference["steps"],
  { shrink: wanted = true, signal }: SearchOptions,
): Promise<Pick<Difference, "steps" | "form">> {
  const at = found[0].length - 1;
  const exitCodes = (results: Difference["steps"]): string =>
    results.map((steps) => steps.at(-1)!.exitCode).join();
  // Each attempt at a step that hangs would take the whole time limit.
  const hangs = found.some((steps) => steps[at].status === "timeout");
  if (!wanted || hangs) return { steps: found, form: "whole" };

  let smallest = found;
  async function stillDiffers(before: readonly GeneratedStep[]): Promise<boolean> {
    if (signal?.aborted) return false;
    const commands = [...before, sequence[at]].map(({ command }) => command);
    const results = cutAtDifference(await replayer.replay(commands));
    const same = !signal?.aborted && results?.[0].length === before.length + 1 &&
      exitCodes(results) === exitCodes(found);
    if (same) smallest = results;
    return same;
  }
  const earlier = sequence.slice(0, at);
  const changes = earlier.filter(({ readOnly }) => !readOnly);
  const start = await stillDiffers(changes)
    ? changes
    : await stillDiffers(earlier)
    ? earlier
    : undefined;
  if (start) await shrink(start, stillDiffers);
  return { steps: smallest, form: signal?.aborted ? "whole" : start ? "shrunk" : "unsteady" };
}

import type { CaseResult, DialectName, Level, RunResult, Shard, TargetInfo } from "./result.ts";
import type { Target } from "./target.ts";

export interface RunOptions {
  /** What `hg` is inside a case. Without one, it is whatever the PATH has. */
  readonly target?: Target;
  /** Files and folders. Default: the built-in suite, without cases/server. */
  readonly paths?: readonly string[];
  /** Default: `hg`. */
  readonly dialect?: DialectName;
  /** Spaces before `$`. Default: 2. */
  readonly indent?: number;
  /** The shell and its options. Default: `/bin/sh`. */
  readonly shell?: readonly string[];
  /** In the cram dialect, leaves the locale, time zone and terminal width alone. */
  readonly preserveEnv?: boolean;
  /** Cases at once. Default: the number of processors. */
  readonly jobs?: number;
  /** For each step. Default: 180. */
  readonly timeoutSeconds?: number;
  /** Areas, groups or requirement ids. */
  readonly only?: readonly string[];
  /** Keeps only the files that results show under these paths, such as the ones that failed. */
  readonly files?: readonly string[];
  /** The most lenient level whose failure fails the run. Default: `may`. */
  readonly level?: Level;
  readonly shard?: Shard;
  /** Seconds by case path, from an earlier run, to balance shards by. */
  readonly recordedSeconds?: ReadonlyMap<string, number>;
  /** Runs all cases so many times. The result has each step's worst run, and marks what varied. */
  readonly repeat?: number;
  /** Rewrites expected output. A function is shown each failing file's cases, and decides. */
  readonly update?: boolean | ((cases: readonly CaseResult[]) => Promise<boolean>);
  /** Leaves the sandboxes in place; each case's result says where. */
  readonly keep?: boolean;
  /** Added to the environment of every case. */
  readonly env?: Readonly<Record<string, string>>;
  /** Answers for `#require` and `#if`, which take precedence over the target's and over probing. */
  readonly features?: Readonly<Record<string, boolean>>;
  /** Recorded in the result. Default: `run`. */
  readonly kind?: RunResult["kind"];
  /** The command that repeats the run, for the result. */
  readonly command?: string;
  /** Stops the run. It still cleans up, and returns a result marked `interrupted`. */
  readonly signal?: AbortSignal;
  /** Called once the target has started. */
  readonly onStart?: (start: { readonly target: TargetInfo; readonly cases: number }) => void;
  /** With `repeat`, called as each round starts. The first is 1. */
  readonly onRound?: (round: number, rounds: number) => void;
  /** Called for each case when its file is done for the last time, in the order of finishing. */
  readonly onCase?: (result: CaseResult) => void;
}

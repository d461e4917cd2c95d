import type { TargetInfo } from "./result.ts";

/** What `hg` means inside a case. */
export interface Target {
  /**
   * Called once, before the first case. Throws `TargetError` if the target cannot be started.
   * To be `hg`, a target puts an executable of that name in `place.bin`.
   */
  start(place: TargetPlace): Promise<RunningTarget>;
}

/** Directories that only the user can enter, and that last as long as the run. */
export interface TargetPlace {
  /** First on the PATH of every case. */
  readonly bin: string;
  /** For the target's own files, such as sockets. */
  readonly scratch: string;
  /** How many cases run at once. */
  readonly jobs: number;
  /** Fires when the user interrupts the run. */
  readonly signal?: AbortSignal;
}

export interface RunningTarget {
  readonly info: TargetInfo;
  /** Added to the environment of every case. */
  readonly env?: Readonly<Record<string, string>>;
  /** Answers for `#require` and `#if`, which take precedence over probing. */
  readonly features?: Readonly<Record<string, boolean>>;
  /** The interpreter for `$PYTHON`, if the target runs on one. */
  readonly python?: string;
  readonly warnings?: readonly string[];
  /** Called once, after the last case, however the run ends. */
  stop?(): Promise<void> | void;
}
